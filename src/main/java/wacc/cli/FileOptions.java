package wacc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wacc.files.DateOrder;
import wacc.files.DecimalMark;
import wacc.files.InputException;
import wacc.files.ReadOptions;
import wacc.series.Unit;

/** The flags that settle what a file leaves open. */
final class FileOptions {
    private static final Pattern TABLE = Pattern.compile("(?i).*\\.(csv|tsv|txt|xlsx?|zip|json)");

    @Option(
            names = "--date-format",
            order = 50,
            paramLabel = "dmy|mdy|ymd",
            description = "The order of day and month, where a file's dates do not show it.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--decimal",
            order = 51,
            paramLabel = "point|comma",
            description = "The decimal mark, where a file's numbers do not show it.")
    private @Nullable DecimalMark decimal;

    @Option(names = "--column", order = 52, paramLabel = "NAME", description = "The column or symbol to read.")
    private @Nullable String column;

    @Option(names = "--sheet", order = 53, paramLabel = "NAME", description = "The worksheet to read.")
    private @Nullable String sheet;

    @Option(
            names = "--unit",
            order = 54,
            paramLabel = "fraction|percent|basis-points",
            description = "The unit of a file of rates or factor returns.")
    private @Nullable Unit unit;

    ReadOptions options() {
        return new ReadOptions(
                Optional.ofNullable(dateOrder),
                Optional.ofNullable(decimal),
                Optional.ofNullable(column),
                Optional.ofNullable(sheet));
    }

    Optional<Unit> unit() {
        return Optional.ofNullable(unit);
    }

    /** The file that an argument names; empty if it is a symbol. */
    static Optional<Path> file(String argument) {
        boolean named = TABLE.matcher(argument).matches() || argument.contains("/") || argument.contains("\\");
        try {
            // A folder that happens to share a symbol's name is still a folder: a path that exists comes first.
            if (!argument.isEmpty() && Files.exists(Path.of(argument))) {
                return Optional.of(Path.of(argument));
            }
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
        return named ? Optional.of(Path.of(argument)) : Optional.empty();
    }

    /** The arguments with each folder replaced by its tables, in order of name. */
    static List<String> expand(List<String> arguments) {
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
                throw new InputException(
                        folder.toString(), "the folder has no csv, tsv, txt, xls, xlsx, zip or json file");
            }
            return tables;
        } catch (IOException e) {
            throw new InputException(folder.toString(), InputException.describe(e));
        }
    }
}
