package wacc.workbench;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.options.Spellings;
import wacc.text.Phrase;
import wacc.text.Printed;

/** What a user typed in a form, by field, and what is wrong with it. */
public final class Entries {
    private static final Pattern NUMBER = Pattern.compile("\\h*([-+]?)(\\d*)[.,]?(\\d*)\\h*(%?)\\h*");

    private final Map<String, String> typed;
    private final Map<String, Phrase> errors = new LinkedHashMap<>();

    public Entries(Map<String, String> typed) {
        this.typed = Map.copyOf(typed);
    }

    public Map<String, String> all() {
        return typed;
    }

    /** Empty for a field that was left blank. */
    public String text(String field) {
        return typed.getOrDefault(field, "").replace("\r\n", "\n").strip();
    }

    public Optional<String> given(String field) {
        return Optional.of(text(field)).filter(text -> !text.isEmpty());
    }

    /** What a field holds, if that is not what the form showed in it. */
    Optional<String> changed(String field, String shown) {
        return Optional.of(text(field)).filter(text -> typed.containsKey(field) && !text.equals(shown));
    }

    /** The lines of a field that has several values. */
    public List<String> list(String field) {
        return text(field)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    public void require(String field) {
        if (given(field).isEmpty()) {
            refuse(field, Phrase.of("workbench.required"));
        }
    }

    /** What a field means. Where it means nothing, the field gets the error. */
    public <T> Optional<T> read(String field, Function<String, T> meaning) {
        try {
            return given(field).map(meaning);
        } catch (InputException e) {
            refuse(field, e.diagnostic().message());
            return Optional.empty();
        }
    }

    public Optional<LocalDate> date(String field) {
        return read(field, Spellings::date);
    }

    /** A number as a study writes it. Either decimal mark will do, and a rate is in percent with or without its sign. */
    public Optional<Printed> number(String field, Term term) {
        return number(field, term, Optional.empty());
    }

    /** {@code usual} is the figure's present value, which tells a small percentage from a fraction. */
    Optional<Printed> number(String field, Term term, Optional<Double> usual) {
        return read(field, text -> {
            Matcher parts = NUMBER.matcher(text.replace('−', '-'));
            // Only an amount can be in the thousands, so elsewhere 1,064 is a little over one.
            if (!parts.matches() || (parts.group(2) + parts.group(3)).isEmpty() || text.length() > 30) {
                throw new InputException("workbench.not-a-number", InputException.quote(text));
            }
            if (term.quantity().isAmount() && text.matches("-?[1-9]\\d{0,2}[.,]\\d{3}")) {
                throw new InputException("workbench.thousands", InputException.quote(text));
            }
            boolean signed = !parts.group(4).isEmpty();
            String digits = parts.group(1).replace("+", "")
                    + (parts.group(2).isEmpty() ? "0" : parts.group(2))
                    + (parts.group(3).isEmpty() ? "" : "." + parts.group(3));
            if (term.quantity().isPercent()
                    && !signed
                    && looksLikeAFraction(Math.abs(Double.parseDouble(digits)), term, usual)) {
                throw new InputException(
                        "workbench.fraction",
                        digits,
                        new BigDecimal(digits).movePointRight(2).toPlainString());
            }
            if (term.quantity() == Quantity.RATE
                    && !signed
                    && Math.abs(Double.parseDouble(digits)) >= 100 * Quantity.HUGE_RATE) {
                throw new InputException(
                        "workbench.basis-points",
                        digits,
                        new BigDecimal(digits).movePointLeft(2).toPlainString());
            }
            Printed number =
                    Spellings.number(digits + (signed || term.quantity().isPercent() ? "%" : ""));
            term.quantity().fault(term.label(), number).ifPresent(fault -> {
                throw new InputException(fault);
            });
            return number;
        });
    }

    /** Whether a number in a field of percentages is nearer to the usual size when it is read as a fraction. */
    private static boolean looksLikeAFraction(double size, Term term, Optional<Double> usual) {
        double expected =
                usual.map(Math::abs).filter(value -> value > 0).orElse(term.quantity() == Quantity.RATE ? 0.02 : 0.3);
        return size > 0 && size < Math.min(1, 10 * expected);
    }

    /** A field keeps its first error. */
    public void refuse(String field, Phrase reason) {
        errors.putIfAbsent(field, reason);
    }

    public Phrase faultIn(String field) {
        return errors.getOrDefault(field, Phrase.NONE);
    }

    public Map<String, Phrase> errors() {
        return Collections.unmodifiableMap(errors);
    }

    public boolean areSound() {
        return errors.isEmpty();
    }
}
