package wacc.capital;

import java.util.Optional;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** What kind of number a figure is, which decides how it is shown and which values are impossible. */
public enum Quantity {
    RATE,
    /** From zero up to, but not including, one. */
    SHARE,
    /** From zero to one. */
    PART,
    /** Zero or more. */
    RATIO,
    /** Zero or more. */
    AMOUNT,
    SIGNED_AMOUNT,
    NUMBER;

    /** A rate of this size is more likely a slip, such as a number without its percent sign, than a market's. */
    public static final double HUGE_RATE = 0.5;

    public boolean isPercent() {
        return this == RATE || this == SHARE || this == PART;
    }

    public boolean isAmount() {
        return this == AMOUNT || this == SIGNED_AMOUNT;
    }

    /** The lowest value that is possible. */
    public double least() {
        return switch (this) {
            case RATE -> Math.nextUp(-1.0);
            case SHARE, PART, RATIO, AMOUNT -> 0;
            case SIGNED_AMOUNT, NUMBER -> -Double.MAX_VALUE;
        };
    }

    /** The highest value that is possible. */
    public double most() {
        return this == SHARE ? Math.nextDown(1.0) : this == PART ? 1 : Double.MAX_VALUE;
    }

    /** From this size on, a number that a user writes without a percent sign is taken for a slip. */
    public double slipFrom() {
        return this == NUMBER ? 10 : this == RATIO ? 20 : Double.MAX_VALUE;
    }

    public boolean allows(double value) {
        return value >= least() && value <= most();
    }

    /** What is wrong with a number that a user wrote for {@code name}, which is a key, a flag or a phrase. */
    public Optional<Phrase> fault(Object name, Printed number) {
        double size = Math.abs(number.value());
        if (isPercent() && !number.percent() && (this == RATE ? size >= HUGE_RATE : size > 1)) {
            return Optional.of(
                    Phrase.of("number.fraction", name, number.text(), Words.percent(number.value(), 0), number.text()));
        }
        if (isAmount() && number.percent()) {
            return Optional.of(Phrase.of("number.amount", name, number.text()));
        }
        if (this == NUMBER && size >= slipFrom()) {
            return Optional.of(Phrase.of("number.too-large", name, number.text()));
        }
        if (this == RATIO && !number.percent() && size >= slipFrom()) {
            return Optional.of(Phrase.of("number.times", name, number.text(), number.text()));
        }
        return allows(number.value())
                ? Optional.empty()
                : Optional.of(Phrase.of(
                        "number.out-of-range",
                        name,
                        number.text(),
                        switch (this) {
                            case SHARE -> Phrase.of("number.range-share");
                            case PART -> Phrase.of("number.range-part");
                            case RATE -> Phrase.of("number.range-rate");
                            default -> Phrase.of("number.range-amount");
                        }));
    }
}
