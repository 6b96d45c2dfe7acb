package wacc.app.workspace;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.cache.Version;
import wacc.calendar.Days;
import wacc.checks.Rulings;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.diagnostic.Failure;
import wacc.diagnostic.Place;
import wacc.diagnostic.Severity;
import wacc.files.InputException;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.Reading;
import wacc.files.dated.SeriesFiles;
import wacc.market.Analysis;
import wacc.market.Checked;
import wacc.market.Feed;
import wacc.market.MarketData;
import wacc.market.UserFiles;
import wacc.parallel.InOrder;
import wacc.series.History;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** The series that a job is given by name, each a file or a symbol. With files alone, the cache is never opened. */
public final class Assets {
    private static final int DESCRIBED = 20;

    /** The series behind one argument, with what reading its file found. */
    public record Given(String argument, List<Feed> feeds, Optional<Reading> reading) {}

    private final Workspace workspace;
    private final ReadOptions options;
    private final Rulings rulings;
    private final Optional<LocalDate> end;
    private final LocalDate horizon;

    public Assets(Workspace workspace, ReadOptions options, Rulings rulings, Optional<LocalDate> end) {
        this.rulings = rulings;
        this.workspace = workspace;
        this.options = options;
        this.end = end;
        horizon = Days.upTo(end, workspace.today());
    }

    public static void requireCurrency(String flag, String code) {
        if (!code.matches("[A-Z]{2}[A-Zpc]")) {
            throw new InputException("flag.not-a-currency", flag);
        }
    }

    public static Stream<String> symbols(Stream<String> arguments) {
        return arguments.filter(argument -> UserFiles.file(argument).isEmpty()).distinct();
    }

    public void fetch(Stream<String> arguments) {
        List<String> symbols = symbols(arguments).toList();
        if (!symbols.isEmpty()) {
            workspace.fetching().forSeries(symbols, end);
        }
    }

    /** Fetches further series, such as exchange rates. The failure of one that is not {@code needed} goes unsaid. */
    public void fetchMore(Stream<String> more, boolean needed) {
        List<String> series = workspace.isOffline() ? List.of() : more.toList();
        if (!needed) {
            workspace.fetching().excuse(series);
        }
        fetch(series.stream());
    }

    /** The currencies that a symbol is quoted in or, with {@code reading}, that a file gives. */
    public Stream<String> currencies(String argument, boolean reading) {
        try {
            return UserFiles.file(argument).isEmpty()
                    ? workspace.market().currencies(argument)
                    : reading
                            ? prices(argument).feeds.stream()
                                    .map(feed -> current(feed).currency())
                            : Stream.empty();
        } catch (InputException | Unavailable e) {
            // It is said when the file's own turn comes.
            return Stream.empty();
        }
    }

    public void report(Diagnostic diagnostic) {
        workspace.report(diagnostic);
    }

    public MarketData market() {
        return workspace.market().under(rulings);
    }

    /** The source that serves the last date. */
    public Checked current(Feed feed) {
        return feed.current(horizon);
    }

    public Given prices(String argument) {
        return prices(argument, options);
    }

    public Given prices(String argument, ReadOptions chosen) {
        Given all = find(argument, file -> workspace.files().prices(file, SeriesFiles.nameOf(file), chosen));
        List<Feed> prices = all.feeds.stream()
                .filter(feed -> current(feed).history().kind() == History.Kind.PRICE)
                .toList();
        if (prices.isEmpty()) {
            throw new InputException(Place.of(argument), "asset.not-prices");
        }
        return new Given(argument, prices, all.reading);
    }

    public Given rates(String argument) {
        Given all = find(
                argument,
                file -> workspace
                        .files()
                        .any(file, SeriesFiles.nameOf(file), options.withColumn(Optional.empty()), true));
        if (all.feeds.stream().anyMatch(feed -> current(feed).history().kind() != History.Kind.RATE)) {
            throw new InputException(Place.of(argument), "asset.not-rates");
        }
        return all;
    }

    private Given find(String argument, Function<Path, Reading> reader) {
        Optional<Reading> reading = UserFiles.file(argument).map(reader);
        if (reading.isPresent()) {
            return new Given(
                    argument,
                    reading.get().histories().stream()
                            .map(history -> Feed.of(history, rulings))
                            .toList(),
                    reading);
        }
        Feed feed = market().feed(argument);
        if (feed.first().isEmpty() && feed.sources().findAny().isEmpty()) {
            throw new Unavailable("asset.unknown", argument);
        }
        return new Given(argument, List.of(feed), reading);
    }

    /** The one series of an argument that can have only one. */
    public Feed single(Given given, Phrase remedy) {
        describe(given, true);
        if (given.feeds.size() > 1) {
            throw new InputException(
                    Place.of(given.argument),
                    "asset.several-series",
                    given.feeds.size(),
                    given.feeds.stream().limit(8).map(Feed::id).collect(Collectors.joining(", ")),
                    remedy);
        }
        return given.feeds.get(0);
    }

