package wacc.files;

import java.util.Collection;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import wacc.text.Words;

/** Suggests what a mistyped word may have meant. */
public final class Nearest {
    private Nearest() {}

    /** The end of an error message: the nearest choice if one is near, else all of them. */
    public static String hint(String word, Collection<String> choices) {
        Function<String, Integer> distance =
                choice -> LevenshteinDistance.getDefaultInstance().apply(Words.key(word), Words.key(choice));
        return choices.stream()
                .sorted()
                .min(Comparator.comparing(distance))
                .filter(choice -> distance.apply(choice) <= Math.max(2, word.length() / 3))
                .map(choice -> "did you mean \"" + choice + "\"?")
                .orElseGet(
                        () -> "the choices are: " + choices.stream().limit(40).collect(Collectors.joining(", ")));
    }
}
