package wacc.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Formula;
import wacc.capital.Key;
import wacc.capital.Notation;
import wacc.capital.Operation;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.study.Denomination;
import wacc.study.Headlines;
import wacc.study.Origins;
import wacc.study.PeerRow;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** The tree of a result, from its formula down to each input's source. */
public final class Explanation {
    /** One named figure at its depth. A figure that is used twice is opened once. */
    public record Line(int depth, Figure figure, boolean repeated) {}

    private Explanation() {}

    public static List<Line> lines(Figure root, Predicate<Figure> shown) {
        List<Line> lines = new ArrayList<>();
        walk(root, 0, shown, new HashSet<>(), lines);
        return lines;
    }

    private static void walk(Figure figure, int depth, Predicate<Figure> shown, Set<Figure> seen, List<Line> lines) {
        boolean first = seen.add(figure);
        lines.add(new Line(depth, figure, !first));
        if (first) {
            for (Figure term : figure.terms()) {
                // Where each peer is set against all the others, they would be listed again under every one.
                boolean anotherPeers = seen.contains(term)
                        && term.term().is(Term.Role.OF_PEER)
                        && figure.term().is(Term.Role.OF_PEER)
                        && !figure.subject().isEmpty()
                        && !term.subject().isEmpty()
                        && !figure.subject().startsWith(term.subject());
                if (shown.test(term) && !anotherPeers) {
                    walk(term, depth + 1, shown, seen, lines);
                }
            }
        }
    }

    /** A figure's title in a build-up. A roll-up's are its sectors' own, so they name the sector. */
    public static Phrase label(Valuation row, Figure figure, Study study) {
        return row.isRollUp() && !figure.subject().isEmpty()
                ? Phrase.of(
                        "text.bracketed",
                        figure.term().label(),
                        study.model(row.identity().scenario(), figure.subject())
                                .orElseThrow()
                                .identity()
                                .sectorTitle())
                : figure.key().label();
    }

    /** A formula in words. A long list of peers is named once. */
    public static String formula(Figure figure, Function<Key, String> naming, Language language) {
        return new Notation() {
                    @Override
                    public String reference(Figure named) {
                        return naming.apply(named.key());
                    }

                    @Override
                    public String sign(Operation operation) {
                        return switch (operation) {
                            case ADD -> " + ";
                            case SUBTRACT -> " - ";
                            case MULTIPLY -> " × ";
                            default -> " / ";
                        };
                    }

                    @Override
                    public String function(Operation operation, List<Figure> operands) {
                        int half = operands.size() / 2;
                        return (switch (operation) {
                                    case WEIGHTED_MEAN ->
                                        Phrase.of(
                                                "formula.weighted-mean",
                                                list(operands.subList(0, half)),
                                                list(operands.subList(half, operands.size())));
                                    case MEAN -> Phrase.of("formula.mean", list(operands));
                                    case TRIMMED_MEAN ->
                                        Phrase.of(
                                                "formula.trimmed-mean",
                                                list(operands.subList(0, operands.size() - 1)),
                                                operand(Lists.last(operands), 0));
                                    case MEDIAN -> Phrase.of("formula.median", list(operands));
                                    case VARIANCE -> Phrase.of("formula.variance", list(operands));
                                    case SUM -> Phrase.of("formula.sum", list(operands));
                                    case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL ->
                                        Phrase.same(operand(operands.get(0), 1) + " " + operation.comparison() + " "
                                                + operand(operands.get(1), 1));
                                    default ->
                                        Phrase.same(
                                                operation.name().toLowerCase(Locale.ROOT) + "(" + list(operands) + ")");
                                })
                                .in(language);
                    }

                    private String list(List<Figure> operands) {
                        boolean alike = operands.size() > 2
                                && operands.stream()
                                        .allMatch(operand -> operand.isNamed()
                                                && operand.term()
                                                        .equals(operands.get(0).term()));
                        return alike
                                ? naming.apply(new Key(
                                        operands.get(0).term(),
                                        Phrase.of("formula.each-of", operands.size())
                                                .in(language)))
                                : operands.stream()
                                        .map(operand -> operand(operand, 0))
                                        .collect(Collectors.joining(", "));
                    }
                }.formula(figure)
                + figure.citation().aside().in(language);
    }

    public static String text(Valuation row, Study study, Language language) {
        StringBuilder text = new StringBuilder(Words.printable(Phrase.join(
                                ", ",
                                Phrase.same(study.name()),
                                Headlines.dated(row, study),
                                row.currency().phrase(study.headline()))
                        .in(language))
                + "\n\n");
        for (Line line : all(row, study.headline())) {
            Figure figure = line.figure();
            String detail = line.repeated()
                    ? Phrase.of("explain.above").in(language)
                    : figure.provenance()
                            .map(from -> "[" + Origins.label(from.origin()).in(language) + "] "
                                    + from.source().in(language))
                            .orElseGet(() -> "= " + formula(figure, Key::toString, language));
            text.append("  ".repeat(line.depth()))
                    .append(Words.printable(figure.key() + " = " + precise(figure) + "  " + detail))
                    .append('\n');
        }
        row.peers().stream()
                .filter(PeerRow::isDropped)
                .forEach(peer -> text.append(Words.printable(Phrase.of("explain.dropped", peer.symbol(), peer.note())
                                .in(language)))
                        .append('\n'));
        row.warnings()
                .forEach(warning -> text.append(Words.printable(
                                Phrase.of("text.warning", warning).in(language)))
                        .append('\n'));
        return text.toString();
    }

    private static List<Line> all(Valuation row, Term headline) {
        List<Line> lines = new ArrayList<>();
        Set<Figure> seen = new HashSet<>();
        Stream.of(List.of(headline), Terms.FORMS, Terms.CROSS_CHECKS, row.ownTerms(), Terms.UNCERTAINTY)
                .flatMap(List::stream)
                .flatMap(term -> row.findAny(Key.of(term)).stream())
                .forEach(root -> {
                    if (!seen.contains(root)) {
                        walk(root, 0, any -> true, seen, lines);
                    }
                });
        return lines;
    }

    private static String precise(Figure figure) {
        Term term = figure.term();
        return figure.isNone()
                ? Formula.NONE
                : term.quantity().isPercent() ? Words.percent(figure.value(), 4) : Words.fixed(figure.value(), 4);
    }

    public static Grid grid(List<Valuation> rows, Term headline) {
        record Step(Valuation row, int depth, Figure figure) {}
        List<Step> steps = rows.stream()
                .flatMap(row -> all(row, headline).stream()
                        .filter(line -> !line.repeated)
                        .map(line -> new Step(row, line.depth, line.figure)))
                .toList();
        return ResultTables.identified(Grid.of(steps), Step::row)
                .named("depth", Step::depth)
                .named("figure", step -> step.figure.key().toString())
                .named("value", step -> step.figure.value())
                .named(
                        "formula",
                        step -> step.figure.provenance().isPresent()
                                ? ""
                                : Phrase.worded(language -> formula(step.figure, Key::toString, language)))
                .named("origin", step -> step.figure.provenance().map(from -> Words.of(from.origin())))
                .named("source", step -> step.figure.provenance().map(Provenance::source))
                .addIf(
                        rows.stream().anyMatch(row -> !row.currency().codes().equals(Denomination.UNKNOWN.codes())),
                        Column.text("currency"),
                        step -> Terms.FORMS.contains(step.figure.term())
                                        || step.figure.term().equals(headline)
                                ? step.row.currency().of(step.figure.term())
                                : "")
                .grid();
    }
}
