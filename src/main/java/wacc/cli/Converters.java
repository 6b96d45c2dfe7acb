package wacc.cli;

import java.time.Instant;
import java.time.LocalDate;
import java.util.function.Function;
import picocli.CommandLine;
import wacc.app.Spellings;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.beta.ReturnKind;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.capital.Betas;
import wacc.checks.Rulings;
import wacc.cli.flags.DateOptions;
import wacc.files.DecimalMark;
import wacc.files.InputException;
import wacc.files.dated.DateOrder;
import wacc.firms.CapitalBase;
import wacc.grid.Format;
import wacc.series.Unit;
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
        register(line, DateOrder.class, Spellings::dateOrder);
        register(line, DecimalMark.class, Spellings::decimalMark);
        register(line, Window.class, Spellings::span);
        register(line, Rulings.Ruled.class, Spellings::ruled);
        register(line, Language.class, Spellings::language);
        words(line, Format.class);
        words(line, Frequency.class);
        words(line, Unit.class);
        words(line, ReturnKind.class);
        words(line, Estimator.class);
        words(line, BetaMethod.Errors.class);
        words(line, Betas.Adjustment.class);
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
        line.registerConverter(type, text -> {
            try {
                return spelling.apply(text);
            } catch (InputException e) {
                CommandLine.TypeConversionException wrong = new CommandLine.TypeConversionException(e.getMessage());
                wrong.initCause(e);
                throw wrong;
            }
        });
    }
}
