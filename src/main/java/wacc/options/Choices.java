package wacc.options;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import wacc.capital.Figure;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.text.Printed;
import wacc.text.Words;

/** The options that a user gave, as they were typed. Each value is known to be well spelt. */
public record Choices(Map<String, List<String>> typed) {
    /** From options by name, as a program or a form gives them. */
    public static Choices of(List<Choice<?>> known, Map<String, String> given) {
        Map<String, List<String>> typed = new HashMap<>();
        new TreeMap<>(given).forEach((name, text) -> {
            Choice<?> option = known.stream()
                    .filter(one -> one.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "flag.unknown",
                            InputException.quote(name),
                            Nearest.hint(name, known.stream().map(Choice::name).toList())));
            List<String> values = option.several() ? List.of(text.split(",", -1)) : List.of(text);
            try {
                values.forEach(value -> Objects.requireNonNull(option.spelling().apply(value)));
            } catch (InputException e) {
                throw new InputException("text.labelled", name, e.reason());
            }
            typed.put(name, values);
        });
        return new Choices(typed);
    }

    public boolean has(Choice<?> option) {
        return typed.containsKey(option.name());
    }

    public <T> List<T> all(Choice<T> option) {
        return typed.getOrDefault(option.name(), List.of()).stream()
                .map(option.spelling())
                .toList();
    }

    /** The value that was given, if one was. */
    public <T> Optional<T> given(Choice<T> option) {
        return all(option).stream().findFirst();
    }

    /** The value that was given, or else the option's usual one. */
    public <T> T get(Choice<T> option) {
        return given(option).or(option::usual).orElseThrow();
    }

    /** A given number as a figure, if it is possible for its term. */
    public Optional<Figure> figure(Choice<Printed> option, Term term) {
        return Spellings.figure(option.flag(), given(option), term);
    }

    /** Those of some options that have a study key and a value, as a study writes them. */
    public Map<String, String> asStudyKeys(List<Choice<?>> options) {
        Map<String, String> keys = new LinkedHashMap<>();
        options.stream()
                .filter(option -> !option.studyKey().isEmpty()
                        && (has(option) || option.usual().isPresent()))
                .forEach(option -> {
                    Object value = get(option);
                    keys.put(
                            option.studyKey(),
                            value instanceof Enum<?> word
                                    ? Words.of(word)
                                    : value instanceof Printed number ? number.text() : value.toString());
                });
        return keys;
    }
}
