package wacc.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.beta.Doubt;
import wacc.cache.Version;
import wacc.checks.Rulings;
import wacc.files.InputException;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.Reading;
import wacc.files.dated.SeriesFiles;
import wacc.market.Analysis;
import wacc.market.Checked;
import wacc.market.Feed;
import wacc.market.MarketData;
import wacc.market.UserFiles;
import wacc.series.Days;
import wacc.series.History;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** The series that a job is given by name, each a file or a symbol. With files alone, the cache is never opened. */
final class Assets {
    private static final int DESCRIBED = 20;

    /** The series behind one argument, with what reading its file found. */
    record Given(String argument, List<Feed> feeds, Optional<Reading> reading) {}

    private final Workspace workspace;
    private final ReadOptions options;
    private final Rulings rulings;
    private final Optional<LocalDate> end;
    private final LocalDate horizon;

    Assets(Workspace workspace, ReadOptions options, Rulings rulings, Optional<LocalDate> end) {
        this.rulings = rulings;
        this.workspace = workspace;
        this.options = options;
        this.end = end;
        horizon = Days.earlier(end.orElse(workspace.today()), workspace.today());
    }

    static void requireCurrency(String flag, String code) {
        if (!code.matches("[A-Z]{2}[A-Zpc]")) {
            throw new InputException(flag + " must be a code such as USD, or GBp for pence");
        }
    }

    static Stream<String> symbols(Stream<String> arguments) {
        return arguments.filter(argument -> UserFiles.file(argument).isEmpty()).distinct();
    }

    void fetch(Stream<String> arguments) {
        List<String> symbols = symbols(arguments).toList();
        if (!symbols.isEmpty()) {
            workspace.fetching().forSeries(symbols, end);
        }
    }

    MarketData market() {
        return workspace.market().under(rulings);
    }

    /** The source that serves the last date. */
    Checked current(Feed feed) {
        return feed.current(horizon);
    }

    Given prices(String argument) {
        return prices(argument, options);
    }

    Given prices(String argument, ReadOptions chosen) {
        Given all = find(argument, file -> workspace.files().prices(file, SeriesFiles.nameOf(file), chosen));
        List<Feed> prices = all.feeds.stream()
                .filter(feed -> current(feed).history().kind() == History.Kind.PRICE)
                .toList();
        if (prices.isEmpty()) {
            throw new InputException(argument, "holds rates or amounts, not prices");
        }
        return new Given(argument, prices, all.reading);
    }

    Given rates(String argument) {
        Given all = find(
                argument,
                file -> workspace
                        .files()
                        .any(file, SeriesFiles.nameOf(file), options.withColumn(Optional.empty()), true));
        if (all.feeds.stream().anyMatch(feed -> current(feed).history().kind() != History.Kind.RATE)) {
            throw new InputException(argument, "holds prices, not rates; import a rate with --unit");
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
            throw new Unavailable(Phrase.same(argument + " is not a file, and is not in the cache"));
        }
        return new Given(argument, List.of(feed), reading);
    }

    /** The one series of an argument that can have only one. */
    Feed single(Given given, String remedy) {
        tell(given, true);
        if (given.feeds.size() > 1) {
            throw new InputException(
                    given.argument,
                    "holds " + given.feeds.size() + " series ("
                            + given.feeds.stream().limit(8).map(Feed::id).collect(Collectors.joining(", ")) + "); "
                            + remedy);
        }
        return given.feeds.get(0);
    }

    void tell(Given given, boolean inFull) {
        given.reading.ifPresent(reading -> {
            if (inFull) {
                workspace.inform("read " + reading.description());
            }
            reading.warnings().forEach(workspace::warn);
        });
        given.feeds.forEach(feed -> tell(current(feed), inFull));
    }

    private void tell(Checked source, boolean inFull) {
        source.stored().ifPresent(stored -> {
            Version version = stored.version();
            if (inFull) {
                workspace.inform(version.series() + ": " + version.source() + ", version " + version.number() + ", "
                        + stored.history().values());
            }
            source.standsFor()
                    .ifPresent(first -> workspace.warn(version.series() + " serves as the second source for " + first));
            if (stored.isStale(horizon)) {
                workspace.end(Job.Ending.FLAWED);
                if (!version.imported()) {
                    workspace.warn(version.series() + " is stale: it ends on "
                            + version.span().last());
                }
            }
        });
    }

