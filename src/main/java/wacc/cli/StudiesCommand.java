package wacc.cli;

import picocli.CommandLine.Command;
import wacc.app.StudyJobs;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.study.Case;
import wacc.study.Study;

@Command(
        name = "studies",
        description = "List the studies: those that ship with wacc, and those in your --config folder.",
        footer = "  wacc studies --format json")
final class StudiesCommand extends Action {
    @Override
    void run(Terminal terminal) {
        terminal.print(Grid.of(terminal.perform(StudyJobs.list()))
                .named("name", Study::name)
                .named("dates", Study::span)
                .add(
                        Column.of("sectors", Column.Style.NUMBER),
                        study -> study.cases().stream()
                                .map(Case::sector)
                                .distinct()
                                .count())
                .add(
                        Column.of("scenarios", Column.Style.NUMBER),
                        study -> study.cases().stream()
                                .map(Case::scenario)
                                .distinct()
                                .count())
                .named("title", Study::title)
                .grid());
    }
}
