package wacc.cli;

import java.util.List;
import picocli.CommandLine.Command;
import wacc.app.StudyJobs;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.study.Case;

@Command(
        name = "studies",
        description = "List the studies: those that ship with wacc, and those in your --config folder.",
        footer = "  wacc studies --format json")
final class StudiesCommand extends Action {
    @Override
    void run(Terminal terminal) {
        terminal.print(new Grid(
                List.of(
                        Column.text("name"),
                        Column.text("dates"),
                        Column.of("sectors", Column.Style.NUMBER),
                        Column.of("scenarios", Column.Style.NUMBER),
                        Column.text("title")),
                terminal.perform(StudyJobs.list()).stream()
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
    }
}
