package wacc.options;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.checks.Rulings;
import wacc.files.DecimalMark;
import wacc.files.InputException;
import wacc.files.Numbers;
import wacc.files.dated.DateOrder;
import wacc.files.dated.DateText;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** Reads the value of an option as users type it, for flags and for the Java API alike. A wrong one is an {@link InputException}.  */
public final class Spellings {
    private static final Pattern DAY_AND_MONTH =
            Pattern.compile("(?<![\\d/-])(\\d\\d?([/.-])\\d\\d?\\2\\d{4}|\\d{4}([/.])\\d\\d?\\3\\d\\d?)(?![\\d-])");

    private Spellings() {}

    public static LocalDate date(String text) {
        return parse(withIsoDates(text), LocalDate::parse, Phrase.of("expected.date"));
    }

    /** Rewrites each date such as 31/03/2026. One whose day and month could be exchanged is refused. */
    private static String withIsoDates(String text) {
        return DAY_AND_MONTH.matcher(text).replaceAll(found -> {
            List<LocalDate> readings =
                    DateText.read(found.group()).map(DateText::readings).orElse(List.of());
            if (readings.size() > 1) {
                throw new InputException(
                        "expected.one-date", InputException.quote(found.group()), readings.get(0), readings.get(1));
            }
            return readings.isEmpty() ? found.group() : readings.get(0).toString();
        });
    }

    /** A date alone is its last moment, and a time without a zone is in UTC. */
    public static Instant instant(String text) {
        return parse(
                withIsoDates(text),
                written -> !written.contains("T")
                        ? LocalDate.parse(written).atTime(LocalTime.MAX).toInstant(ZoneOffset.UTC)
                        : written.matches(".*T.*[Z+-].*")
                                ? OffsetDateTime.parse(written).toInstant()
                                : LocalDateTime.parse(written).toInstant(ZoneOffset.UTC),
                Phrase.of("expected.instant"));
    }

    public static Printed number(String text) {
        return Numbers.typed(text).orElseThrow(() -> refusal(text, Phrase.of("expected.number")));
    }

    public static int whole(String text) {
        if (!text.matches("[-+]?\\d{1,9}")) {
            throw refusal(text, Phrase.of("expected.whole"));
        }
        return Integer.parseInt(text);
    }

    /** A flag's number as a figure, if it is possible for its term. */
    public static Optional<Figure> figure(String flag, Optional<Printed> number, Term term) {
        number.flatMap(given -> term.quantity().fault(flag, given)).ifPresent(fault -> {
            throw new InputException(fault);
        });
        return number.map(given -> Figure.input(given.value(), Provenance.given(Phrase.same(flag), 0)));
    }

    public static DateOrder dateOrder(String text) {
        return word(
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
                });
    }

    public static DecimalMark decimalMark(String text) {
        return word(
                DecimalMark.class,
                text.equals(",") ? "comma" : text.equals(".") || text.equals("dot") ? "point" : text);
    }

    public static Window span(String text) {
        return Rulings.span(withIsoDates(text)).orElseThrow(() -> refusal(text, Rulings.SPAN_EXAMPLE));
    }

    public static Rulings.Ruled ruled(String text) {
        return Rulings.Ruled.read(withIsoDates(text)).orElseThrow(() -> refusal(text, Phrase.of("expected.ruling")));
    }

    static boolean truth(String text) {
        if (!text.matches("true|false")) {
            throw refusal(text, Phrase.of("expected.truth"));
        }
        return text.equals("true");
    }

    public static Language language(String text) {
        return Language.find(text)
                .orElseThrow(() -> refusal(text, Phrase.of("expected.one-of", String.join(", ", Language.codes()))));
    }

    public static <E extends Enum<E>> E word(Class<E> type, String text) {
        return Words.find(type, text)
                .orElseThrow(() -> refusal(text, Phrase.of("expected.one-of", String.join(", ", Words.all(type)))));
    }

    private static <T> T parse(String text, Function<String, T> parser, Phrase expected) {
        if (!text.matches("[12]\\d{3}-.*")) {
            throw refusal(text, expected);
        }
        try {
            return parser.apply(text);
        } catch (DateTimeParseException e) {
            throw refusal(text, expected);
        }
    }

    private static InputException refusal(String text, Phrase expected) {
        return new InputException("expected.is-not", InputException.quote(text), expected);
    }
}
