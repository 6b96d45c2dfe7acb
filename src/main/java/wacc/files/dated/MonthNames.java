package wacc.files.dated;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import wacc.text.Words;

/** The months by name, in the languages of the main exchanges. */
final class MonthNames {
    /** Loading the JDK's names takes longer than reading most files, so the commonest are tried first. */
    private static final List<String> COMMON = List.of(
            "january enero",
            "february febrero",
            "march marzo mrz",
            "april abril",
            "may mayo",
            "june junio",
            "july julio",
            "august agosto",
            "september septiembre setiembre",
            "october octubre",
            "november noviembre",
            "december diciembre");

    private static final String LANGUAGES =
            "pt fr de de-AT it nl ca sv da no fi pl cs hu ro tr el ru uk id ms he ar hi";

    private MonthNames() {}

    /** The month that a folded word names or abbreviates, from 1; 0 for a weekday; empty for any other word. */
    static Optional<Integer> find(String word) {
        for (int month = 0; month < 12 && word.length() >= 3; month++) {
            if ((" " + COMMON.get(month)).contains(" " + word)) {
                return Optional.of(month + 1);
            }
        }
        // A word that is one month in one language and another in a second is no month.
        Set<Integer> months = Jdk.NAMES.containsKey(word) || word.length() < 3
                ? Jdk.NAMES.getOrDefault(word, Set.of())
                : Jdk.NAMES.subMap(word, word + Character.MAX_VALUE).values().stream()
                        .flatMap(Set::stream)
                        .collect(Collectors.toSet());
        return months.stream()
                .max(Integer::compare)
                .filter(any -> months.stream().filter(month -> month > 0).count() < 2);
    }

    private static final class Jdk {
        static final NavigableMap<String, Set<Integer>> NAMES = load();

        private static NavigableMap<String, Set<Integer>> load() {
            NavigableMap<String, Set<Integer>> names = new TreeMap<>();
            BiConsumer<String, Integer> add =
                    (name, month) -> names.computeIfAbsent(Words.letters(name), any -> new HashSet<>())
                            .add(month);
            for (String language : LANGUAGES.split(" ", -1)) {
                Locale locale = Locale.forLanguageTag(language);
                for (TextStyle style : List.of(
                        TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
                    Arrays.stream(Month.values())
                            .forEach(month -> add.accept(month.getDisplayName(style, locale), month.getValue()));
                    Arrays.stream(DayOfWeek.values()).forEach(day -> add.accept(day.getDisplayName(style, locale), 0));
                }
            }
            return names;
        }
    }
}
