package wacc.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import okhttp3.HttpUrl;
import wacc.calendar.Frequency;
import wacc.series.Field;
import wacc.series.Filed;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;

/** A firm's total debt, cash, share count or market capitalisation from Yahoo, dated at its period's end: Yahoo gives no filing date. */
record YahooFundamentals(Access access) implements Source {
    @Override
    public History fetch(String symbol, Optional<LocalDate> since) {
        HttpUrl url = access.address()
                .addPathSegment(symbol)
                .addQueryParameter("symbol", symbol)
                .addQueryParameter(
                        "type",
                        "annualTotalDebt,quarterlyTotalDebt,annualOrdinarySharesNumber,quarterlyOrdinarySharesNumber,annualCashAndCashEquivalents,quarterlyCashAndCashEquivalents,quarterlyMarketCap,trailingMarketCap")
                // No client is known to ask from earlier than the end of 2016.
                .addQueryParameter(
                        "period1", Long.toString(LocalDate.of(2016, 12, 31).toEpochDay() * 86_400))
                .addQueryParameter(
                        "period2", Long.toString((LocalDate.now(access.clock()).toEpochDay() + 2) * 86_400))
                .build();
        JsonNode reply = access.get(url).json();
        Filed item = access.filed();
        String name = switch (item) {
            case DEBT -> "TotalDebt";
            case SHARES -> "OrdinarySharesNumber";
            case CASH -> "CashAndCashEquivalents";
            case CAP -> "MarketCap";
        };
        Series.Builder amounts = new Series.Builder();
        Series.Builder currencies = new Series.Builder();
        // The trailing figure is new every night, so it is kept only for a firm that has no other.
        boolean quarterly = item != Filed.CAP
                || reply.findValues("quarterly" + name).stream().anyMatch(all -> !all.isEmpty());
        for (String type : quarterly ? List.of("quarterly" + name, "annual" + name) : List.of("trailing" + name)) {
            for (JsonNode result : reply.path("timeseries").path("result")) {
                for (JsonNode point : result.path(type)) {
                    JsonNode amount = point.path("reportedValue").path("raw");
                    if (amount.isNumber()) {
                        LocalDate end = LocalDate.parse(point.path("asOfDate").asText());
                        amounts.put(end, amount.asDouble());
                        if (item != Filed.SHARES) {
                            currencies.put(
                                    end,
                                    Quotation.number(Quotation.of(
                                                    point.path("currencyCode").asText())
                                            .currency()));
                        }
                    }
                }
            }
        }
        return new History(
                "",
                History.Kind.AMOUNT,
                Frequency.QUARTERLY,
                "",
                Map.of(Field.VALUE, amounts.build(), Field.CURRENCY, currencies.build()));
    }
}
