package wacc.cli;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import wacc.beta.BetaMethod;
import wacc.beta.ReturnKind;
import wacc.capital.Betas;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.files.Cell;
import wacc.files.DateOrder;
import wacc.files.DecimalMark;
import wacc.files.InputException;
import wacc.files.Numbers;
import wacc.files.Printed;
import wacc.firms.CapitalBase;
import wacc.report.Format;
import wacc.series.Frequency;
import wacc.series.Unit;
import wacc.study.Term;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** Reads flags' values, with errors that say what is expected. */
final class Converters {
    private Converters() {}

    static void register(CommandLine line) {
        line.registerConverter(LocalDate.class, text -> parse(text, LocalDate::parse, "a date such as 2022-12-31"));
        line.registerConverter(
                Instant.class,
                text -> parse(text, Converters::instant, "an instant such as 2026-03-01T04:00:00Z, or a date"));
        line.registerConverter(
                Printed.class,
                text -> Numbers.read(Cell.of(text), DecimalMark.POINT)
                        .filter(number -> !text.contains(","))
                        .orElseThrow(() -> new CommandLine.TypeConversionException(
                                InputException.quote(text) + " is not a number such as 0.08 or 8%")));
        line.registerConverter(
                DateOrder.class,
                text -> word(
                        DateOrder.class,
                        switch (text.toLowerCase(Locale.ROOT)) {
                            case "day-first" -> "dmy";
                            case "month-first" -> "mdy";
                            // A pattern such as dd/MM/yyyy gives the order too.
                            default ->
                                text.matches("(?i)[dmyu%/. -]+")
                                        ? text.toLowerCase(Locale.ROOT)
                                                .replace('u', 'y')
                                                .replaceAll("[^dmy]", "")
                                                .replaceAll("(.)\\1+", "$1")
                                        : text;
                        }));
        line.registerConverter(
                DecimalMark.class,
                text -> word(
                        DecimalMark.class,
                        text.equals(",") ? "comma" : text.equals(".") || text.equals("dot") ? "point" : text));
        line.registerConverter(
                Language.class,
                text -> Language.find(text)
                        .orElseThrow(() -> new CommandLine.TypeConversionException(
                                InputException.quote(text) + " is not one of " + String.join(", ", Language.codes()))));
        words(line, Format.class);
        words(line, Frequency.class);
        words(line, Unit.class);
        words(line, ReturnKind.class);
        words(line, BetaMethod.Estimator.class);
        words(line, BetaMethod.Errors.class);
        words(line, Betas.Adjustment.class);
        words(line, BetaOptions.Every.class);
        words(line, CapitalBase.class);
    }

    private static <E extends Enum<E>> void words(CommandLine line, Class<E> type) {
        line.registerConverter(type, text -> word(type, text));
    }

    private static <E extends Enum<E>> E word(Class<E> type, String text) {
        return Words.find(type, text)
                .orElseThrow(() -> new CommandLine.TypeConversionException(
                        InputException.quote(text) + " is not one of " + String.join(", ", Words.all(type))));
    }

    /** A date alone is its last moment, and a time without a zone is in UTC. */
    private static Instant instant(String text) {
        if (!text.contains("T")) {
            return LocalDate.parse(text).atTime(LocalTime.MAX).toInstant(ZoneOffset.UTC);
        }
        return text.matches(".*T.*[Z+-].*")
                ? OffsetDateTime.parse(text).toInstant()
                : LocalDateTime.parse(text).toInstant(ZoneOffset.UTC);
    }

    private static <T> T parse(String text, Function<String, T> parser, String expected) {
        CommandLine.TypeConversionException refusal =
                new CommandLine.TypeConversionException(InputException.quote(text) + " is not " + expected);
        if (!text.matches("[12]\\d{3}-.*")) {
            throw refusal;
        }
        try {
            return parser.apply(text);
        } catch (DateTimeParseException e) {
            throw refusal;
        }
    }

    /** A flag's number as a figure, if it is possible for its term. */
    static Optional<Figure> figure(String flag, @Nullable Printed number, Term term) {
        return Optional.ofNullable(number).map(given -> {
            term.quantity().fault(flag, given).ifPresent(fault -> {
                throw new InputException(fault);
            });
            return Figure.input(given.value(), Provenance.given(Phrase.same(flag), 0));
        });
    }
}
