package wacc.cli;

import java.time.Instant;
import java.time.LocalDate;
import java.util.function.Function;
import picocli.CommandLine;
import wacc.cli.flags.DateOptions;
import wacc.files.InputException;
import wacc.firms.CapitalBase;
import wacc.grid.Format;
import wacc.options.Spellings;
import wacc.study.write.Question;
import wacc.text.Language;
import wacc.text.Printed;

/** Gives picocli the spellings of the flags' values. */
final class Converters {
    private Converters() {}

    static void register(CommandLine line) {
        register(line, int.class, Spellings::whole);
        register(line, Integer.class, Spellings::whole);
        register(line, LocalDate.class, Spellings::date);
        register(line, Instant.class, Spellings::instant);
        register(line, Printed.class, Spellings::number);

        register(line, Language.class, Spellings::language);
        words(line, Format.class);

        words(line, DateOptions.Every.class);
        words(line, Question.Region.class);
        words(line, Question.Firm.class);
        words(line, EstimateCommand.CountryRisk.class);
        words(line, CapitalBase.class);
    }

    private static <E extends Enum<E>> void words(CommandLine line, Class<E> type) {
        register(line, type, text -> Spellings.word(type, text));
    }

    private static <T> void register(CommandLine line, Class<T> type, Function<String, T> spelling) {
        line.registerConverter(type, of(spelling));
    }

    /** The refusal keeps its cause, which can be worded in any language. */
    static <T> CommandLine.ITypeConverter<T> of(Function<String, T> spelling) {
        return text -> {
            try {
                return spelling.apply(text);
            } catch (InputException e) {
                throw (CommandLine.TypeConversionException)
                        new CommandLine.TypeConversionException(e.getMessage()).initCause(e);
            }
        };
    }
}