    /** Reports what is wrong with an argument's file or cached series and, with {@code inFull}, what was read. */
    public void describe(Given given, boolean inFull) {
        given.reading.ifPresent(reading -> {
            if (inFull) {
                workspace.note("file.read", reading.description());
            }
            reading.warnings().forEach(workspace::report);
        });
        given.feeds.forEach(feed -> describe(current(feed), inFull));
    }

    /** The second sources among those that were used, and any first source that served the earlier dates. */
    private void describeSeconds(List<Checked> used, boolean inFull) {
        for (Checked second : used) {
            second.standsFor().ifPresent(first -> {
                describe(second, inFull);
                used.stream()
                        .filter(source -> inFull
                                && source.standsFor().isEmpty()
                                && source.id().equals(first))
                        .forEach(this::cite);
            });
        }
    }

    private void cite(Checked source) {
        source.stored()
                .ifPresent(stored -> workspace.note(
                        "asset.version",
                        stored.version().series(),
                        stored.version().source(),
                        stored.version().number(),
                        stored.history().values().extent()));
    }

    private void describe(Checked source, boolean inFull) {
        source.stored().ifPresent(stored -> {
            Version version = stored.version();
            String series = version.series();
            if (inFull) {
                cite(source);
            }
            source.standsFor()
                    .ifPresent(first -> workspace.report(Code.SECOND_SOURCE
                            .of("asset.second-source", series, first)
                            .about(series)));
            if (stored.isStale(horizon)) {
                // Whoever imported an old file knows its age.
                workspace.report(Code.STALE
                        .of("asset.stale", series, version.span().last())
                        .about(series)
                        .with(version.imported() ? Severity.SILENT : Severity.WARNING));
            }
        });
    }

    /**
     * Reads, works on and lets go each asset in turn. One's failure stops no other.
     *
     * @param results prepares an asset's results on any thread, and what it returns is run in the assets' order
     */
    public <R> void analyse(
            List<String> arguments, Function<String, Analysis<R>> analysis, Function<List<R>, Runnable> results) {
        Diagnostics found = new Diagnostics();
        List<String> analysed = new ArrayList<>();
        List<String> unseen = new ArrayList<>(rulings.symbols());
        boolean inFull = arguments.size() <= DESCRIBED;
        InOrder.each(
                arguments,
                argument -> {
                    List<Runnable> steps = new ArrayList<>();
                    BiConsumer<String, Failure> failed = (name, failure) -> steps.add(() -> fail(name, failure));
                    attempt(argument, failed, () -> {
                        Given given = prices(argument);
                        steps.add(() -> describe(given, inFull));
                        Function<Feed, List<Runnable>> work = feed -> {
                            List<Runnable> later = new ArrayList<>();
                            attempt(feed.id(), (name, failure) -> later.add(() -> fail(name, failure)), () -> {
                                Analysis.Found<R> own = analysis.apply(argument).of(feed);
                                later.add(results.apply(own.results()));
                                later.add(() -> {
                                    workspace.gotResult();
                                    analysed.add(feed.id());
                                    describeSeconds(own.sources(), inFull);
                                    own.diagnostics()
                                            .forEach(diagnostic -> workspace.report(diagnostic.ownedBy(feed.id())));
                                    found.addAll(own.diagnostics());
                                    unseen.removeIf(
                                            name -> own.sources().stream().anyMatch(source -> source.isCalled(name)));
                                });
                            });
                            return later;
                        };
                        if (arguments.size() == 1) {
                            // One file may hold a whole market.
                            InOrder.each(given.feeds, work, steps::addAll);
                        } else {
                            given.feeds.forEach(feed -> steps.addAll(work.apply(feed)));
                        }
                    });
                    return steps;
                },
                steps -> steps.forEach(Runnable::run));
        if (!analysed.isEmpty()) {
            unseen.forEach(
                    name -> workspace.report(Code.INCOMPLETE.of("rulings.flags", Phrase.of("rulings.unused", name))));
        }
        if (!found.of(Code.DOUBT, Code.HELD).isEmpty()) {
            workspace.report(Code.ADVICE.of("checks.how-to-rule"));
        }
    }

    /** The results of each asset that has any. {@link #analyse} is what reports the failures. */
    public <R> List<List<R>> quietly(List<String> arguments, Function<String, Analysis<R>> analysis) {
        List<List<R>> results = new ArrayList<>();
        BiConsumer<String, Failure> unsaid = (name, failure) -> {};
        arguments.forEach(argument -> attempt(
                argument,
                unsaid,
                () -> prices(argument)
                        .feeds
                        .forEach(feed -> attempt(
                                argument,
                                unsaid,
                                () -> results.add(
                                        analysis.apply(argument).of(feed).results())))));
        return results;
    }

    private static void attempt(String name, BiConsumer<String, Failure> failed, Runnable work) {
        try {
            work.run();
        } catch (InputException | Unavailable e) {
            failed.accept(name, e);
        }
    }

    /** Reports one asset's failure. The others go on. */
    public void fail(String name, Failure failure) {
        workspace.report((failure instanceof Unavailable
                        ? Code.NO_RESULT.of("beta.none", failure.reason())
                        : failure.diagnostic())
                .ownedBy(name));
    }
}
