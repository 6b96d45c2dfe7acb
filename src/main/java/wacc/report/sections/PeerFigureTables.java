package wacc.report.sections;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Term;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.report.outline.Block;
import wacc.report.outline.Styled;
import wacc.study.PeerSet;
import wacc.study.Valuation;
import wacc.text.Phrase;

/** The tables of a study's screen, and of the figures that it works out for each peer. */
final class PeerFigureTables {
    private PeerFigureTables() {}

    static List<Block> of(Valuation row) {
        List<Block> blocks = new ArrayList<>();
        List<Term> screen = row.peerSet().screen();
        if (!screen.isEmpty()) {
            blocks.add(part(
                    Phrase.of("screen.heading"),
                    Grid.of(row.peers().stream()
                                    .filter(peer -> row.findAny(new Key(screen.get(0), peer.symbol()))
                                            .isPresent())
                                    .toList())
                            .text("column.peer", peer -> peer.peer().label())
                            .each(
                                    screen,
                                    term -> new Column("", term.label(), Column.Style.TEXT),
                                    (peer, term) -> row.findAny(new Key(term, peer.symbol()))
                                            .map(PeerFigureTables::outcome))
                            .text(
                                    "screen.result",
                                    peer -> !peer.isDropped()
                                            ? Phrase.of("screen.kept")
                                            : new Styled(
                                                    peer.screenedOut()
                                                            ? Phrase.of("screen.out")
                                                            : Phrase.of("screen.missing"),
                                                    Styled.Style.FLAGGED))
                            .grid()));
        }
        Collection<Term> figures = row.peerSet().figures().values();
        if (!figures.isEmpty()) {
            blocks.add(part(
                    Phrase.of("peers.figures"),
                    Grid.of(row.keptPeers())
                            .text("column.peer", peer -> peer.peer().label())
                            .each(
                                    figures,
                                    Column::of,
                                    (peer, term) -> row.value(peer, term)
                                            .map(term::show)
                                            .orElse("–"))
                            .grid()));
        }
        return blocks;
    }

    private static Block part(Phrase heading, Grid table) {
        return Block.part(heading, List.of(new Block.Tabular(Block.Tabular.Shape.WIDE, table)));
    }

    /** Pass or fail, with the peer's figure that was tested. */
    private static Styled outcome(Figure condition) {
        if (condition.isNone()) {
            return new Styled(Phrase.of("screen.not-known"), Styled.Style.FLAGGED);
        }
        Phrase verdict = condition.value() == 0 ? Phrase.of("screen.fail") : Phrase.of("screen.pass");
        return new Styled(
                PeerSet.tested(condition)
                        .map(value -> Phrase.of("text.bracketed", verdict, value))
                        .orElse(verdict),
                condition.value() == 0 ? Styled.Style.FLAGGED : Styled.Style.PLAIN);
    }
}
