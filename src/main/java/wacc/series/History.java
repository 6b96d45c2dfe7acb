package wacc.series;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import wacc.calendar.Frequency;

/**
 * Everything known of one symbol or rate. Weekly and coarser values are dated at their period's end.
 *
 * @param id a market symbol such as {@code FCX}, or {@code source:code} such as {@code fred:DGS10}
 * @param currency as quoted, so possibly a minor unit such as {@code GBp}; empty if unknown
 * @param cells for a table, each figure by {@code ROW/COLUMN}; its values then count the figures of each edition
 */
public record History(
        String id,
        Kind kind,
        Frequency frequency,
        String currency,
        Map<Field, Series> fields,
        Map<String, Series> cells) {
    /** What the values are, which decides the checks that they get. The names are stored in the cache. */
    public enum Kind {
        PRICE,
        RATE,
        AMOUNT,
        /** A publisher's table, in all of its {@link Editions}. */
        TABLE
    }

    public History {
        Map<Field, Series> filled = new EnumMap<>(Field.class);
        fields.forEach((field, series) -> {
            if (!series.isEmpty()) {
                filled.put(field, series);
            }
        });
        fields = Collections.unmodifiableMap(filled);
        Map<String, Series> kept = new TreeMap<>(cells);
        kept.values().removeIf(Series::isEmpty);
        cells = Collections.unmodifiableMap(kept);
    }

    public History(String id, Kind kind, Frequency frequency, String currency, Map<Field, Series> fields) {
        this(id, kind, frequency, currency, fields, Map.of());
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

    /** Where the closes are: they have their own field only if the source sent both them and adjusted prices. */
    public Field closeField() {
        return get(Field.CLOSE).isEmpty() ? Field.VALUE : Field.CLOSE;
    }

    public History with(Field field, Series series) {
        return overlay(new History(id, kind, frequency, currency, Map.of(field, series)));
    }

    /** The fields and then the cells, under the names that a format gives them. */
    public Map<String, Series> columns(Function<Field, String> fieldName, String cellPrefix) {
        Map<String, Series> columns = new LinkedHashMap<>();
        fields.forEach((field, series) -> columns.put(fieldName.apply(field), series));
        cells.forEach((name, series) -> columns.put(cellPrefix + name, series));
        return columns;
    }

    public History withId(String newId) {
        return new History(newId, kind, frequency, currency, fields, cells);
    }

    public History withCurrency(String newCurrency) {
        return new History(id, kind, frequency, newCurrency, fields, cells);
    }

    public History map(BiFunction<Field, Series, Series> change) {
        Map<Field, Series> changed = new EnumMap<>(Field.class);
        fields.forEach((field, series) -> changed.put(field, change.apply(field, series)));
        Map<String, Series> figures = new TreeMap<>(cells);
        figures.replaceAll((name, series) -> change.apply(Field.VALUE, series));
        return new History(id, kind, frequency, currency, changed, figures);
    }

    /** This history with a newer one's values laid over it, field by field. */
    public History overlay(History newer) {
        Map<Field, Series> merged = new EnumMap<>(Field.class);
        merged.putAll(fields);
        newer.fields.forEach((field, series) -> merged.merge(field, series, Series::overlay));
        Map<String, Series> figures = new TreeMap<>(cells);
        newer.cells.forEach((name, series) -> figures.merge(name, series, Series::overlay));
        return new History(id, kind, frequency, newer.currency.isEmpty() ? currency : newer.currency, merged, figures);
    }
}
