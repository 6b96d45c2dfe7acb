package wacc.report.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.audit.Audit;
import wacc.diagnostic.Diagnostic;
import wacc.report.AuditSummary;
import wacc.report.ResultTables;
import wacc.report.html.Block.Group;
import wacc.study.Headlines;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Valuation;
import wacc.text.Phrase;

/** {@code report.html}: the order of its sections. */
public final class HtmlReport {
    private HtmlReport() {}

    /** {@code reference} is what a command calls the study. Without it, the study is in a folder beside the page. */
    public static Page of(Results results, Optional<Audit> audit, Optional<String> reference, String version) {
        Study study = results.study();

        List<Block> blocks = new ArrayList<>(FirstScreen.of(results));
        blocks.add(Block.text("", study.description()));
        if (!results.rows().isEmpty()) {
            blocks.add(WhatIfSection.of(results, reference));
        }
        SideBySide.of(results).ifPresent(blocks::add);
        List<Valuation> cases =
                results.latest().stream().filter(row -> !row.isRollUp()).toList();
        Set<String> sectors = new HashSet<>();
        byCase(
                blocks,
                Phrase.of("page.build-up"),
                Phrase.NONE,
                cases,
                study,
                row -> List.of(BuildUp.of(row, study.headline())));
        byCase(
                blocks,
                Phrase.of("page.peers"),
                Phrase.NONE,
                cases.stream()
                        .filter(row -> !row.peers().isEmpty()
                                && sectors.add(row.identity().sector()
                                        + ResultTables.betas(List.of(row)).rows().stream()
                                                .map(cells -> cells.subList(1, cells.size()))
                                                .toList()))
                        .toList(),
                study,
                row -> PeerSection.of(row, results.of(row.identity())));
        byCase(
                blocks,
                Phrase.of("page.sensitivity"),
                Sensitivity.CAVEAT,
                cases,
                study,
                row -> Sensitivity.of(row, study.headline()));
        audit.map(AuditSummary::new).ifPresent(summary -> blocks.add(audit(summary)));
        ReturnsChart.of(results).ifPresent(blocks::add);
        List<Phrase> cautions = results.diagnostics().stream()
                .filter(found -> !FirstScreen.isProminent(found))
                .map(Diagnostic::text)
                .toList();
        if (!cautions.isEmpty()) {
            blocks.add(Block.group(Group.SECTION, Phrase.of("page.cautions"), List.of(Block.list("", cautions))));
        }
        blocks.add(sources(results, version));
        return new Page(study.title(), Phrase.of("page.subtitle", study.name()), blocks);
    }

    private static void byCase(
            List<Block> blocks,
            Phrase heading,
            Phrase lead,
            List<Valuation> cases,
            Study study,
            Function<Valuation, List<Block>> content) {
        if (cases.isEmpty()) {
            return;
        }
        blocks.add(Block.group(
                Group.SECTION,
                heading,
                Stream.concat(
                                Stream.of(Block.text("", lead)),
                                cases.stream()
                                        .map(row -> Block.group(
                                                cases.size() == 1
                                                        ? Group.PART
                                                        : row.equals(cases.get(0)) ? Group.OPEN : Group.FOLDED,
                                                Phrase.join(
                                                        " · ",
                                                        List.of(
                                                                Headlines.name(row.identity(), study),
                                                                Phrase.same(row.date()
                                                                        .toString()))),
                                                content.apply(row))))
                        .toList()));
    }

    private static Block audit(AuditSummary summary) {
        List<Block> blocks = new ArrayList<>(
                List.of(Block.list("notice", summary.discrepancies()), Block.text("", summary.caption())));
        if (!summary.comparisons().isEmpty()) {
            blocks.add(Block.table("", summary.gaps()));
        }
        blocks.add(Block.group(
                Group.PART,
                Phrase.of("page.checks"),
                List.of(Block.text("small", Phrase.of("page.checks-legend")), Block.table("", summary.counts()))));
        if (!summary.errata().isEmpty()) {
            blocks.add(Block.group(Group.PART, Phrase.of("page.errata"), List.of(Block.list("", summary.errata()))));
        }
        return Block.group(Group.SECTION, Phrase.of("page.audit"), blocks);
    }

    private static Block sources(Results results, String version) {
        return Block.group(
                Group.SECTION,
                Phrase.of("page.sources"),
                List.of(
                        Block.text("", results.study().citation()),
                        results.used().isEmpty()
                                ? Block.text("", Phrase.of("page.no-sources"))
                                : Block.table("", ResultTables.series(results)),
                        Block.text(
                                "small",
                                Phrase.of(
                                        "page.made-by",
                                        version,
                                        results.study().hash().substring(0, 12)))));
    }
}
