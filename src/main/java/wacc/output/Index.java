package wacc.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.capital.Term;
import wacc.diagnostic.Failure;
import wacc.diagnostic.Health;
import wacc.files.FileSet;
import wacc.files.InputException;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.report.Manifest;
import wacc.report.html.HtmlPage;
import wacc.report.outline.Block;
import wacc.report.outline.Outline;
import wacc.report.outline.Styled;
import wacc.study.Terms;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** {@code index.html}: every study in the output folder with its latest WACC, whichever run wrote it. */
public final class Index {
    /** The manifest's flags on a headline result, which say what kind of inputs it has. */
    private static final List<Map.Entry<String, Phrase>> FLAGS = List.of(
            Map.entry("what_if", Phrase.of("index.what-if")),
            Map.entry("old", Phrase.of("index.old")),
            Map.entry("fallback", Health.FALLBACK.label()),
            Map.entry("second_source", Health.SECOND_SOURCE.label()),
            Map.entry("carried", Health.CARRIED.label()));

    private Index() {}

    /** One headline result, or a study that has none. {@code study} is empty after a study's first line. */
    private record Line(Styled study, Phrase state, Health health, JsonNode result) {}

    /** {@code studies} are the names that are still in the catalogue. */
    public static void write(Path out, List<String> studies, Language language) {
        // Under the lock, so that the last to finish has seen every other's results.
        try (FileSet set = FileSet.open(out);
                Stream<Path> folders = Files.list(out)) {
            List<Line> lines = folders.sorted()
                    .filter(folder -> StudyFolder.isCurrent(folder, studies))
                    .flatMap(Index::lines)
                    .toList();
            Outline page = new Outline(
                    Phrase.of("index.title"),
                    Phrase.of("index.subtitle"),
                    List.of(new Block.Tabular(Block.Tabular.Shape.INDEX, table(lines))));
            set.replace(Map.of("index.html", new HtmlPage(language).of(page).getBytes(UTF_8)));
        } catch (IOException e) {
            throw new Failure(Phrase.of("file.unlistable", out, InputException.describe(e)), e);
        }
    }

    private static Stream<Line> lines(Path folder) {
        String name = String.valueOf(folder.getFileName());
        JsonNode none = Manifest.JSON.missingNode();
        if (FileSet.isIncomplete(folder)) {
            return Stream.of(new Line(
                    new Styled(name, Styled.Style.STRONG), Phrase.of("index.cut-short"), Health.NO_RESULT, none));
        }
        return Manifest.read(folder).stream().flatMap(manifest -> {
            Health health = Manifest.health(manifest);
            Styled link = new Styled(
                    title(manifest),
                    Styled.Style.STRONG,
                    0,
                    "./" + URLEncoder.encode(name, UTF_8).replace("+", "%20") + "/report.html");
            JsonNode results = manifest.path("headline");
            return IntStream.range(0, Math.max(1, results.size()))
                    .mapToObj(at -> new Line(
                            at == 0 ? link : new Styled("", Styled.Style.PLAIN),
                            health.label(),
                            health,
                            results.path(at)));
        });
    }

    private static Grid table(List<Line> lines) {
        return Grid.of(lines)
                .text("column.study", Line::study)
                .unheaded(line -> title(line.result))
                .shown(Style.PERCENT, "column.wacc", line -> new Styled(value(line.result), Styled.Style.STRONG))
                .text("column.date", line -> new Styled(line.result.path("date").asText(), Styled.Style.UNBROKEN))
                .text(
                        "column.basis",
                        line -> line.result.has("figure")
                                ? title(line.result.path("figure"))
                                : Terms.find(line.result.path("form").asText()).map(Term::label))
                .text("column.currency", line -> line.result.path("currency").asText())
                .text(
                        "column.state",
                        line -> new Styled(
                                line.state,
                                line.health.compareTo(Health.CAUTION) >= 0 ? Styled.Style.FLAGGED : Styled.Style.PLAIN))
                .text(
                        "column.inputs",
                        line -> new Styled(
                                Phrase.join(
                                        ", ",
                                        FLAGS.stream()
                                                .filter(flag -> line.result
                                                        .path(flag.getKey())
                                                        .asBoolean())
                                                .map(Map.Entry::getValue)
                                                .filter(flag -> !flag.equals(line.state))
                                                .toList()),
                                Styled.Style.FLAGGED))
                .grid();
    }

    private static Object value(JsonNode result) {
        double value = result.path("value").asDouble(Double.NaN);
        return result.path("figure").path("percent").asBoolean(true) ? value : Words.fixed(value, 4);
    }

    private static Phrase title(JsonNode node) {
        Map<String, String> titles = new HashMap<>();
        node.path("title")
                .properties()
                .forEach(title -> titles.put(title.getKey(), title.getValue().asText()));
        return Phrase.translated(titles.getOrDefault(Language.EN.code(), ""), titles);
    }
}
