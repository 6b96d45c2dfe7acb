package wacc.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import wacc.files.InputException;
import wacc.text.Phrase;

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

    @Spec
    private CommandSpec spec = CommandSpec.create();

    abstract void run(Terminal terminal);

    boolean isGiven(String flag) {
        return spec.commandLine().getParseResult().hasMatchedOption(flag);
    }

    /** A flag that would change nothing must not seem to have. */
    void refuse(Stream<String> flags, Phrase reason) {
        flags.filter(this::isGiven).findFirst().ifPresent(flag -> {
            throw new InputException(Phrase.join(" ", List.of(Phrase.same(flag), reason)));
        });
    }
}