    /**
     * Reads, works on and lets go each asset in turn. One's failure stops no other.
     *
     * @param results prepares an asset's results on any thread, and what it returns is run in the assets' order
     */
    <R> void analyse(List<String> arguments, Analysis<R> analysis, Function<List<R>, Runnable> results) {
        Set<Job.Ending> endings = EnumSet.noneOf(Job.Ending.class);
        List<Doubt> flaws = new ArrayList<>();
        List<String> unseen = new ArrayList<>(rulings.symbols());
        boolean inFull = arguments.size() <= DESCRIBED;
        InOrder.each(
                arguments,
                argument -> {
                    List<Runnable> steps = new ArrayList<>();
                    BiConsumer<String, RuntimeException> failed =
                            (name, failure) -> steps.add(() -> endings.add(fail(name, failure)));
                    attempt(argument, failed, () -> {
                        Given given = prices(argument);
                        steps.add(() -> tell(given, inFull));
                        given.feeds.forEach(feed -> attempt(feed.id(), failed, () -> {
                            Analysis.Found<R> found = analysis.of(feed);
                            steps.add(results.apply(found.results()));
                            steps.add(() -> {
                                endings.add(Job.Ending.SOUND);
                                found.sources().stream()
                                        .filter(source -> source.standsFor().isPresent())
                                        .forEach(source -> tell(source, inFull));
                                found.warnings().forEach(warning -> workspace.warn(about(feed.id(), warning)));
                                found.doubts().forEach(doubt -> workspace.warn(about(feed.id(), doubt.text())));
                                flaws.addAll(found.doubts().stream()
                                        .filter(Doubt::flaw)
                                        .toList());
                                unseen.removeIf(
                                        name -> found.sources().stream().anyMatch(source -> source.isCalled(name)));
                            });
                        }));
                    });
                    return steps;
                },
                steps -> steps.forEach(Runnable::run));
        if (endings.contains(Job.Ending.SOUND)) {
            unseen.forEach(name -> workspace.flaw("--keep or --drop: " + Phrase.of("rulings.unused", name)));
        }
        if (!flaws.isEmpty()) {
            workspace.end(Job.Ending.FLAWED);
            workspace.say(Listener.Level.ADVICE, Phrase.of("checks.how-to-rule"));
        }
        workspace.end(endings.contains(Job.Ending.SOUND) ? Job.Ending.SOUND : Collections.max(endings));
    }

    /** The results of each asset that has any. {@link #analyse} is what reports the failures. */
    <R> List<List<R>> quietly(List<String> arguments, Analysis<R> analysis) {
        List<List<R>> results = new ArrayList<>();
        BiConsumer<String, RuntimeException> unsaid = (name, failure) -> {};
        arguments.forEach(argument -> attempt(
                argument,
                unsaid,
                () -> prices(argument)
                        .feeds
                        .forEach(feed -> attempt(
                                argument,
                                unsaid,
                                () -> results.add(analysis.of(feed).results())))));
        return results;
    }

    private static void attempt(String name, BiConsumer<String, RuntimeException> failed, Runnable work) {
        try {
            work.run();
        } catch (InputException | Unavailable e) {
            failed.accept(name, e);
        }
    }

    /** Reports one asset's failure, and returns how the job would end if all failed so. */
    Job.Ending fail(String name, RuntimeException failure) {
        workspace.end(Job.Ending.FLAWED);
        workspace.say(
                Listener.Level.ERROR,
                about(
                        name,
                        failure instanceof Unavailable lack
                                ? Phrase.of("beta.none", lack.reason())
                                : Phrase.same(String.valueOf(failure.getMessage()))));
        return failure instanceof Unavailable ? Job.Ending.NO_RESULT : Job.Ending.BAD_INPUT;
    }

    private static Phrase about(String name, Phrase message) {
        String text = message.english();
        return Stream.of(" ", ":", ",").anyMatch(mark -> text.startsWith(name + mark))
                ? message
                : Phrase.of("text.labelled", name, message);
    }
}
