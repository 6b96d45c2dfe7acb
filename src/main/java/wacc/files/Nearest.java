package wacc.files;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.apache.commons.text.similarity.LevenshteinDistance;
import wacc.text.Phrase;
import wacc.text.Words;

/** Suggests what a mistyped word may have meant. */
public final class Nearest {
    private static final Pattern MARK = Pattern.compile("\\d+|\\b\\p{L}\\b");

    private Nearest() {}

    /** The end of an error message: the nearest choice if one is near, else all of them. */
    public static Phrase hint(String word, Collection<String> choices) {
        Function<String, Integer> distance =
                choice -> LevenshteinDistance.getDefaultInstance().apply(Words.key(word), Words.key(choice));
        return choices.stream()
                .sorted()
                .min(Comparator.comparing(distance))
                .filter(choice -> distance.apply(choice) <= Math.max(2, word.length() / 3))
                .map(choice -> Phrase.of("hint.did-you-mean", choice))
                .orElseGet(() ->
                        Phrase.of("hint.choices", choices.stream().limit(40).collect(Collectors.joining(", "))));
    }

    /** Whether a word is near enough to another to be taken for it, if nothing else explains it. */
    public static boolean isNear(String typed, String meant) {
        return new DamerauLevenshteinDistance().apply(Words.key(typed), Words.key(meant))
                <= (meant.length() <= 6 ? 1 : 1 + meant.length() / 5);
    }

    /** Whether one word looks like a slip in typing another: a letter added, lost, changed or swapped for every ten. Names that differ in a number or a lone letter, as zone-a and zone-b do, are meant to. */
    public static boolean isSlip(String typed, String meant) {
        boolean numbered = !typed.equalsIgnoreCase(meant)
                && MARK.matcher(typed)
                        .replaceAll("")
                        .equalsIgnoreCase(MARK.matcher(meant).replaceAll(""));
        return !numbered
                && new DamerauLevenshteinDistance().apply(Words.key(typed), Words.key(meant))
                        <= 1 + meant.length() / 10;
    }

    /** As {@link #hint}, for a long list: up to five choices, those that hold the word or most of it first. */
    public static Phrase few(String word, Collection<String> choices) {
        String typed = Words.key(word);
        ToIntFunction<String> distance = choice -> {
            String key = Words.key(choice);
            return key.contains(typed) || (key.length() > 3 && typed.contains(key))
                    ? 0
                    : Stream.concat(
                                    Stream.of(key),
                                    Arrays.stream(choice.split("[ /]+")).map(Words::key))
                            .mapToInt(part ->
                                    LevenshteinDistance.getDefaultInstance().apply(typed, part))
                            .min()
                            .orElseThrow();
        };
        int least = choices.stream().mapToInt(distance).min().orElse(0);
        return Phrase.of(
                "hint.nearest",
                choices.stream()
                        .filter(choice -> distance.applyAsInt(choice) <= least + Math.min(least, 1))
                        .sorted(Comparator.comparingInt(distance).thenComparing(Comparator.naturalOrder()))
                        .limit(5)
                        .map(InputException::quote)
                        .collect(Collectors.joining(", ")));
    }
}
