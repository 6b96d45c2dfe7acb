package wacc.report.sections;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.calendar.Frequency;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.compare.Bridge;
import wacc.compare.Side;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.report.BridgeTables;
import wacc.report.outline.Block;
import wacc.report.outline.Plot;
import wacc.report.outline.Styled;
import wacc.study.Context;
import wacc.study.Headlines;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Uncertainty;
import wacc.study.Valuation;
import wacc.text.Phrase;

/** The table that every determination has, and the account of each parameter in it. */
public final class Parameters {
    /** A study of one date shows its measured inputs at the quarter ends of five years. */
    private static final int QUARTERS = 20;

    private Parameters() {}

    /** A column of the table. */
    private record Reading(Phrase heading, Function<Term, Optional<Double>> value) {}

    /** On a study's page: the table for each leading result, and the author's notes. */
    static List<Block> of(Report report) {
        Results results = report.results();
        List<Valuation> lead =
                Headlines.of(results).stream().filter(row -> !row.isRollUp()).toList();
        List<Block> blocks = new ArrayList<>(report.byCase(
                Phrase.of("parameters.title"),
                Phrase.NONE,
                lead,
                row -> table(results.study(), row, results.latest(), Optional.empty())));
        List<Block> notes = results.study().context().notes().entrySet().stream()
                .map(note ->
                        Block.part(topic(note.getKey(), results.rows()), List.of(new Block.Prose(note.getValue()))))
                .toList();
        if (!notes.isEmpty()) {
            blocks.add(Block.section(Phrase.of("parameters.reasoning"), notes));
        }
        return blocks;
    }

    private static Phrase topic(String key, List<Valuation> rows) {
        return rows.stream()
                .flatMap(row -> row.find(new Term(key, Phrase.NONE, Quantity.NUMBER)).stream())
                .findFirst()
                .map(Figure::term)
                .or(() -> Terms.find(key))
                .map(Term::label)
                .orElse(
                        key.equals(Context.DECISION)
                                ? Phrase.of("document.decision")
                                : key.equals(Context.BRIDGE) ? Phrase.of("bridge.subtitle") : Phrase.same(key));
    }

    /** Parameters down, and across the low, the base, the high and the other party. {@code others} holds the other scenarios. */
    static List<Block> table(Study study, Valuation row, List<Valuation> others, Optional<Bridge> against) {
        Figure result = row.known(study.result());
        List<Figure> inputs = row.inputsOf(result);
        Set<Figure> beneath =
                inputs.stream().flatMap(input -> input.tree().stream()).collect(Collectors.toSet());
        Set<Figure> tree = Set.copyOf(result.tree());
        Set<Term> terms = new LinkedHashSet<>(inputs.stream().map(Figure::term).toList());
        against.ifPresent(bridge -> bridge.steps().stream()
                .map(Bridge.Step::term)
                .filter(term -> row.find(term).isEmpty()
                        && !Set.of(Bridge.FORMULAS, Terms.PERCENTILE).contains(term))
                .forEach(terms::add));
        row.figures().stream()
                .filter(figure -> figure.subject().isEmpty() && tree.contains(figure) && !beneath.contains(figure))
                .map(Figure::term)
                .forEach(terms::add);
        Stream.of(
                        study.headline(),
                        Terms.AT_PERCENTILE,
                        Terms.INFLATION,
                        Terms.WACC_REAL,
                        Terms.WACC_LOCAL,
                        Terms.WACC_ALLOWED)
                .flatMap(term -> row.find(term).stream())
                .map(Figure::term)
                .forEach(terms::add);
        against.ifPresent(bridge -> terms.add(bridge.end().term()));
        // A real study's WACC is its real WACC, and needs no second row.
        Side side = new Side(study, row);
        Set<Term> meanings = new HashSet<>();
        terms.removeIf(term -> !meanings.add(side.meaning(term)));
        boolean ranged =
                row.uncertainty().filter(own -> !own.ranged().isEmpty()).isPresent()
                        && Stream.of(Terms.RANGE_LOW, Terms.RANGE_HIGH).noneMatch(row.ownTerms()::contains);
        List<Reading> columns = Stream.of(
                        ranged
                                ? end(row, result, Terms.RANGE_LOW, Phrase.of("parameters.low"))
                                : scenario(Uncertainty.LOW, study, row, others),
                        Optional.of(new Reading(row.identity().scenarioTitle(), row::value)),
                        ranged
                                ? end(row, result, Terms.RANGE_HIGH, Phrase.of("parameters.high"))
                                : scenario(Uncertainty.HIGH, study, row, others),
                        against.map(Parameters::otherParty))
                .flatMap(Optional::stream)
                .toList();
        Function<Term, Styled.Style> weight = term ->
                term.equals(study.result()) || term.equals(study.headline()) ? Styled.Style.STRONG : Styled.Style.PLAIN;
        return List.of(
                new Block.Tabular(
                                Block.Tabular.Shape.GRID,
                                Grid.of(terms)
                                        .text(
                                                "parameters.parameter",
                                                term -> new Styled(
                                                        row.currency().label(term), weight.apply(term)))
                                        .each(
                                                columns,
                                                column -> new Column("", column.heading, Column.Style.NUMBER),
                                                (term, column) -> new Styled(
                                                        column.value
                                                                .apply(term)
                                                                .map(term::show)
                                                                .orElse("–"),
                                                        weight.apply(term)))
                                        .grid())
                        .titled(Phrase.of("parameters.caption", row.date())),
                Block.small(ranged ? Phrase.of("parameters.ends") : Phrase.NONE));
    }

