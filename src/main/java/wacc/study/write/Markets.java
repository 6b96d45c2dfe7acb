package wacc.study.write;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import wacc.files.Config;
import wacc.files.InputException;
import wacc.files.Row;
import wacc.files.Table;

/** {@code markets.csv}: the country and the index that go with a symbol's suffix. */
public final class Markets {
    /** {@code standIns} may serve in turn where the index has no history. */
    public record Market(String country, String index, List<String> standIns) {}

    /** By the name that Damodaran's list of firms gives an exchange. */
    private final Map<String, String> suffixes = new HashMap<>();

    private final Map<String, Market> bySuffix = new HashMap<>();

    /** A user's file adds to the shipped one, and wins over it. */
    public Markets(Config config) {
        for (Path file : config.copies("markets.csv")) {
            Table table = Table.read(file, "suffix", "country", "index");
            for (Row row : table.rows()) {
                String suffix = table.text(row, "suffix").replace(".", "").toUpperCase(Locale.ROOT);
                bySuffix.putIfAbsent(
                        suffix,
                        new Market(
                                table.requiredText(row, "country"),
                                table.requiredText(row, "index"),
                                words(table.text(row, "stand_ins"))));
                words(table.text(row, "exchanges")).forEach(exchange -> suffixes.putIfAbsent(exchange, suffix));
            }
        }
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" +", -1));
    }

    /** Whether a symbol is the index of some exchange, or stands in for one. */
    public boolean isIndex(String symbol) {
        return bySuffix.values().stream()
                .anyMatch(market -> market.index.equals(symbol) || market.standIns.contains(symbol));
    }

    /** Those that may stand in for an index. */
    List<String> standIns(String index) {
        return bySuffix.values().stream()
                .filter(market -> market.index.equals(index))
                .flatMap(market -> market.standIns.stream())
                .distinct()
                .toList();
    }

    /** Yahoo's symbol for a listing such as {@code TSX:TECK.B}. It is empty for an unknown exchange, and where Yahoo names stocks otherwise. */
    public Optional<String> symbol(String listing) {
        String[] parts = listing.split(":", 2);
        return Optional.ofNullable(parts.length < 2 ? null : suffixes.get(parts[0]))
                .flatMap(suffix -> {
                    String ticker = parts[1].strip().replaceFirst("\\.$", "");
                    boolean numbered = ticker.matches("\\d+");
                    String own = switch (suffix) {
                        case "HK" -> numbered ? "0".repeat(Math.max(0, 4 - ticker.length())) + ticker : "";
                        case "KS", "KQ" -> ticker.replaceFirst("^A", "");
                        case "MX" -> ticker.replaceAll("[ *]", "");
                        case "KL" -> numbered ? ticker : "";
                        case "BO" -> numbered ? "" : ticker;
                        default -> ticker.replaceAll("[. ]", "-");
                    };
                    return own.isEmpty() ? Optional.empty() : Optional.of(suffix.isEmpty() ? own : own + "." + suffix);
                });
    }

    /** The country of symbols without a suffix. */
    String home() {
        return of("").country;
    }

    Market of(String symbol) {
        return find(symbol)
                .orElseThrow(() -> new InputException("estimate.unknown-suffix", InputException.quote(symbol)));
    }

    public Optional<Market> find(String symbol) {
        String suffix = symbol.contains(".") ? symbol.substring(symbol.lastIndexOf('.') + 1) : "";
        return Optional.ofNullable(bySuffix.get(suffix.toUpperCase(Locale.ROOT)));
    }
}
