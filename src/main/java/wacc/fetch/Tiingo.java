package wacc.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import okhttp3.HttpUrl;
import wacc.calendar.Frequency;
import wacc.fetch.http.FetchException;
import wacc.series.DayRange;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;

/** Tiingo's end-of-day prices for US listings. The key travels in a header, so that no address holds it. */
record Tiingo(Access access) implements Source {
    @Override
    public boolean sendsParts() {
        return true;
    }

    @Override
    public History fetch(String ticker, Optional<LocalDate> since) {
        HttpUrl url = access.address()
                .addPathSegment(ticker)
                .addPathSegment("prices")
                .addQueryParameter("startDate", since.orElse(LocalDate.EPOCH).toString())
                .addQueryParameter("format", "json")
                .addQueryParameter("resampleFreq", "daily")
                .build();
        JsonNode rows = access.getOnce(url, Map.of("Authorization", "Token " + access.secret()))
                .json();
        if (!rows.isArray()) {
            throw new FetchException("reply.error");
        }
        Series splits = column(rows, "splitFactor").map(factor -> factor == 1 || factor <= 0 ? Double.NaN : factor);
        return DayRange.condensed(new History(
                "",
                History.Kind.PRICE,
                Frequency.DAILY,
                "USD",
                Map.of(
                        Field.VALUE,
                        column(rows, "adjClose"),
                        Field.SPLIT,
                        splits,
                        Field.VOLUME,
                        column(rows, "adjVolume"),
                        Field.OPEN,
                        afterSplits(column(rows, "open"), splits),
                        Field.HIGH,
                        afterSplits(column(rows, "high"), splits),
                        Field.LOW,
                        afterSplits(column(rows, "low"), splits),
                        Field.CLOSE,
                        afterSplits(column(rows, "close"), splits),
                        Field.DIVIDEND,
                        afterSplits(column(rows, "divCash").map(cash -> cash == 0 ? Double.NaN : cash), splits))));
    }

    private static Series column(JsonNode rows, String name) {
        Series.Builder column = new Series.Builder();
        for (JsonNode row : rows) {
            if (row.path(name).isNumber() && Double.isFinite(row.path(name).asDouble())) {
                // The stamp is midnight UTC of the trading day: converting its zone would give the day before.
                column.put(
                        LocalDate.parse(row.path("date").asText().replaceFirst("T.*", "")),
                        row.path(name).asDouble());
            }
        }
        return column.build();
    }

    /** Tiingo's closes and dividends are as traded; the cache keeps them per share of today, as Yahoo sends them. */
    private static Series afterSplits(Series traded, Series splits) {
        return traded.mapIndexed(i -> traded.value(i) / splits.productAfter(traded.date(i)));
    }
}
