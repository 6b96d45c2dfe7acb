package wacc.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import wacc.text.Language;
import wacc.text.Phrase;

/** The help in the reader's language: the commands by their job, and a command's own flags before the common ones. */
final class Help {
    /** The common flags have an order from this one on. */
    private static final int COMMON = 100;

    private Help() {}

    static void print(CommandLine command, Language language, PrintWriter out) {
        Function<Phrase, String> heading = words -> "%n" + words.in(language) + "%n";
        CommandLine top = command.getCommandSpec().root().commandLine();
        language.help().ifPresent(top::setResourceBundle);
        command.getCommandSpec()
                .usageMessage()
                .synopsisHeading(Phrase.of("usage.heading").in(language) + " ")
                .footerHeading(heading.apply(Phrase.of("usage.example")))
                .commandListHeading(command.getParent() == null ? "" : heading.apply(Phrase.of("usage.commands")));
        Predicate<OptionSpec> common = flag -> flag.order() >= COMMON || flag.usageHelp() || flag.versionHelp();
        command.getHelpSectionMap().put(SECTION_KEY_OPTION_LIST, help -> {
            Map<Boolean, List<OptionSpec>> flags =
                    help.commandSpec().options().stream().collect(Collectors.partitioningBy(common));
            List<OptionSpec> shared = flags.getOrDefault(true, List.of());
            return help.optionListExcludingGroups(flags.getOrDefault(false, List.of()))
                    + (command.getCommand() instanceof Action
                            ? help.createHeading(heading.apply(Phrase.of("usage.common")))
                            : "")
                    + help.optionListExcludingGroups(
                            shared,
                            help.createDefaultLayout(),
                            Comparator.comparingInt(flag -> flag.order() < COMMON ? Integer.MAX_VALUE : flag.order()),
                            help.parameterLabelRenderer());
        });
        if (command.getParent() == null) {
            command.getHelpSectionMap()
                    .put(
                            SECTION_KEY_COMMAND_LIST,
                            help -> Stream.of(Main.Purpose.values())
                                    .map(purpose -> help.createHeading(heading.apply(Phrase.naming("purpose", purpose)))
                                            + commands(help, purpose))
                                    .collect(Collectors.joining()));
            command.getCommandSpec()
                    .usageMessage()
                    .footer(Stream.concat(
                                    Stream.of(command.getCommandSpec()
                                            .usageMessage()
                                            .footer()),
                                    Stream.of("", Phrase.of("usage.more").in(language)))
                            .toArray(String[]::new));
        }
        command.usage(out);
    }

    /** Every group has the same two columns. */
    private static String commands(CommandLine.Help help, Main.Purpose purpose) {
        CommandLine.Help.TextTable table = CommandLine.Help.TextTable.forColumns(
                help.colorScheme(),
                new CommandLine.Help.Column(14, 2, CommandLine.Help.Column.Overflow.SPAN),
                new CommandLine.Help.Column(
                        help.commandSpec().usageMessage().width() - 14, 0, CommandLine.Help.Column.Overflow.WRAP));
        purpose.commands()
                .forEach(name -> table.addRowValues(
                        name,
                        Objects.requireNonNull(help.subcommands().get(name))
                                .commandSpec()
                                .usageMessage()
                                .description()[0]));
        return table.toString();
    }
}
