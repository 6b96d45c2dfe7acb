package wacc.market;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import wacc.diagnostic.Place;
import wacc.fetch.Downloads;
import wacc.fetch.SourceSettings;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.Reading;
import wacc.files.dated.SeriesFiles;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unit;
import wacc.text.Phrase;
import wacc.text.Words;

/** Reads a user's file as whatever it is: one of the sources' own downloads, a table of rates, or prices. */
public record UserFiles(Supplier<SourceSettings> settings, Clock clock) {
    private static final Pattern TABLE = Pattern.compile("(?i).*\\.(csv|tsv|txt|xlsx?|zip|json)");

    /** How the source of an imported exchange rate ends if each close is its own day's open, as in Yahoo's files. Released caches and packs hold these very words, so they are a stored mark and never change. */
    public static final String DAY_OLD = ", with each day's opening rate";

    /** How the source of an imported series starts. It is a stored mark too. */
    public static final String IMPORTED = "imported from ";

    /** Whether a file's closes are nearer to their own opens than they are to the closes before. */
    public boolean isDayOld(Path file, History closes, ReadOptions options) {
        try {
            Series own = closes.values();
            Series gaps = prices(file, closes.id(), options.withColumn(Optional.of("Open")))
                    .histories()
                    .get(0)
                    .values()
                    .combine(own, (open, close) -> Math.abs(open - close));
            Series moves = own.mapIndexed(i -> i == 0 ? Double.NaN : Math.abs(own.value(i) - own.value(i - 1)));
            return gaps.size() > 1
                    && StatUtils.percentile(gaps.values(), 50) < StatUtils.percentile(moves.values(), 50) / 4
                    && gaps.mean() > 0;
        } catch (InputException e) {
            return false;
        }
    }

    public Reading prices(Path file, String name, ReadOptions asked) {
        ReadOptions options = asked.on(LocalDate.now(clock));
        Content content = Content.of(file);
        return SeriesFiles.plainPrices(content, name, options)
                .or(() -> json(content, name))
                .orElseGet(() -> SeriesFiles.prices(Sheets.open(content), name, options));
    }

    /** With {@code rates}, a file that is no source's is read as rates, and so needs a unit or percent signs. */
    public Reading any(Path file, String name, ReadOptions asked, boolean rates) {
        ReadOptions options = asked.on(LocalDate.now(clock));
        Content content = Content.of(file);
        return (rates ? Optional.<Reading>empty() : SeriesFiles.plainPrices(content, name, options))
                .or(() -> json(content, name))
                .orElseGet(() -> {
                    List<Sheet> sheets = Sheets.open(content);
                    List<History> known = new Downloads(settings.get(), clock).fromTable(sheets);
                    if (!known.isEmpty()) {
                        return download(content, known);
                    }
                    if (!rates) {
                        return SeriesFiles.prices(sheets, name, options);
                    }
                    if (options.unit().isEmpty() && !SeriesFiles.hasPercentSigns(sheets, options)) {
                        throw new InputException(Place.of(content.name()), "file.no-unit")
                                .settledBy("unit", Words.all(Unit.class));
                    }
                    return SeriesFiles.rates(sheets, options);
                });
    }

    private Optional<Reading> json(Content content, String name) {
        if (!new String(content.head(64), UTF_8).replaceAll("[^!-~]", "").matches("\\[?\\{.*")) {
            return Optional.empty();
        }
        return Optional.of(download(content, new Downloads(settings.get(), clock).fromJson(content, name)));
    }

    private static Reading download(Content content, List<History> histories) {
        return new Reading(
                histories,
                Phrase.of(
                        "file.download",
                        content.name(),
                        histories.stream().map(History::id).collect(Collectors.joining(", "))),
                List.of());
    }

    /** The file that an argument names; empty if it is a symbol. */
    public static Optional<Path> file(String argument) {

        try {
            // A folder that happens to share a symbol's name is still a folder: a path that exists comes first.
            boolean isFile = argument.contains("/")
                    || argument.contains("\\")
                    || TABLE.matcher(argument).matches()
                    || (!argument.isEmpty() && Files.exists(Path.of(argument)));
            return isFile ? Optional.of(Path.of(argument)) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The arguments with each folder replaced by its tables, in order of name. */
    public static List<String> expand(List<String> arguments) {
        return arguments.stream()
                .flatMap(argument -> file(argument)
                        .filter(Files::isDirectory)
                        .map(folder -> tables(folder).stream())
                        .orElse(Stream.of(argument)))
                .toList();
    }

    private static List<String> tables(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<String> tables = entries.filter(entry -> TABLE.matcher(entry.toString())
                                    .matches()
                            && ".~".indexOf(String.valueOf(entry.getFileName()).charAt(0)) < 0)
                    .map(Path::toString)
                    .sorted()
                    .toList();
            if (tables.isEmpty()) {
                throw new InputException(Place.of(folder), "file.no-tables");
            }
            return tables;
        } catch (IOException e) {
            throw new InputException(Place.of(folder), InputException.describe(e));
        }
    }
}
