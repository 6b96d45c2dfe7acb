package wacc.cli;

import java.util.List;
import picocli.CommandLine.Command;
import wacc.report.Column;
import wacc.report.Grid;
import wacc.study.Case;

@Command(
        name = "studies",
        description = "List the studies: those that ship with wacc, and those in your --config folder.",
        footer = "  wacc studies --format json")
final class StudiesCommand extends Action {
    @Override
    int run(Workspace workspace) {
        workspace.print(new Grid(
                List.of(
                        Column.text("name"),
                        Column.text("dates"),
                        Column.of("sectors", Column.Style.NUMBER),
                        Column.of("scenarios", Column.Style.NUMBER),
                        Column.text("title")),
                workspace.studies(List.of()).stream()
                        .map(study -> List.<Object>of(
                                study.name(),
                                study.span(),
                                study.cases().stream()
                                        .map(Case::sector)
                                        .distinct()
                                        .count(),
                                study.cases().stream()
                                        .map(Case::scenario)
                                        .distinct()
                                        .count(),
                                study.title()))
                        .toList()));
        return Exit.OK;
    }
}
