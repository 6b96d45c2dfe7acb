package wacc.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = "  source <(wacc completion)")
final class CompletionCommand extends Action {
    @CommandLine.Spec
    private CommandSpec spec;

    @Override
    void run(Terminal terminal) {
        CommandLine root = spec.commandLine().getParent();
        complete(root);
        terminal.print(picocli.AutoComplete.bash("wacc", root));
    }

    /** Offers a flag's choices as they are typed, not as Java spells them. */
    private static void complete(CommandLine line) {
        CommandSpec spec = line.getCommandSpec();
        for (CommandLine.Model.OptionSpec option : List.copyOf(spec.options())) {
            if (option.paramLabel().contains("|")) {
                spec.remove(option);
                spec.addOption(option.toBuilder()
                        .completionCandidates(List.of(option.paramLabel().split("\\|", -1)))
                        .build());
            }
        }
        line.getSubcommands().values().forEach(CompletionCommand::complete);
    }
}
