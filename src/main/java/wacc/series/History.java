package wacc.series;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Everything known of one symbol or rate. Weekly and coarser values are dated at their period's end.
 *
 * @param id a market symbol such as {@code FCX}, or {@code source:code} such as {@code fred:DGS10}
 * @param currency as quoted, so possibly a minor unit such as {@code GBp}; empty if unknown
 */
public record History(String id, Kind kind, Frequency frequency, String currency, Map<Field, Series> fields) {
    /** What the values are, which decides the checks that they get. The names are stored in the cache. */
    public enum Kind {
        PRICE,
        RATE,
        AMOUNT
    }

    public History {
        Map<Field, Series> filled = new EnumMap<>(Field.class);
        fields.forEach((field, series) -> {
            if (!series.isEmpty()) {
                filled.put(field, series);
            }
        });
        fields = Collections.unmodifiableMap(filled);
    }

    public static History ofRates(String id, Frequency frequency, Series values) {
        return new History(id, Kind.RATE, frequency, "", Map.of(Field.VALUE, values));
    }

    public static History ofPrices(String id, Frequency frequency, Series values) {
        return new History(id, Kind.PRICE, frequency, "", Map.of(Field.VALUE, values));
    }

    public Series values() {
        return get(Field.VALUE);
    }

    public Series get(Field field) {
        return fields.getOrDefault(field, Series.EMPTY);
    }

    public History with(Field field, Series series) {
        return overlay(new History(id, kind, frequency, currency, Map.of(field, series)));
    }

    public History withId(String newId) {
        return new History(newId, kind, frequency, currency, fields);
    }

    public History withCurrency(String newCurrency) {
        return new History(id, kind, frequency, newCurrency, fields);
    }

    public History map(BiFunction<Field, Series, Series> change) {
        Map<Field, Series> changed = new EnumMap<>(Field.class);
        fields.forEach((field, series) -> changed.put(field, change.apply(field, series)));
        return new History(id, kind, frequency, currency, changed);
    }

    /** This history with a newer one's values laid over it, field by field. */
    public History overlay(History newer) {
        Map<Field, Series> merged = new EnumMap<>(Field.class);
        merged.putAll(fields);
        newer.fields.forEach((field, series) -> merged.merge(field, series, Series::overlay));
        return new History(id, kind, frequency, newer.currency.isEmpty() ? currency : newer.currency, merged);
    }
}
