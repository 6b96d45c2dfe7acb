package wacc.files.dated;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.calendar.Frequency;
import wacc.diagnostic.Diagnostic;
import wacc.series.Field;
import wacc.series.Series;
import wacc.text.Phrase;

/**
 * The values of a dated table, by symbol and field, on the days as written.
 *
 * @param rows for each symbol, every day that has a row, with or without a value
 * @param declared the frequency, where the dates name whole months or years
 */
public record Dated(
        Map<String, Map<Field, Series>> values,
        Map<String, Series> rows,
        Optional<Frequency> declared,
        Phrase dialect,
        List<Diagnostic> warnings) {
    /** With the series of another date column. */
    Dated and(Dated other) {
        Map<String, Map<Field, Series>> allValues = new LinkedHashMap<>(values);
        other.values.forEach(allValues::putIfAbsent);
        Map<String, Series> allRows = new HashMap<>(other.rows);
        allRows.putAll(rows);
        return new Dated(
                allValues,
                allRows,
                declared.filter(any -> declared.equals(other.declared)),
                dialect,
                Stream.concat(warnings.stream(), other.warnings.stream())
                        .distinct()
                        .toList());
    }
}
