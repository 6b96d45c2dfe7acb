package wacc.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command: it turns its flags into one job, and prints the result. */
@Command(
        mixinStandardHelpOptions = true,
        versionProvider = Main.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n")
abstract class Action {
    @Mixin
    final CommonOptions common = new CommonOptions();

    abstract void run(Terminal terminal);
}
