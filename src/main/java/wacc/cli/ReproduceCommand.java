package wacc.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import wacc.app.StudyJobs;
import wacc.audit.Audit;
import wacc.diagnostic.Code;
import wacc.grid.Format;
import wacc.report.AuditSummary;
import wacc.report.ResultTables;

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
    void run(Terminal terminal) {
        List<Audit> audits = terminal.perform(StudyJobs.reproduce(references, (audit, file) -> {
            AuditSummary summary = new AuditSummary(audit);
            if (terminal.wantsSummary()) {
                terminal.print(summary.text(file, common.language) + "\n");
            } else {
                summary.discrepancies()
                        .forEach(line -> terminal.report(
                                Code.ADVICE.of("text.labelled", audit.study().name(), line)));
            }
        }));
        if (common.format() != Format.TABLE) {
            terminal.print(ResultTables.stacked(audits, Audit::study, audit -> ResultTables.audit(audit.findings())));
        }
    }
}
