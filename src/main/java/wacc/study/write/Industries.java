package wacc.study.write;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import wacc.files.Config;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.Row;
import wacc.files.Table;
import wacc.series.Editions;
import wacc.text.Phrase;

/** {@code industries.csv}: the Spanish and everyday names of Damodaran's industries. */
public final class Industries {
    private final Map<String, String> byOtherName = new HashMap<>();
    private final Set<String> financial = new HashSet<>();
    private final Map<String, String> firstOtherNames = new TreeMap<>();

    /** A user's file adds to the shipped one, and wins over it. */
    public Industries(Config config) {
        for (Path file : config.copies("industries.csv")) {
            Table table = Table.read(file, "name", "also");
            for (Row row : table.rows()) {
                String name = table.requiredText(row, "name");
                firstOtherNames.putIfAbsent(name, table.text(row, "also").split("\\|", -1)[0]);
                Arrays.stream(table.text(row, "also").split("\\|", -1))
                        .forEach(other -> byOtherName.putIfAbsent(Editions.key(other), name));
                if (table.text(row, "financial").equalsIgnoreCase("yes")) {
                    financial.add(Editions.key(name));
                }
            }
        }
    }

    /** The industry that a name means, among some. His own names come first. Where there are none to choose from, any name will do. */
    public String find(String name, List<String> among) {
        String meant = byOtherName.getOrDefault(Editions.key(name), name);
        return among.isEmpty()
                ? meant
                : Stream.of(name, meant)
                        .flatMap(wanted ->
                                among.stream().filter(row -> Editions.key(row).equals(Editions.key(wanted))))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "estimate.no-such",
                                Phrase.of("estimate.industry"),
                                InputException.quote(name),
                                Nearest.few(name, among),
                                Phrase.of("estimate.see-industries")));
    }

    /** Each industry by Damodaran's name, with its title. The first of its other names is the Spanish one. */
    public Map<String, Phrase> titles() {
        Map<String, Phrase> titles = new LinkedHashMap<>();
        firstOtherNames.forEach((name, other) -> titles.put(
                name, Phrase.translated(name, other.isEmpty() ? Map.of() : Map.of("es", other + " (" + name + ")"))));
        return titles;
    }

    /** Whether it is one of banks or insurers, whose debt is their raw material. */
    public boolean isFinancial(String name) {
        return financial.contains(Editions.key(name));
    }
}
