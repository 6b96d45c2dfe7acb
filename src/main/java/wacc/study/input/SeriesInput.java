package wacc.study.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.checks.Findings;
import wacc.fetch.Descriptor;
import wacc.files.yaml.Node;
import wacc.market.Checked;
import wacc.series.Average;
import wacc.series.Coverage;
import wacc.series.Editions;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.study.Input;
import wacc.study.Valuation;
import wacc.text.Phrase;

/** An average of a cached series over a window, or the difference of two such averages. */
public final class SeriesInput implements Input {
    static final List<String> KEYS = List.of("series", "less", "average", "window", "since", "starts", "until");

    private record Reduced(double value, Phrase account, Optional<LocalDate> late) {}

    private final String series;
    private final Optional<String> less;
    private final Average average;
    private final Optional<Span> span;
    private final Optional<Window> starts;
    private final Optional<LocalDate> until;

    /** The input that a node with the key {@code series} names. */
    public static Input of(Scope scope, Node node) {
        return figure(scope, node.get("series"))
                .<Input>map(address -> new EditionInput(scope, node, address))
                .orElseGet(() -> new SeriesInput(scope, node));
    }

    /** The figure of a publisher's table that a name stands for. */
    static Optional<Editions.Address> figure(Scope scope, Node name) {
        return scope.files().once(name, "address", any -> Descriptor.tableFigure(name.text()));
    }

    private SeriesInput(Scope scope, Node node) {
        node.allow(KEYS);

        if (node.has("since") && node.has("window")) {
            throw node.error("key.since-and-window", node.key());
        }
        Optional<Span> own = span(node);
        average = node.choice("average", own.isPresent() ? Average.MEAN : Average.LAST);
        span = average == Average.LAST ? Optional.empty() : Optional.of(orTheStudys(own, scope, node));
        starts = node.find("starts").map(Calendar::read);
        until = node.find("until").map(last -> Calendar.read(last).last());
        series = scope.needRate(node.get("series"), this::firstNeeded);
        less = node.find("less").map(name -> scope.needRate(name, this::firstNeeded));
    }

    static Optional<Span> span(Node node) {
        return node.find("since")
                .map(since -> Span.since(Calendar.read(since).first()))
                .or(() -> node.find("window").map(Span::of));
    }

    static Span orTheStudys(Optional<Span> own, Scope scope, Node node) {
        return own.or(() -> scope.settings().find("window").map(Span::of))
                .orElseThrow(() -> node.error("key.no-window", node.key()));
    }

    private LocalDate firstNeeded(LocalDate firstDate) {
        LocalDate last = until.orElse(firstDate).minusMonths(2);
        return span.map(length -> average.reach(length.endingOn(last)).first()).orElse(last);
    }

    @Override
    public Figure at(Valuation valuation) {
        LocalDate date = valuation.date();
        if (until.filter(date::isBefore).isPresent()) {
            throw new Unavailable("input.ends-later", series);
        }
        Reduced first = valuation.read(series, source -> reduce(valuation, source, until.orElse(date)));
        Optional<Reduced> second =
                less.map(id -> valuation.read(id, source -> reduce(valuation, source, until.orElse(date))));
        Provenance provenance =
                Provenance.estimated(second.map(other -> Phrase.of("input.less", first.account, other.account))
                        .orElse(first.account));
        return Figure.input(
                first.value - second.map(Reduced::value).orElse(0.0),
                first.late
                        .or(() -> second.flatMap(Reduced::late))
                        .map(dated -> provenance.usedOn(dated, date))
                        .orElse(provenance));
    }

    private Reduced reduce(Valuation valuation, Checked source, LocalDate date) {
        valuation.day().noteHeld(source.findings(), source.history().frequency(), date);
        try {
            return average(valuation, source, date);
        } catch (Unavailable e) {
            throw Findings.explaining(
                    e,
                    source.findings(),
                    span.map(length -> average.reach(length.endingOn(date)))
                            .orElse(new Window(source.history().frequency().periodsBefore(date, 3), date)));
        }
    }

    private Reduced average(Valuation valuation, Checked source, LocalDate date) {
        History history = source.history();
        if (history.kind() == History.Kind.TABLE) {
            throw new Unavailable("edition.whole", source.id());
        }
        if ((history.kind() == History.Kind.RATE) == (average == Average.YEAR_ON_YEAR)) {
            throw average == Average.YEAR_ON_YEAR
                    ? new Unavailable("input.not-a-level", source.id())
                    : new Unavailable("input.not-rates", source.id());
        }
        Series values = source.values();
        Frequency frequency = history.frequency();
        LocalDate last = frequency.lastComplete(date);
        if (span.isEmpty()) {
            int index = Coverage.latest(source.id(), values, frequency, date);
            valuation.day().noteFindings(source.findings(), new Window(values.date(index), date));
            return new Reduced(
                    values.value(index),
                    Phrase.of("input.last", source.name(), values.date(index)),
                    Optional.of(values.date(index))
                            .filter(dated -> frequency != Frequency.DAILY && dated.isBefore(last)));
        }
        // Early in a period the one before may not be published yet. On its last day, it alone will do.
        boolean awaited = frequency != Frequency.DAILY
                && last.isBefore(date)
                && !values.isEmpty()
                && values.last().isBefore(last)
                && !frequency.isOverdue(values.last(), date);
        Window whole = span.get().endingOn(awaited ? values.last() : last);
        // A series that is allowed to start late may do so on any day of the month or year named.
        Optional<LocalDate> late = starts.map(
                named -> values.isEmpty() || !named.contains(values.first()) ? named.first() : values.first());
        Window window = new Window(late.filter(whole.first()::isBefore).orElse(whole.first()), whole.last());
        if (window.first().isAfter(window.last())) {
            throw new Unavailable("input.window-not-begun", source.id(), window.first());
        }
        if (history.kind() == History.Kind.PRICE) {
            source.prices().requireUnbroken(average.reach(window));
        }
        Coverage.require(source.id(), values, frequency, average.reach(window));
        valuation.day().noteFindings(source.findings(), average.reach(window));
        return new Reduced(
                average.of(values, window),
                Phrase.of("input.average", average.phrase(), source.name(), window.phrase()),
                Optional.of(window.last()).filter(dated -> awaited));
    }
}
