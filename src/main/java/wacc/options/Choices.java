package wacc.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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

            try {
                option.read(text);
            } catch (InputException e) {
                throw new InputException("text.labelled", name, e.reason());
            }
            typed.put(name, List.of(text));
        });
        return new Choices(typed);
    }

    public boolean has(Choice<?> option) {
        return typed.containsKey(option.name());
    }

    public <T> List<T> all(Choice<T> option) {
        List<T> values = new ArrayList<>();
        for (String text : typed.getOrDefault(option.name(), List.of())) {
            values.addAll(option.read(text));
        }
        return values;
    }

    /** The distinct values that were given, or else some usual ones. */
    public <T> List<T> allOr(Choice<T> option, List<T> usual) {
        return has(option) ? List.copyOf(new LinkedHashSet<>(all(option))) : usual;
    }

    /** The value that was given, if one was. */
    public <T> Optional<T> given(Choice<T> option) {
        List<T> values = all(option);
        if (values.size() > 1) {
            throw new InputException("flag.one-value", option.flag());
        }
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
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
                        && (has(option) || (option.usual().isPresent() && !option.equals(BetaOptions.PRICES))))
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
