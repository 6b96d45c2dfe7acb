package wacc.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.capital.Term;
import wacc.diagnostic.Failure;
import wacc.diagnostic.Health;
import wacc.files.FileSet;
import wacc.files.InputException;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Columns;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.report.Manifest;
import wacc.report.html.HtmlPage;
import wacc.report.outline.Block;
import wacc.report.outline.Outline;
import wacc.report.outline.Styled;
import wacc.study.Results;
import wacc.study.Terms;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** {@code index.html} and {@code latest.csv}: every study in the output folder with its latest WACC, whichever run wrote it. */
public final class Index {
    private static final String LATEST_FILE = "latest.csv";

    /** A manifest's flag on a headline result, which says what kind of inputs it has. */
    private record Flag(String key, Phrase label, Phrase meaning) {
        static Flag of(String key, Health health) {
            return new Flag(key, health.label(), Phrase.naming("health-meaning", health));
        }
    }

    private static final List<Flag> FLAGS = List.of(
            new Flag("what_if", Phrase.of("index.what-if"), Phrase.of("index.what-if-meaning")),
            new Flag("old", Phrase.of("index.old"), Phrase.of("index.old-meaning")),
            Flag.of("fallback", Health.FALLBACK),
            Flag.of("second_source", Health.SECOND_SOURCE),
            Flag.of("carried", Health.CARRIED));

    private Index() {}

    /** One headline result, or a study that has none. The manifest is missing where the study's last run was cut short. */
    public record Line(String study, JsonNode manifest, int place) {
        /** A line for each of a study's headline results. */
        public static Stream<Line> of(String study, JsonNode manifest) {
            return IntStream.range(0, Math.max(1, manifest.path("headline").size()))
                    .mapToObj(place -> new Line(study, manifest, place));
        }

        JsonNode result() {
            return manifest.path("headline").path(place);
        }

        Health health() {
            return manifest.isMissingNode() ? Health.NO_RESULT : Manifest.health(manifest);
        }

        boolean isLive() {
            return manifest.path("live").asBoolean();
        }

        private Stream<Flag> flags() {
            return FLAGS.stream().filter(flag -> result().path(flag.key).asBoolean());
        }
    }

    /** {@code studies} are the names that are still in the catalogue. */
    public static void write(Path out, List<String> studies, LocalDate today, Language language) {
        // Under the lock, so that the last to finish has seen every other's results.
        try (FileSet set = FileSet.open(out);
                Stream<Path> folders = Files.list(out)) {
            List<Line> lines = folders.sorted()
                    .filter(folder -> StudyFolder.isCurrent(folder, studies))
                    .flatMap(Index::lines)
                    .toList();
            set.replace(Map.of(
                    "index.html",
                    new HtmlPage(language).of(page(lines, today)).getBytes(UTF_8),
                    LATEST_FILE,
                    latest(lines).render(Format.CSV, Language.EN).getBytes(UTF_8)));
        } catch (IOException e) {
            throw new Failure(Phrase.of("file.unlistable", out, InputException.describe(e)), e);
        }
    }

    /** The results in a study's folder; none if no run has written any. */
    public static Stream<Line> lines(Path folder) {
        Optional<JsonNode> manifest =
                FileSet.isIncomplete(folder) ? Optional.of(Manifest.JSON.missingNode()) : Manifest.read(folder);
        return manifest.stream().flatMap(found -> Line.of(String.valueOf(folder.getFileName()), found));
    }

    private static Grid latest(List<Line> lines) {
        Function<JsonNode, Optional<Double>> number =
                node -> Optional.of(node).filter(JsonNode::isNumber).map(JsonNode::asDouble);
        return Grid.of(lines)
                .named("study", Line::study)
                .each(
                        List.of("scenario", "sector", "date", "form"),
                        Column::text,
                        (line, key) -> line.result().path(key).asText())
                .named("value", line -> number.apply(line.result().path("value")))
                .named("currency", line -> line.result().path("currency").asText())
                .named("health", line -> Words.of(line.health()))
                .named(
                        "what_if",
                        line -> String.join(
                                        " ",
                                        line.manifest
                                                .path("what_if")
                                                .valueStream()
                                                .map(JsonNode::asText)
                                                .toList())
                                .replaceFirst("^--", ""))
                .grid();
    }

