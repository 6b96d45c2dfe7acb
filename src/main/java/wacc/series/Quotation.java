package wacc.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.calendar.Window;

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

    /** Whether an exchange quotes prices in hundredths of this currency. */
    public boolean hasMinorUnit() {
        return Stream.of("GBp", "ZAc", "ILA")
                .anyMatch(minor -> of(minor).currency.equals(currency));
    }

    /** A currency's ISO 4217 number, in which form a series can hold it. */
    public static int number(String code) {
        return Currency.getAvailableCurrencies().stream()
                .filter(known -> known.getCurrencyCode().equals(code))
                .findFirst()
                .orElseThrow(() -> new Unavailable("reply.unknown-currency", code))
                .getNumericCode();
    }

    /** The code with a number. Where a withdrawn currency shares it, the one that a country uses now. */
    public static String code(int number) {
        return Stream.concat(
                        Arrays.stream(Locale.getISOCountries())
                                .flatMap(country -> Stream.ofNullable(Currency.getInstance(
                                        new Locale.Builder().setRegion(country).build()))),
                        Currency.getAvailableCurrencies().stream()
                                .sorted(Comparator.comparing(Currency::getCurrencyCode)))
                .filter(known -> known.getNumericCode() == number)
                .findFirst()
                .orElseThrow()
                .getCurrencyCode();
    }

    /** Whether a weak currency's newest rates have so few digits that rounding may put them out by a thousandth. */
    public static boolean isCoarse(Series rates) {
        if (rates.isEmpty()) {
            return false;
        }
        Series newest = rates.within(new Window(rates.last().minusMonths(1), rates.last()));
        return newest.mean() < 0.05 && newest.tick() > newest.mean() / 500;
    }

    /** The symbol of the series that prices this currency in another, if they differ. */
    public Optional<String> rateInto(String other) {
        return currency.equals(other) ? Optional.empty() : Optional.of(currency + other + "=X");
    }
}
