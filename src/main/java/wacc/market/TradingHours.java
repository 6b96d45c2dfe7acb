package wacc.market;

import java.util.Arrays;
import java.util.stream.Stream;

/** When in the day a market trades, as far as its currency tells. Markets of two regions close four hours apart or more. */
enum TradingHours {
    AMERICAS("USD CAD MXN BRL CLP COP PEN ARS UYU CRC HNL GTQ DOP JMD BOB PYG"),
    EUROPE_AND_AFRICA("EUR GBP CHF SEK NOK DKK ISK PLN CZK HUF RON TRY RUB ILS SAR AED QAR KWD EGP MAD NGN KES ZAR"),
    ASIA_AND_PACIFIC("JPY CNY HKD TWD KRW SGD MYR THB IDR PHP VND INR PKR BDT LKR AUD NZD");

    private final String currencies;

    TradingHours(String currencies) {
        this.currencies = currencies;
    }

    static boolean areDistant(String currency, String other) {
        return Stream.of(currency, other)
                        .flatMap(code -> Arrays.stream(values()).filter(region -> region.currencies.contains(code)))
                        .distinct()
                        .count()
                > 1;
    }
}
