package wacc.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command that does something. */
@Command(
        mixinStandardHelpOptions = true,
        versionProvider = Main.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n")
abstract class Action {
    @Mixin
    final CommonOptions common = new CommonOptions();

    /** Returns the exit code. */
    abstract int run(Workspace workspace);
}
