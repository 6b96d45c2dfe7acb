package wacc.fetch;

import java.time.LocalDate;
import java.util.Optional;
import wacc.calendar.Frequency;
import wacc.fetch.http.FetchException;
import wacc.fetch.tables.Columns;
import wacc.files.Sheets;
import wacc.series.History;
import wacc.series.Series;

/** The European Central Bank's reference rates, crossed: {@code GBPUSD} is dollars for a pound. */
record Ecb(Access access) implements Source {
    @Override
    public History fetch(String pair, Optional<LocalDate> since) {
        if (!pair.matches("[A-Z]{6}")) {
            throw new FetchException("ecb.two-currencies");
        }
        Columns table = Columns.dated(
                        Sheets.open(access.get(access.endpoint().url()).content()), any -> true)
                .orElseThrow(() -> new FetchException("reply.other-table"));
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
                .orElseThrow(() -> new FetchException("ecb.no-rate", currency))
                .values();
    }
}
