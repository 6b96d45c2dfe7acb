package wacc.report.sections;

import java.util.ArrayList;
import java.util.List;
import wacc.grid.Grid;
import wacc.report.AuditSummary;
import wacc.report.outline.Block;
import wacc.text.Phrase;

/** A publication's printed figures against those that follow from its tables and from the market data. */
final class AuditSection {
    private AuditSection() {}

    static List<Block> of(Report report) {
        if (report.audit().isEmpty()) {
            return List.of();
        }
        AuditSummary summary = new AuditSummary(report.audit().get());
        List<Block> blocks =
                new ArrayList<>(List.of(Block.notices(summary.discrepancies()), Block.text(summary.caption())));
        if (!summary.comparisons().isEmpty()) {
            blocks.add(Block.table(summary.gaps()));
        }
        blocks.add(Block.part(
                Phrase.of("page.checks"),
                List.of(
                        Block.small(Phrase.of("page.checks-legend")),
                        Block.table(summary.counts()),
                        new Block.Bullets(Block.Tone.SMALL, AuditSummary.verdicts()))));
        Grid unexplained = summary.notReproduced();
        if (!unexplained.rows().isEmpty()) {
            blocks.add(new Block.Group(
                    Block.Group.Kind.OPEN,
                    Phrase.of("page.not-reproduced", unexplained.rows().size()),
                    List.of(Block.table(unexplained))));
        }
        if (!summary.errata().isEmpty()) {
            blocks.add(Block.part(
                    Phrase.of("page.errata"), List.of(new Block.Bullets(Block.Tone.PLAIN, summary.errata()))));
        }
        return List.of(Block.section(Phrase.of("page.audit"), blocks));
    }
}
