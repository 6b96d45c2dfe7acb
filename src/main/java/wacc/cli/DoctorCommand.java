package wacc.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import wacc.app.Diagnose;
import wacc.grid.Column;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.text.Words;

@Command(
        name = "doctor",
        description = "Try Java, the cache, the keys and each source, and say what to do about any that fails.",
        footer = "  wacc doctor")
final class DoctorCommand extends Action {
    @Override
    void run(Terminal terminal) {
        List<Diagnose.Finding> findings = terminal.perform(new Diagnose());
        if (common.format() != Format.TABLE) {
            terminal.print(new Grid(
                    Stream.of("check", "state", "detail", "remedy")
                            .map(Column::text)
                            .toList(),
                    findings.stream()
                            .map(found -> List.<Object>of(
                                    found.check(), Words.of(found.state()), found.detail(), found.remedy()))
                            .toList()));
            return;
        }
        for (Diagnose.Finding found : findings) {
            terminal.print(String.format(
                    "%-8s %s\n", Words.of(found.state()), Words.printable(found.check() + ": " + found.detail())));
            if (!found.remedy().isEmpty()) {
                terminal.print(Words.wrap(found.remedy(), " ".repeat(9)));
            }
        }
    }
}
