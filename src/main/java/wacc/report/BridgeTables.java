package wacc.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Term;
import wacc.compare.Bridge;
import wacc.compare.Side;
import wacc.grid.Column;
import wacc.grid.Columns;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.study.Origins;
import wacc.study.Peer;
import wacc.study.Terms;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** A bridge as tables: for scripts, and for a reader with a waterfall. */
public record BridgeTables(Bridge bridge) {
    private static final int WIDTH = 30;

    /**
     * One line of the waterfall.
     *
     * @param effect empty for a result's own line
     * @param start the running result before it
     */
    public record Line(Phrase label, Phrase from, Phrase to, Optional<Double> effect, double start, double end) {}

    /** The result's own row comes last, and has no effect. */
    public Grid csv() {
        record Row(String figure, Optional<Double> from, Optional<Double> to, Optional<Double> effect) {}
        return Grid.of(Stream.concat(
                                bridge.steps().stream()
                                        .map(step -> new Row(
                                                step.term().key(), step.from(), step.to(), Optional.of(step.effect()))),
                                Stream.of(new Row(
                                        bridge.start().term().key(),
                                        Optional.of(bridge.start().value()),
                                        Optional.of(bridge.end().value()),
                                        Optional.empty())))
                        .toList())
                .named("figure", Row::figure)
                .named("from", Row::from)
                .named("to", Row::to)
                .named("effect", Row::effect)
                .grid();
    }

    public Phrase fromName() {
        return sameName() ? Phrase.of("bridge.first") : bridge.from().nameBeside(bridge.to());
    }

    public Phrase toName() {
        return sameName() ? Phrase.of("bridge.second") : bridge.to().nameBeside(bridge.from());
    }

    private boolean sameName() {
        return bridge.from().nameBeside(bridge.to()).equals(bridge.to().nameBeside(bridge.from()));
    }

    public Phrase summary() {
        Term form = bridge.start().term();
        return Phrase.of(
                "bridge.summary",
                form.equals(Terms.AT_PERCENTILE)
                                && !form.label().equals(bridge.end().term().label())
                        ? Phrase.of(
                                "bridge.own-percentiles",
                                bridge.from()
                                        .row()
                                        .currency()
                                        .label(bridge.from().study().result()))
                        : bridge.from().row().currency().label(form),
                form.show(bridge.start().value()),
                fromName(),
                form.show(bridge.end().value()),
                toName(),
                size(bridge.difference()));
    }

    /** A change in basis points or, for a result that is no rate, as it is. */
    public Phrase size(double change) {
        return bridge.start().term().quantity().isPercent()
                ? Phrase.points(change)
                : Phrase.same(Words.fixed(change, 4));
    }

    /** The first result, the inputs that differ with the largest effect first, and the second result. */
    public List<Line> waterfall() {
        Term form = bridge.start().term();
        double level = bridge.start().value();
        List<Line> lines = new ArrayList<>(List.of(
                new Line(fromName(), Phrase.same(form.show(level)), Phrase.NONE, Optional.empty(), level, level)));
        for (Bridge.Step step : bridge.steps().stream()
                .filter(one -> !isSame(one))
                .sorted(Comparator.comparingDouble(one -> -Math.abs(one.effect())))
                .toList()) {
            lines.add(new Line(
                    step.term().label(),
                    show(step, step.from(), bridge.from()),
                    show(step, step.to(), bridge.to()),
                    Optional.of(step.effect()),
                    level,
                    level + step.effect()));
            level += step.effect();
        }
        lines.add(new Line(
                toName(),
                Phrase.NONE,
                Phrase.same(form.show(bridge.end().value())),
                Optional.empty(),
                bridge.end().value(),
                bridge.end().value()));
        return lines;
    }

    private static boolean isSame(Bridge.Step step) {
        return step.effect() == 0 && step.from().equals(step.to());
    }

