package wacc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import wacc.files.InputException;
import wacc.report.AuditSummary;
import wacc.report.Format;
import wacc.report.Grid;
import wacc.report.OutputFiles;
import wacc.report.ResultTables;
import wacc.study.Audit;
import wacc.study.Auditor;
import wacc.study.Check;
import wacc.study.MarketData;
import wacc.study.Study;
import wacc.study.Verdict;
import wacc.text.Language;

@Command(
        name = "reproduce",
        description = "Check a publication's printed figures against its own tables and the market data.",
        footer = "  wacc reproduce osinergmin-2017 --offline")
final class ReproduceCommand extends Action {
    @Parameters(
            paramLabel = "STUDY",
            description = "A study's name, or the path of its YAML file (default: every study with printed figures).")
    private List<String> references = new ArrayList<>();

    @Override
    int run(Workspace workspace) {
        List<Study> named = workspace.studies(references);
        named.stream()
                .filter(study -> !study.isPublication() && !references.isEmpty())
                .findFirst()
                .ifPresent(study -> {
                    throw new InputException(
                            study.name()
                                    + " has no printed figures of its own to check; a study names them with the key \"published\"");
                });
        List<Study> studies = named.stream().filter(Study::isPublication).toList();
        workspace.fetching().forStudies(studies, false);
        MarketData market = workspace.market();
        List<Audit> audits =
                studies.stream().map(study -> Auditor.audit(study, market)).toList();
        Map<String, Grid> tables = new LinkedHashMap<>();
        for (Audit audit : audits) {
            String name = audit.study().name();
            Path file = common.out.resolve(name).resolve("audit.csv");
            Grid table = ResultTables.audit(audit.findings());
            tables.put(name, table);
            OutputFiles.write(file, table.render(Format.CSV, Language.EN));
            AuditSummary summary = new AuditSummary(audit);
            if (common.format() == Format.TABLE && !common.quiet) {
                workspace.print(summary.text(file, workspace.language()) + "\n");
            } else {
                summary.discrepancies().forEach(line -> workspace.say(name + ": " + line.in(workspace.language())));
            }
            long unchecked = audit.count(Check.MARKET, Verdict.UNCHECKED);
            if (unchecked > 0) {
                workspace.flaw(name + ": " + unchecked + " market checks lack their data, and are unchecked");
            }
        }
        if (common.format() != Format.TABLE) {
            workspace.print(ResultTables.stacked(tables));
        }
        return audits.stream().anyMatch(audit -> !audit.discrepancies().isEmpty()) ? Exit.NO_RESULT : workspace.done();
    }
}
