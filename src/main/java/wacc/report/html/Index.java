package wacc.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import wacc.capital.Term;
import wacc.diagnostic.Failure;
import wacc.diagnostic.Health;
import wacc.files.InputException;
import wacc.files.OutputFiles;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.report.Manifest;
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

    /** {@code isCurrent} tells the folders whose study is still there. */
    public static void write(Path out, Predicate<Path> isCurrent, Language language) {
        List<List<Object>> rows = new ArrayList<>();
        try (Stream<Path> folders = Files.list(out)) {
            folders.sorted()
                    .filter(isCurrent)
                    .forEach(folder -> Manifest.read(folder)
                            .ifPresent(manifest -> rows.addAll(rows(String.valueOf(folder.getFileName()), manifest))));
        } catch (IOException e) {
            throw new Failure(Phrase.of("file.unlistable", out, InputException.describe(e)), e);
        }
        OutputFiles.write(
                out.resolve("index.html"),
                new Page(
                                Phrase.of("index.title"),
                                Phrase.of("index.subtitle"),
                                List.of(Block.table(
                                        "index",
                                        new Grid(
                                                List.of(
                                                        Column.of(Style.TEXT, "column.study"),
                                                        Column.unheaded(),
                                                        Column.of(Style.PERCENT, "column.wacc"),
                                                        Column.of(Style.TEXT, "column.date"),
                                                        Column.of(Style.TEXT, "column.basis"),
                                                        Column.of(Style.TEXT, "column.state"),
                                                        Column.of(Style.TEXT, "column.inputs")),
                                                rows))))
                        .render(language));
    }

    private static List<List<Object>> rows(String name, JsonNode manifest) {
        Block.Rich link = new Block.Rich(
                title(manifest),
                "strong",
                0,
                "./" + URLEncoder.encode(name, UTF_8).replace("+", "%20") + "/report.html",
                "");
        List<List<Object>> rows = new ArrayList<>();
        for (JsonNode row : manifest.path("headline")) {
            Phrase cautions = Phrase.join(
                    ", ",
                    FLAGS.stream()
                            .filter(flag -> row.path(flag.getKey()).asBoolean())
                            .map(Map.Entry::getValue)
                            .toList());
            rows.add(List.of(
                    rows.isEmpty() ? link : "",
                    title(row),
                    Block.Rich.styled(
                            row.path("figure").path("percent").asBoolean(true)
                                    ? (Object) row.path("value").asDouble()
                                    : Words.fixed(row.path("value").asDouble(), 4),
                            "strong"),
                    Block.Rich.styled(row.path("date").asText(), "date"),
                    row.has("figure")
                            ? title(row.path("figure"))
                            : Terms.find(row.path("form").asText()).map(Term::label),
                    Manifest.health(manifest).label(),
                    Block.Rich.styled(cautions, "carried loose")));
        }
        return rows.isEmpty() ? List.of(List.of(link, "", "", "", "", Health.NO_RESULT.label(), "")) : rows;
    }

    private static Phrase title(JsonNode node) {
        Map<String, String> titles = new HashMap<>();
        node.path("title")
                .properties()
                .forEach(title -> titles.put(title.getKey(), title.getValue().asText()));
        return Phrase.translated(titles.getOrDefault(Language.EN.code(), ""), titles);
    }
}
