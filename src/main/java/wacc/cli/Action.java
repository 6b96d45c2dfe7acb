package wacc.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;
import wacc.files.InputException;
import wacc.options.Choice;
import wacc.options.Choices;
import wacc.text.Phrase;

/** A command: it turns its flags into one job, and prints the result. */
@Command(mixinStandardHelpOptions = true, versionProvider = Main.class, sortOptions = false, abbreviateSynopsis = true)
abstract class Action {
    @Mixin
    final CommonOptions common = new CommonOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    abstract void run(Terminal terminal);

    /** The options that it shares with the Java API and with studies, beside the flags that its fields declare. */
    List<Choice<?>> options() {
        return List.of();
    }

    /** Makes a flag of each of those. In the help they follow the command's own flags, and precede the common ones. */
    void declareOptions() {
        int order = 50;
        for (Choice<?> option : options()) {
            OptionSpec.Builder flag = OptionSpec.builder(option.flag())
                    .order(order++)
                    .description(option.help().replace("%", "%%"));
            if (!option.label().isEmpty()) {
                flag.paramLabel(option.label())
                        .type(option.count() == Choice.Count.MANY ? List.class : String.class)
                        .auxiliaryTypes(String.class)
                        .splitRegex(option.count() == Choice.Count.MANY ? "," : "")
                        .converters(Converters.of(text -> {
                            option.read(text);
                            return text;
                        }));
            }
            spec.addOption(flag.build());
        }
    }

    Choices choices() {
        Map<String, List<String>> typed = new HashMap<>();
        options().stream().filter(option -> isGiven(option.flag())).forEach(option -> {
            Object value = spec.findOption(option.flag()).getValue();
            typed.put(
                    option.name(),
                    (value instanceof List<?> several ? several : List.of(value))
                            .stream().map(Object::toString).toList());
        });
        return new Choices(typed);
    }

    boolean isGiven(String flag) {
        return spec.commandLine().getParseResult().hasMatchedOption(flag);
    }

    /** A flag that would change nothing must not seem to have. */
    void refuse(Stream<String> flags, Phrase reason) {
        flags.filter(this::isGiven).findFirst().ifPresent(flag -> {
            throw new InputException(Phrase.join(" ", Phrase.same(flag), reason));
        });
    }
}
