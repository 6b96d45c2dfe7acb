package wacc.study.write;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import wacc.files.Config;
import wacc.files.InputException;
import wacc.files.Table;

/** {@code markets.csv}: the country and the index that go with a symbol's suffix. */
final class Markets {
    record Market(String country, String index) {}

    private final Map<String, Market> bySuffix = new HashMap<>();

    /** A user's file adds to the shipped one, and wins over it. */
    Markets(Config config) {
        for (Path file : config.copies("markets.csv")) {
            Table table = Table.read(file, "suffix", "country", "index");
            table.rows()
                    .forEach(row -> bySuffix.putIfAbsent(
                            table.text(row, "suffix").replace(".", "").toUpperCase(Locale.ROOT),
                            new Market(table.requiredText(row, "country"), table.requiredText(row, "index"))));
        }
    }

    /** The country of symbols without a suffix. */
    String home() {
        return of("").country;
    }

    Market of(String symbol) {
        String suffix = symbol.contains(".") ? symbol.substring(symbol.lastIndexOf('.') + 1) : "";
        return Optional.ofNullable(bySuffix.get(suffix.toUpperCase(Locale.ROOT)))
                .orElseThrow(() -> new InputException("estimate.unknown-suffix", InputException.quote(symbol)));
    }
}
