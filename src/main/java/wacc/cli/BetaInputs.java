package wacc.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.cache.Stored;
import wacc.files.InputException;
import wacc.files.ReadOptions;
import wacc.files.Reading;
import wacc.files.SeriesFiles;
import wacc.series.Days;
import wacc.series.History;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** Finds the series that the {@code beta} and {@code dividends} commands are given, each a file or a symbol. */
final class BetaInputs {
    /** The series behind one argument, with what should be said of them. */
    record Loaded(List<History> histories, List<String> notes, List<String> warnings, boolean stale) {}

    private final Workspace workspace;
    private final FileOptions flags;
    private final Optional<LocalDate> end;

    BetaInputs(Workspace workspace, FileOptions flags, Optional<LocalDate> end) {
        this.workspace = workspace;
        this.flags = flags;
        this.end = end;
    }

    static void requireCurrency(String flag, String code) {
        if (!code.matches("[A-Z]{2}[A-Zpc]")) {
            throw new InputException(flag + " must be a code such as USD, or GBp for pence");
        }
    }

    /** Fetches the arguments that are symbols. With files alone, the cache is never opened. */
    void fetch(Stream<String> arguments) {
        List<String> symbols = arguments
                .filter(argument -> FileOptions.file(argument).isEmpty())
                .distinct()
                .toList();
        if (!symbols.isEmpty()) {
            workspace.fetching().forSeries(symbols, end);
        }
    }

    Loaded prices(String argument, ReadOptions options) {
        Loaded loaded = FileOptions.file(argument)
                .map(file -> of(new UserFiles(workspace, flags).prices(file, SeriesFiles.nameOf(file), options)))
                .orElseGet(() -> cached(argument));
        List<History> prices = loaded.histories.stream()
                .filter(history -> history.kind() == History.Kind.PRICE)
                .toList();
        if (prices.isEmpty()) {
            throw new InputException(argument, "holds rates or amounts, not prices");
        }
        return new Loaded(prices, loaded.notes, loaded.warnings, loaded.stale);
    }

    Loaded rates(String argument) {
        Loaded loaded = FileOptions.file(argument)
                .map(file -> of(new UserFiles(workspace, flags)
                        .any(file, SeriesFiles.nameOf(file), flags.options().withColumn(Optional.empty()), true)))
                .orElseGet(() -> cached(argument));
        if (loaded.histories.stream().anyMatch(history -> history.kind() != History.Kind.RATE)) {
            throw new InputException(argument, "holds prices, not rates; import a rate with --unit");
        }
        return loaded;
    }

    private static Loaded of(Reading reading) {
        return new Loaded(reading.histories(), List.of("read " + reading.description()), reading.warnings(), false);
    }

    private Loaded cached(String symbol) {
        LocalDate date = Days.earlier(end.orElse(workspace.today()), workspace.today());
        Optional<Stored> first = workspace.find(symbol);
        // An import is what the user chose, however old.
        Optional<Stored> second = first.filter(stored -> stored.version().imported() || !stored.isStale(date))
                        .isPresent()
                ? Optional.empty()
                : workspace
                        .settings()
                        .second(symbol)
                        .flatMap(other -> workspace.find(other.series()))
                        .filter(other -> first.isEmpty()
                                || other.version()
                                        .span()
                                        .last()
                                        .isAfter(first.get().version().span().last()));
        Stored stored = second.or(() -> first)
                .orElseThrow(() -> new Unavailable(Phrase.same(symbol + " is not a file, and is not in the cache")));
        List<String> warnings = new ArrayList<>();
        second.ifPresent(
                other -> warnings.add(other.version().series() + " serves as the second source for " + symbol));
        if (stored.isStale(date) && !stored.version().imported()) {
            warnings.add(stored.version().series() + " is stale: it ends on "
                    + stored.version().span().last());
        }
        return new Loaded(
                List.of(stored.history()),
                List.of(stored.version().series() + ": " + stored.version().source() + ", version "
                        + stored.version().number() + ", " + stored.history().values()),
                warnings,
                stored.isStale(date));
    }

    /** The one series of an argument that can have only one. */
    History single(String argument, Loaded loaded, String remedy) {
        tell(loaded, true);
        if (loaded.histories.size() > 1) {
            throw new InputException(
                    argument,
                    "holds " + loaded.histories.size() + " series ("
                            + loaded.histories.stream()
                                    .limit(8)
                                    .map(History::id)
                                    .collect(Collectors.joining(", ")) + "); " + remedy);
        }
        return loaded.histories.get(0);
    }

    void tell(Loaded loaded, boolean inFull) {
        if (inFull) {
            loaded.notes.forEach(workspace::inform);
        }
        loaded.warnings.forEach(workspace::warn);
        if (loaded.stale) {
            workspace.markFlawed();
        }
    }
}
