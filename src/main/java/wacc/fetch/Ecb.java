package wacc.fetch;

import java.time.LocalDate;
import java.util.Optional;
import wacc.fetch.http.Endpoint;
import wacc.fetch.http.FetchException;
import wacc.fetch.http.Http;
import wacc.files.Sheets;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.series.Series;

/** The European Central Bank's reference rates, crossed: {@code GBPUSD} is dollars for a pound. */
record Ecb(Http http, Endpoint endpoint) implements Source {
    @Override
    public History fetch(String pair, Optional<LocalDate> since) {
        if (!pair.matches("[A-Z]{6}")) {
            throw new FetchException("name two currencies, as in ecb:GBPUSD");
        }
        Columns table = Columns.find(
                        Sheets.open(http.get(endpoint, endpoint.url()).content()), row -> Columns.dateColumn(row) >= 0)
                .orElseThrow(() -> new FetchException("the reply is not the table that this source sends"));
        String from = pair.substring(0, 3);
        String into = pair.substring(3);
        Series rates = from.equals("EUR")
                ? perEuro(table, into)
                : into.equals("EUR")
                        ? perEuro(table, from).map(rate -> 1 / rate)
                        : perEuro(table, into).combine(perEuro(table, from), (wanted, held) -> wanted / held);
        return History.ofPrices(pair, Frequency.DAILY, rates).withCurrency(into);
    }

    private static Series perEuro(Columns table, String currency) {
        return table.read("ecb:", currency, Optional.empty()).stream()
                .findFirst()
                .orElseThrow(() -> new FetchException("the ECB has no rate for " + currency))
                .values();
    }
}
