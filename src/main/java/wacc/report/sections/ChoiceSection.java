package wacc.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.capital.Figure;
import wacc.capital.Term;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.report.AssetBetas;
import wacc.report.ChoiceTable;
import wacc.report.outline.Block;
import wacc.report.outline.Styled;
import wacc.study.BetaChoices;
import wacc.study.Headlines;
import wacc.study.PeerRow;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.text.Phrase;
import wacc.text.Words;

/** The evidence for a beta: the result, and each peer's betas, under other windows and frequencies. */
final class ChoiceSection {
    private static final int MOST_DOUBTS = 5;

    private ChoiceSection() {}

    static List<Block> of(Report report) {
        Study study = report.results().study();
        List<BetaChoices> cases = BetaChoices.ofHeadlines(report.results());
        List<BetaMethod> choices = BetaChoices.among(cases);
        if (choices.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(
                Block.text(Phrase.of(
                        "choices.opening",
                        cases.get(0).own().date(),
                        Phrase.join(
                                "; ",
                                cases.stream()
                                        .flatMap(one -> one.own().parts().stream())
                                        .filter(row -> row.peers().stream()
                                                .anyMatch(
                                                        peer -> peer.estimate().isPresent()))
                                        .map(row -> row.peerSet().method())
                                        .distinct()
                                        .toList()),
                        Phrase.naming("estimator", cases.get(0).estimator()))),
                results(cases, choices, study)));
        blocks.add(new Block.Bullets(
                Block.Tone.SMALL,
                Stream.concat(cases.stream().flatMap(one -> lacking(one, study).stream()), doubts(cases))
                        .toList()));
        List<BetaChoices> sectors = cases.stream()
                .filter(one -> !one.own().isRollUp() && !one.results().isEmpty())
                .toList();
        for (BetaChoices sector : sectors) {
            List<Block> tables = Stream.of(Terms.BETA, Terms.UNLEVERED_BETA)
                    .flatMap(term -> peers(sector, choices, term).stream())
                    .toList();
            blocks.addAll(
                    sectors.size() == 1
                            ? tables
                            : List.of(new Block.Group(
                                    sector.equals(sectors.get(0)) ? Block.Group.Kind.OPEN : Block.Group.Kind.FOLDED,
                                    Headlines.name(sector.own().identity(), study),
                                    tables)));
        }
        return List.of(Block.section(Phrase.of("choices.heading"), blocks));
    }

    private static Block results(List<BetaChoices> cases, List<BetaMethod> choices, Study study) {
        record Line(BetaChoices of, Term term) {}
        List<Line> lines = cases.stream()
                .flatMap(one -> Stream.of(
                                study.headline(), study.term(one.own().peerSet().combined()))
                        .distinct()
                        .filter(term -> one.own().find(term).isPresent())
                        .map(term -> new Line(one, term)))
                .toList();
        return new Block.Tabular(
                Block.Tabular.Shape.WIDE,
                Grid.of(lines)
                        .text(
                                "column.figure",
                                line -> new Styled(
                                        Phrase.join(
                                                " · ",
                                                cases.size() > 1
                                                        ? Headlines.name(
                                                                line.of.own().identity(), study)
                                                        : Phrase.NONE,
                                                line.of.own().currency().label(line.term)),
                                        line.term.equals(study.headline()) ? Styled.Style.STRONG : Styled.Style.PLAIN))
                        .each(
                                choices,
                                choice -> new Column("", choice.heading(), Column.Style.NUMBER),
                                (line, choice) -> line.of
                                        .under(choice)
                                        .flatMap(row -> row.value(line.term))
                                        .map(value -> new Styled(
                                                line.term.quantity().isPercent()
                                                        ? line.term.show(value)
                                                        : Words.fixed(value, 2),
                                                line.of.isOwn(choice, line.term)
                                                        ? Styled.Style.CENTRE
                                                        : Styled.Style.PLAIN)))
                        .grid());
    }

    private static Optional<Block> peers(BetaChoices sector, List<BetaMethod> choices, Term term) {
        List<PeerRow> peers = sector.peersWith(term);
        ChoiceTable table = new ChoiceTable(
                choices,
                peers.stream()
                        .map(peer -> new ChoiceTable.Line(
                                peer.peer().label(),
                                choice -> sector.ofPeer(choice, peer, term).map(Figure::value)))
                        .toList());
        return peers.isEmpty()
                ? Optional.empty()
                : Optional.of(Block.part(
                        (term.equals(Terms.BETA) ? AssetBetas.Stage.RAW : AssetBetas.Stage.UNLEVERED).title(),
                        List.of(BetaReport.table(table, BetaMethod::heading))));
    }

    private static Optional<Phrase> lacking(BetaChoices one, Study study) {
        return one.lacking().values().stream()
                .findFirst()
                .filter(any -> !one.own().isRollUp())
                .map(reason -> Phrase.join(
                        ": ",
                        Headlines.name(one.own().identity(), study),
                        Phrase.of(
                                "choices.lacking",
                                Phrase.join(
                                        "; ",
                                        one.lacking().keySet().stream()
                                                .map(BetaMethod::brief)
                                                .toList()),
                                reason)));
    }

    /** A longer window may hold prices in doubt that the study's own does not. */
    private static Stream<Phrase> doubts(List<BetaChoices> cases) {
        Set<Phrase> known = cases.stream()
                .flatMap(one -> one.own().day().diagnostics(Code.DOUBT).stream())
                .map(Diagnostic::cause)
                .collect(Collectors.toSet());
        List<Phrase> others = cases.stream()
                .flatMap(one -> one.results().values().stream())
                .flatMap(row -> row.day().diagnostics(Code.DOUBT).stream())
                .map(Diagnostic::cause)
                .distinct()
                .filter(doubt -> !known.contains(doubt))
                .toList();
        return Stream.concat(
                others.stream().limit(MOST_DOUBTS).map(doubt -> Phrase.of("choices.doubt", doubt)),
                Stream.of(Phrase.of("checks.more", others.size() - MOST_DOUBTS))
                        .filter(any -> others.size() > MOST_DOUBTS));
    }
}
