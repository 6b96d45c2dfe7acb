package wacc.series;

import java.util.Locale;
import java.util.Optional;

/** The currency of a price, which an exchange may quote in a minor unit such as pence. */
public record Quotation(String currency, double unitsPerMajor) {
    /** Case matters: {@code GBp} is pence and {@code GBP} pounds. */
    public static Quotation of(String code) {
        return switch (code) {
            case "GBp", "GBX" -> new Quotation("GBP", 100);
            case "ZAc" -> new Quotation("ZAR", 100);
            case "ILA" -> new Quotation("ILS", 100);
            case "KWF" -> new Quotation("KWD", 1000);
            default -> new Quotation(code.toUpperCase(Locale.ROOT), 1);
        };
    }

    /** The symbol of the series that prices this currency in another, if they differ. */
    public Optional<String> rateInto(String other) {
        return currency.equals(other) ? Optional.empty() : Optional.of(currency + other + "=X");
    }
}
