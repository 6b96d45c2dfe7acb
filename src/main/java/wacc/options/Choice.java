package wacc.options;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import wacc.files.yaml.Node;
import wacc.text.Words;

/**
 * One choice that a user can make.
 *
 * @param name its flag without the dashes, which is also its name in the Java API
 * @param label what its value looks like, or its words with bars between; empty for a switch, which takes no value
 * @param usual its value if none is given
 * @param studyKey its key under a study's {@code beta}; empty if a study says it otherwise
 * @param count how many values it takes
 */
public record Choice<T>(
        String name,
        String label,
        Function<String, T> spelling,
        String help,
        Optional<T> usual,
        String studyKey,
        Count count) {
    /** Several values have commas between them. */
    public enum Count {
        ONE,
        /** Each value gives a result of its own. If the flag is given twice, the last counts. */
        ALTERNATIVES,
        /** All the values apply together, and the flag may be repeated. */
        MANY
    }

    static <T> Choice<T> of(String name, String label, Function<String, T> spelling, String help) {
        return new Choice<>(name, label, spelling, help, Optional.empty(), "", Count.ONE);
    }

    static Choice<String> text(String name, String label, String help) {
        return of(name, label, text -> text, help);
    }

    static <E extends Enum<E>> Choice<E> word(String name, Class<E> type, String help) {
        return of(name, String.join("|", Words.all(type)), text -> Spellings.word(type, text), help);
    }

    Choice<T> orElse(T value) {
        return new Choice<>(name, label, spelling, help, Optional.of(value), studyKey, count);
    }

    Choice<T> inStudies(String key) {
        return new Choice<>(name, label, spelling, help, usual, key, count);
    }

    Choice<T> repeatable() {
        return new Choice<>(name, label, spelling, help, usual, studyKey, Count.MANY);
    }

    Choice<T> withAlternatives() {
        return new Choice<>(name, label, spelling, help, usual, studyKey, Count.ALTERNATIVES);
    }

    /** The values in what a user typed. */
    public List<T> read(String text) {
        return count == Count.ONE
                ? List.of(spelling.apply(text))
                : Arrays.stream(text.split(",", -1))
                        .map(String::strip)
                        .map(spelling)
                        .toList();
    }

    public String flag() {
        return "--" + name;
    }

    /** What a study's settings choose, of an option that takes one of some words. */
    public Optional<T> in(Node settings) {
        return settings.find(studyKey).map(word -> spelling.apply(word.oneOf(List.of(label.split("\\|", -1)))));
    }
}