    /** The figures behind one end of the range. Those that no range moves are the base's own. */
    private static Optional<Reading> end(Valuation row, Figure result, Term end, Phrase heading) {
        return row.find(end).map(figure -> {
            Map<Term, Double> values = new HashMap<>();
            Set<String> moved = Set.of(Uncertainty.LOW, Uncertainty.HIGH, end.key());
            Set<Figure> seen = new HashSet<>();
            // From the top down, since an end that is a formula of its own input has the base's figure beneath it.
            for (Deque<Figure> open = new ArrayDeque<>(figure.terms()); !open.isEmpty(); ) {
                Figure part = open.poll();
                if (seen.add(part) && (part.subject().isEmpty() || moved.contains(part.subject()))) {
                    values.merge(
                            part.term(),
                            part.value(),
                            (first, next) -> part.subject().isEmpty() ? first : next);
                    if (part.subject().isEmpty() || part.subject().equals(end.key())) {
                        open.addAll(part.terms());
                    }
                }
            }
            values.put(result.term(), figure.value());
            return new Reading(heading, term -> Optional.ofNullable(values.get(term)));
        });
    }

    private static Optional<Reading> scenario(String name, Study study, Valuation row, List<Valuation> others) {
        return others.stream()
                .filter(other -> other.identity().scenario().equals(name)
                        && !row.identity().scenario().equals(name)
                        && other.identity().sector().equals(row.identity().sector())
                        && other.date().equals(row.date()))
                .findFirst()
                .map(other -> new Reading(
                        other.identity().scenarioTitle(),
                        term -> reading(new Side(study, other), new Side(study, row), term)));
    }

    /** Another result's figure for a row of this one's table. */
    private static Optional<Double> reading(Side other, Side own, Term term) {
        return (Terms.FORMS.contains(term) || term.equals(Terms.AT_PERCENTILE)
                        ? other.formLike(own, term)
                        : other.row().find(term))
                .map(Figure::value);
    }

    /** Its heading says where its figures are in other terms or another currency than the study's. */
    private static Reading otherParty(Bridge bridge) {
        Side other = bridge.from();
        String currency = other.row().currency().of(Terms.WACC);
        return new Reading(
                Phrase.join(
                        " ",
                        new BridgeTables(bridge).fromName(),
                        other.isReal() == bridge.to().isReal()
                                ? Phrase.NONE
                                : other.isReal() ? Phrase.of("parameters.real") : Phrase.of("parameters.nominal"),
                        currency.isEmpty()
                                        || currency.equals(
                                                bridge.to().row().currency().of(Terms.WACC))
                                ? Phrase.NONE
                                : Phrase.same("(" + currency + ")")),
                term -> reading(other, bridge.to(), term));
    }

