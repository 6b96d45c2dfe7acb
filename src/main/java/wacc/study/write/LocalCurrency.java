package wacc.study.write;

import java.util.Optional;
import wacc.files.Countries;
import wacc.files.InputException;
import wacc.market.MarketProxy;
import wacc.series.Editions;

/**
 * The currency in which one country's WACC is also given.
 *
 * @param area the row of the IMF's table that has its inflation
 * @param bondYield the series of a ten-year yield in it; empty if none is known
 * @param issuer the country whose default spread that yield holds; empty if it holds none
 */
record LocalCurrency(String code, String area, String bondYield, String issuer) {
    private static final String EURO_YIELD = "ecb-curve:10y";

    /** {@code wanted} is {@code local} or a currency's code. */
    static LocalCurrency of(String wanted, Countries.Country country, Countries known) {
        if (wanted.equals(MarketProxy.LOCAL)) {
            return of(country);
        }
        if (wanted.equals("EUR")) {
            return new LocalCurrency(wanted, Editions.EURO_AREA, EURO_YIELD, "");
        }
        // A currency's code starts with its country's, unless several countries share it.
        return known.find(wanted.substring(0, 2))
                .or(() -> Optional.of(country))
                .filter(issuer -> issuer.currency().equals(wanted))
                .map(LocalCurrency::of)
                .orElseThrow(() -> new InputException("estimate.no-currency", wanted));
    }

    private static LocalCurrency of(Countries.Country country) {
        if (country.currency().equals("USD")) {
            // A second rate in dollars would contradict the first.
            return new LocalCurrency("USD", "US", "", "");
        }
        if (country.currency().equals("EUR")) {
            // A member's own yield holds a spread that the market sets, which can be far from that of its rating.
            return new LocalCurrency("EUR", country.code(), EURO_YIELD, "");
        }
        return new LocalCurrency(
                country.currency(),
                country.code().replaceFirst("^([A-Z]{2})-.*", "$1"),
                country.bondYield(),
                country.code());
    }
}