    private static Phrase show(Bridge.Step step, Optional<Double> value, Side side) {
        Term term = step.term();
        boolean bySector = side.row().isRollUp()
                && (term.equals(Terms.WEIGHT)
                        || side.row().parts().stream()
                                .anyMatch(part -> part.find(term).isPresent()));
        return value.map(number -> Phrase.same(term.show(number)))
                .orElse(
                        bySector
                                ? Phrase.of("bridge.by-sector")
                                : term.equals(Bridge.FORMULAS) ? Phrase.NONE : Phrase.same("–"));
    }

    /** The inputs that are the same on both sides; empty if there are none. */
    public Phrase unchanged() {
        List<Phrase> same = bridge.steps().stream()
                .filter(BridgeTables::isSame)
                .map(step -> Phrase.join(" ", Origins.inSentence(step.term()), show(step, step.from(), bridge.from())))
                .toList();
        return same.isEmpty() ? Phrase.NONE : Phrase.of("bridge.unchanged", Phrase.join(", ", same));
    }

    /** The waterfall's figures, for a column of bars to follow. */
    public Columns<Line> table(Function<Line, Object> label) {
        return Grid.of(waterfall())
                .text("column.figure", label)
                .add(new Column("", fromName(), Column.Style.NUMBER), Line::from)
                .add(new Column("", toName(), Column.Style.NUMBER), Line::to)
                .shown(Column.Style.NUMBER, "bridge.effect", line -> line.effect.map(this::size));
    }

    /** Who came, who went, and whose beta or weight moved. */
    public Grid peers() {
        return Grid.of(bridge.peers())
                .text("column.peer", peer -> Peer.label(peer.name(), peer.symbol()))
                .text("bridge.change", BridgeTables::change)
                .shown(Column.Style.AMOUNT, "bridge.beta-from", Bridge.PeerChange::from)
                .shown(Column.Style.AMOUNT, "bridge.beta-to", Bridge.PeerChange::to)
                .shown(Column.Style.PERCENT, "bridge.weight-from", Bridge.PeerChange::weightFrom)
                .shown(Column.Style.PERCENT, "bridge.weight-to", Bridge.PeerChange::weightTo)
                .grid();
    }

    /** The same in a line for each kind of change. */
    public List<Phrase> peerLines() {
        Map<Phrase, String> symbols = bridge.peers().stream()
                .collect(Collectors.groupingBy(
                        BridgeTables::change,
                        LinkedHashMap::new,
                        Collectors.mapping(Bridge.PeerChange::symbol, Collectors.joining(", "))));
        return symbols.entrySet().stream()
                .map(kind -> Phrase.of("bridge.peer-line", kind.getKey(), kind.getValue()))
                .toList();
    }

    private static Phrase change(Bridge.PeerChange peer) {
        return peer.from().isEmpty()
                ? Phrase.of("bridge.came")
                : peer.to().isEmpty()
                        ? Phrase.of("bridge.went")
                        : peer.from().equals(peer.to()) ? Phrase.of("bridge.reweighted") : Phrase.of("bridge.moved");
    }

    /** For a terminal, whose waterfall is of plus and minus signs. */
    public String text(Language language) {
        DoubleSummaryStatistics levels =
                waterfall().stream().mapToDouble(Line::end).summaryStatistics();
        ToIntFunction<Double> place = level -> levels.getMax() == levels.getMin()
                ? 0
                : (int) Math.round(WIDTH * (level - levels.getMin()) / (levels.getMax() - levels.getMin()));
        Grid table = table(Line::label)
                .unheaded(line -> {
                    int start = place.applyAsInt(line.start);
                    int end = place.applyAsInt(line.end);
                    return " ".repeat(Math.min(start, end))
                            + (line.effect.isEmpty()
                                    ? "|"
                                    : (line.end > line.start ? "+" : "-").repeat(Math.abs(end - start)));
                })
                .grid();
        return Words.wrap(summary().in(language), "") + "\n" + table.render(Format.TABLE, language)
                + (unchanged().isEmpty() ? "" : "\n" + Words.wrap(unchanged().in(language), ""))
                + (bridge.peers().isEmpty() ? "" : "\n" + peers().render(Format.TABLE, language));
    }
}
