package wacc.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import okhttp3.HttpUrl;
import wacc.calendar.Frequency;
import wacc.files.Cell;
import wacc.files.DecimalMark;
import wacc.files.Numbers;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unit;

/** FRED's keyed interface. It takes its key only in the address, which no message quotes.  */
record FredApi(Access access) implements Source {
    @Override
    public boolean sendsParts() {
        return true;
    }

    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        Optional<Unit> unit = access.settings().endpoint("fred").unit(code);
        HttpUrl.Builder url = access.address()
                .addQueryParameter("series_id", code)
                .addQueryParameter("api_key", access.secret())
                .addQueryParameter("file_type", "json");
        since.ifPresent(day -> url.addQueryParameter("observation_start", day.toString()));
        Series.Builder builder = new Series.Builder();
        for (JsonNode row : access.getOnce(url.build(), Map.of()).json().path("observations")) {
            Numbers.read(Cell.of(row.path("value").asText()), DecimalMark.POINT)
                    .ifPresent(number -> builder.put(
                            LocalDate.parse(row.path("date").asText()),
                            unit.orElse(Unit.FRACTION).toFraction(number.value())));
        }
        Series dated = builder.build();
        Frequency frequency = Frequency.of(dated.days());
        Series values = dated.lastBy(frequency);
        return unit.isPresent() ? History.ofRates(code, frequency, values) : History.ofPrices(code, frequency, values);
    }
}