    /** The live studies come first. In each group, so do the studies whose results are the most recent. */
    private static Outline page(List<Line> all, LocalDate today) {
        List<Block> blocks = new ArrayList<>();
        for (boolean live : List.of(true, false)) {
            List<Line> lines = all.stream()
                    .filter(line -> line.isLive() == live)
                    .sorted(Comparator.comparing(
                            line -> line.manifest
                                    .path("headline")
                                    .path(0)
                                    .path("date")
                                    .asText(),
                            Comparator.<String>reverseOrder()))
                    .toList();
            if (!lines.isEmpty()) {
                blocks.add(Block.part(
                        live ? Phrase.of("index.live") : Phrase.of("index.fixed"),
                        List.of(new Block.Tabular(
                                Block.Tabular.Shape.INDEX,
                                table(lines, today, name -> "./" + name + "/report.html")
                                        .grid()))));
            }
        }
        blocks.add(legend(all));
        return new Outline(
                Phrase.of("index.title"),
                Phrase.of("index.subtitle"),
                List.of(Outline.Link.toFile(LATEST_FILE)),
                blocks);
    }

    /** What each word under "State" means. */
    public static Block legend(List<Line> lines) {
        return new Block.Bullets(
                Block.Tone.SMALL,
                Stream.concat(
                                lines.stream()
                                        .map(Line::health)
                                        .distinct()
                                        .sorted()
                                        .map(health -> Flag.of("", health)),
                                lines.stream().flatMap(Line::flags))
                        .map(word -> Phrase.of("text.labelled", word.label, word.meaning))
                        .distinct()
                        .toList());
    }

    /** {@code address} makes a study's link of its name, which is encoded for a URL. */
    public static Columns<Line> table(List<Line> lines, LocalDate today, UnaryOperator<String> address) {
        return Grid.of(lines)
                .text("column.study", line -> link(line, address))
                .unheaded(line -> title(line.result()))
                .shown(Style.PERCENT, "column.wacc", line -> new Styled(value(line.result()), Styled.Style.STRONG))
                .text(
                        "column.date",
                        line -> new Styled(line.result().path("date").asText(), Styled.Style.UNBROKEN))
                .text(
                        "column.basis",
                        line -> Phrase.join(
                                ", ",
                                line.result().has("figure")
                                        ? title(line.result().path("figure"))
                                        : Terms.find(line.result().path("form").asText())
                                                .map(Term::label)
                                                .orElse(Phrase.NONE),
                                Phrase.same(line.result().path("currency").asText())))
                .text("column.state", line -> state(line, today));
    }

    /** The study's health, and then what else a reader should know of this result. */
    private static Styled state(Line line, LocalDate today) {
        List<Phrase> words = Stream.concat(
                        Stream.of(
                                line.manifest.isMissingNode()
                                        ? Phrase.of("index.cut-short")
                                        : line.health().label(),
                                age(line, today)),
                        line.flags().map(Flag::label))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
        return new Styled(
                Phrase.join(", ", words),
                line.health().compareTo(Health.CAUTION) >= 0 || words.size() > 1
                        ? Styled.Style.FLAGGED
                        : Styled.Style.PLAIN);
    }

    /** A study is named on its first line alone. */
    private static Styled link(Line line, UnaryOperator<String> address) {
        return line.place > 0
                ? new Styled("", Styled.Style.PLAIN)
                : line.manifest.isMissingNode()
                        ? new Styled(line.study, Styled.Style.STRONG)
                        : new Styled(
                                title(line.manifest),
                                Styled.Style.STRONG,
                                0,
                                address.apply(
                                        URLEncoder.encode(line.study, UTF_8).replace("+", "%20")));
    }

    private static Phrase age(Line line, LocalDate today) {
        String date = line.result().path("date").asText();
        return line.isLive() && date.matches("\\d{4}-\\d\\d-\\d\\d")
                ? Results.age(LocalDate.parse(date), today)
                : Phrase.NONE;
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
