package wacc.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import wacc.calendar.Frequency;
import wacc.fetch.http.FetchException;
import wacc.files.InputException;
import wacc.series.DayRange;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.text.Words;

/** Yahoo's chart, an unofficial interface: daily prices, index levels and exchange rates. */
record YahooChart(Access access) implements Source {
    private static final Pattern EXCHANGE_RATE = Pattern.compile("([A-Z]{3})([A-Z]{3})=X");

    @Override
    public boolean sendsParts() {
        return true;
    }

    @Override
    public History fetch(String symbol, Optional<LocalDate> since) {
        History sent = request(symbol, since);
        Matcher pair = EXCHANGE_RATE.matcher(symbol);
        if (!pair.matches() || !Quotation.isCoarse(sent.values())) {
            return sent;
        }
        // Yahoo rounds a weak currency's price to four decimals, and has all the digits the other way up.
        try {
            return request((pair.group(2).equals("USD") ? "" : pair.group(2)) + pair.group(1) + "=X", since)
                    .map((field, values) ->
                            field == Field.VALUE || field == Field.CLOSE ? values.map(rate -> 1 / rate) : Series.EMPTY)
                    .withCurrency(pair.group(2));
        } catch (FetchException e) {
            // The rounded rate is named wherever it is used.
            return sent;
        }
    }

    private History request(String symbol, Optional<LocalDate> since) {
        // Days are asked for, since Yahoo's weeks start on whichever day the request does.
        HttpUrl url = access.address()
                .addPathSegment(symbol)
                .addQueryParameter(
                        "period1",
                        Long.toString(since.map(day -> Math.max(0, day.toEpochDay() * 86_400))
                                .orElse(0L)))
                .addQueryParameter(
                        "period2", Long.toString((LocalDate.now(access.clock()).toEpochDay() + 2) * 86_400))
                .addQueryParameter("interval", "1d")
                .addQueryParameter("includePrePost", "false")
                .addQueryParameter("events", "div,splits")
                .build();
        return read(access.getOnce(url, Map.of()).json(), access.clock().instant());
    }

    @Override
    public List<History> recognise(JsonNode reply, String name) {
        return reply.has("chart")
                ? List.of(read(reply, access.clock().instant()).withId(name))
                : List.of();
    }

    static History read(JsonNode reply, Instant now) {
        JsonNode result = reply.path("chart").path("result").path(0);
        JsonNode meta = result.path("meta");
        if (!meta.isObject()) {
            throw new FetchException(
                    "reply.no-chart",
                    InputException.quote(reply.findPath("description").asText()));
        }
        if (!meta.path("dataGranularity").asText("1d").equals("1d")) {
            throw new FetchException(
                    "reply.not-daily", meta.path("dataGranularity").asText());
        }
        JsonNode stamps = result.path("timestamp");
        if (stamps.isEmpty()) {
            throw FetchException.noValues();
        }
        ZoneId zone = ZoneId.of(meta.path("exchangeTimezoneName").asText());
        JsonNode closes = result.path("indicators").path("quote").path(0).path("close");
        JsonNode adjusted = result.path("indicators").path("adjclose").path(0).path("adjclose");
        if (adjusted.isMissingNode()) {
            // Only what pays no dividends can do without an adjusted close.
            if (!Set.of("INDEX", "CURRENCY", "FUTURE")
                    .contains(meta.path("instrumentType").asText())) {
                throw new FetchException("reply.no-adjusted-close");
            }
            adjusted = closes;
        }
        if (adjusted.size() != stamps.size() || closes.size() != stamps.size()) {
            throw new FetchException("reply.uneven");
        }
        LocalDate lastClosed = lastClosedDay(meta, zone, now);
        JsonNode quotes = result.path("indicators").path("quote").path(0);
        Map<Field, Series> fields = new EnumMap<>(Field.class);
        for (Field field : List.of(Field.OPEN, Field.HIGH, Field.LOW, Field.CLOSE, Field.VOLUME)) {
            JsonNode values = quotes.path(Words.of(field));
            if (values.size() == stamps.size()) {
                fields.put(field, column(stamps, values, zone).until(lastClosed));
            }
        }
        fields.computeIfPresent(Field.VOLUME, (field, volumes) -> volumes.isConstant() ? Series.EMPTY : volumes);
        fields.put(Field.VALUE, column(stamps, adjusted, zone).until(lastClosed));
        Series.Builder dividends = new Series.Builder();
        Series.Builder splits = new Series.Builder();
        result.path("events")
                .path("dividends")
                .forEach(event -> dividends.put(
                        day(event.path("date"), zone), event.path("amount").asDouble(Double.NaN)));
        result.path("events")
                .path("splits")
                .forEach(event -> splits.put(
                        day(event.path("date"), zone),
                        event.path("numerator").asDouble(Double.NaN)
                                / event.path("denominator").asDouble(Double.NaN)));
        fields.put(Field.DIVIDEND, dividends.build());
        fields.put(Field.SPLIT, splits.build());
        return DayRange.condensed(new History(
                "", History.Kind.PRICE, Frequency.DAILY, meta.path("currency").asText(""), fields));
    }

    /** A session that is still open has a price, but no close. */
    private static LocalDate lastClosedDay(JsonNode meta, ZoneId zone, Instant now) {
        JsonNode session = meta.path("currentTradingPeriod").path("regular");
        long start = session.path("start").asLong();
        long end = session.path("end").asLong();
        long traded = meta.path("regularMarketTime").asLong(end);
        // A saved reply outlives its session, so a last trade well before the bell counts as open too.
        boolean open = now.getEpochSecond() < end || (traded >= start && traded < end - 900);
        return open ? day(session.path("start"), zone).minusDays(1) : LocalDate.ofInstant(now, zone);
    }

    private static Series column(JsonNode stamps, JsonNode values, ZoneId zone) {
        Series.Builder column = new Series.Builder(stamps.size());
        for (int i = 0; i < stamps.size(); i++) {
            column.put(
                    day(stamps.get(i), zone),
                    values.get(i).isNumber() ? values.get(i).asDouble() : Double.NaN);
        }
        return column.build();
    }

    private static LocalDate day(JsonNode stamp, ZoneId zone) {
        if (!stamp.isNumber()) {
            throw new FetchException("reply.bad-date");
        }
        LocalDateTime local = LocalDateTime.ofInstant(Instant.ofEpochSecond(stamp.asLong()), zone);
        // A bar meant for midnight falls an hour or two short of it where clocks have changed.
        boolean eve = local.getHour() >= 22 && local.getMinute() == 0 && local.getSecond() == 0;
        return local.toLocalDate().plusDays(eve ? 1 : 0);
    }
}
