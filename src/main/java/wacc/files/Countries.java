package wacc.files;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** {@code countries.csv}: each country's ISO codes and names, with the other names that sources give it. */
public final class Countries {
    /**
     * A country.
     *
     * @param embi its column in the workbook of EMBI spreads; empty if it has none
     * @param bondYield the series of its government's ten-year yield in its own currency; empty if none is known
     */
    public record Country(String code, Phrase name, String embi, String bondYield) {
        /** Where Java's table is out of date, or names a currency that is the dollar in all but name. */
        private static final Map<String, String> CURRENCIES = Map.of("SV", "USD", "PA", "USD", "BG", "EUR");

        /** The ISO 4217 code of its currency today; empty if it does not. An emirate has its federation's. */
        public String currency() {
            if (CURRENCIES.containsKey(code)) {
                return CURRENCIES.get(code);
            }
            return !code.matches("[A-Z]{2}(-.*)?")
                            || !Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2)
                                    .contains(code.substring(0, 2))
                    ? ""
                    : Optional.ofNullable(Currency.getInstance(new Locale.Builder()
                                    .setRegion(code.substring(0, 2))
                                    .build()))
                            .map(Currency::getCurrencyCode)
                            .orElse("");
        }
    }

    private final Map<String, Country> byKey = new HashMap<>();
    private final Set<String> names = new TreeSet<>();

    /** A user's file adds to the shipped one, and wins over it. */
    public Countries(Config config) {
        for (Path file : config.copies("countries.csv")) {
            Table table = Table.read(file, "code", "name");
            for (Row row : table.rows()) {
                Map<String, String> translations = Language.codes().stream()
                        .filter(language -> !table.text(row, "name_" + language).isEmpty())
                        .collect(Collectors.toMap(
                                language -> language, language -> table.text(row, "name_" + language)));
                String code = table.requiredText(row, "code");
                Country country = byKey.computeIfAbsent(
                        key(code),
                        any -> new Country(
                                code,
                                Phrase.translated(table.requiredText(row, "name"), translations),
                                table.text(row, "embi"),
                                table.text(row, "yield")));
                names.add(table.text(row, "name"));
                names.addAll(translations.values());
                Stream.of(
                                List.of(table.text(row, "code3"), table.text(row, "name")),
                                translations.values(),
                                List.of(table.text(row, "also").split("\\|", -1)))
                        .flatMap(Collection::stream)
                        .filter(name -> !name.isEmpty())
                        .forEach(name -> byKey.putIfAbsent(key(name), country));
            }
        }
    }

    private static String key(String name) {
        return Words.key(name.replace("&", "and"));
    }

    public Optional<Country> find(String name) {
        return Optional.ofNullable(byKey.get(key(name)));
    }

    /** The country of a source's row. One that is not listed goes by the source's name for it. */
    public Country orNamed(String name) {
        return find(name).orElseGet(() -> new Country(name, Phrase.same(name), "", ""));
    }

    /** Each country once, in no order. */
    public List<Country> all() {
        return byKey.values().stream().distinct().toList();
    }

    /** In every language. */
    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }
}
