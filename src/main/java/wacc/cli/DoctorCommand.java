package wacc.cli;

import java.util.List;
import picocli.CommandLine.Command;
import wacc.app.CheckSetup;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.text.Phrase;
import wacc.text.Words;

@Command(
        name = "doctor",
        description = "Try Java, the cache, the keys and each source, and say what to do about any that fails.",
        footer = "  wacc doctor")
final class DoctorCommand extends Action {
    @Override
    void run(Terminal terminal) {
        List<CheckSetup.Finding> findings = terminal.perform(new CheckSetup());
        if (common.format() != Format.TABLE) {
            terminal.print(Grid.of(findings)
                    .named("check", CheckSetup.Finding::check)
                    .named("state", found -> Words.of(found.state()))
                    .named("detail", CheckSetup.Finding::detail)
                    .named("remedy", CheckSetup.Finding::remedy)
                    .grid());
            return;
        }
        for (CheckSetup.Finding found : findings) {
            terminal.print(String.format(
                    "%-8s %s\n",
                    Phrase.naming("doctor-state", found.state()).in(common.language),
                    Words.printable(found.check() + ": " + found.detail().in(common.language))));
            if (!found.remedy().isEmpty()) {
                terminal.print(Words.wrap(found.remedy().in(common.language), " ".repeat(9)));
            }
        }
    }
}