    /** A part for each input, and for any other figure that the author writes about. */
    static List<Block> accounts(Study study, Valuation row, List<LocalDate> dates) {
        Map<String, Phrase> notes = new LinkedHashMap<>(study.context().notes());
        notes.keySet().removeAll(Set.of(Context.DECISION, Context.BRIDGE));
        Set<Figure> figures = new LinkedHashSet<>(row.inputsOf(row.known(study.result())));
        row.figures().stream()
                .filter(figure -> figure.subject().isEmpty()
                        && !figure.isNone()
                        && notes.containsKey(figure.term().key()))
                .forEach(figures::add);
        List<Block> parts = new ArrayList<>();
        for (Figure figure : figures) {
            Term term = figure.term();
            List<Block> blocks = new ArrayList<>(List.of(Block.text(value(row, figure))));
            Optional.ofNullable(notes.remove(term.key()))
                    .or(() -> Optional.of(Terms.BETA.key())
                            .filter(any -> term.equals(Terms.UNLEVERED_BETA) || term.equals(Terms.LEVERED_BETA))
                            .map(notes::remove))
                    .map(Block.Prose::new)
                    .ifPresent(blocks::add);
            history(row, term, dates).ifPresent(blocks::add);
            parts.add(Block.part(term.label(), blocks));
        }
        notes.forEach((key, text) -> parts.add(Block.part(topic(key, List.of(row)), List.of(new Block.Prose(text)))));
        return parts;
    }

    private static Phrase value(Valuation row, Figure figure) {
        Term term = figure.term();
        Key error = Uncertainty.errorOf(term);

        return Phrase.of(
                figure.provenance().isPresent() || isOfPeers(row, figure) ? "parameters.value" : "parameters.computed",
                term.show(figure.value()),
                row.find(term, Uncertainty.LOW)
                        .flatMap(low -> row.find(term, Uncertainty.HIGH)
                                .map(high ->
                                        Phrase.of("parameters.range", term.show(low.value()), term.show(high.value()))))
                        .orElse(Phrase.NONE)
                        .and(row.find(error)
                                .map(own ->
                                        Phrase.of("parameters.error", own.term().show(own.value())))
                                .orElse(Phrase.NONE))
                        .aside(),
                source(row, figure));
    }

    private static boolean isOfPeers(Valuation row, Figure figure) {
        return !row.peers().isEmpty() && figure.term().equals(row.peerSet().combined());
    }

    /** Where a figure comes from, in brief. The build-up has the file and the line. */
    public static Phrase source(Valuation row, Figure figure) {
        return figure.provenance()
                .map(from -> from.brief().isEmpty() ? from.source() : from.brief())
                .orElseGet(() -> !isOfPeers(row, figure)
                        ? BuildUp.inWords(figure)
                        : Phrase.of("parameters.of-peers", row.keptPeers().size()));
    }

    /** There is none of a figure that never changes. */
    private static Optional<Block> history(Valuation row, Term term, List<LocalDate> own) {
        List<LocalDate> dates = own.size() > 1
                ? own
                : IntStream.rangeClosed(-QUARTERS, 0)
                        .mapToObj(back -> back == 0
                                ? row.date()
                                : Frequency.MONTHLY.periodEnd(row.date().plusMonths(3L * back)))
                        .toList();
        List<Plot.Point> points = dates.stream()
                .flatMap(date -> row.valueOn(date, term).stream().map(value -> Plot.Point.on(date, value)))
                .toList();
        return points.stream().map(Plot.Point::y).distinct().count() < 2
                ? Optional.empty()
                : Optional.of(new Block.Chart(
                        Phrase.of("parameters.history", term.label()),
                        new Plot(
                                        Plot.Axis.over(points, 6),
                                        Plot.Axis.of(
                                                points.stream().mapToDouble(Plot.Point::y),
                                                4,
                                                term.quantity().isPercent()),
                                        170)
                                .line(points, 0),
                        List.of()));
    }
}
