package wacc.web;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import wacc.capital.Term;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;
import wacc.workbench.Entries;

/**
 * A field of a form, as its template takes it.
 *
 * @param kind {@code text}, {@code number}, {@code date}, {@code area} or {@code select}
 */
public record FormField(
        String name,
        Phrase label,
        String kind,
        String value,
        String unit,
        Phrase help,
        Phrase error,
        List<Option> options) {
    public record Option(String value, Phrase label, boolean selected) {}

    private static FormField of(String kind, Entries entries, String name, Phrase label, Phrase help) {
        return new FormField(
                name, label, kind, entries.all().getOrDefault(name, ""), "", help, entries.faultIn(name), List.of());
    }

    public static FormField text(Entries entries, String name, Phrase label, Phrase help) {
        return of("text", entries, name, label, help);
    }

    public static FormField date(Entries entries, String name, Phrase label, Phrase help) {
        return of("date", entries, name, label, help);
    }

    public static FormField area(Entries entries, String name, Phrase label, Phrase help) {
        return of("area", entries, name, label, help);
    }

    public static FormField number(Entries entries, String name, Phrase label, String unit, Phrase help) {
        return new FormField(
                name,
                label,
                "number",
                entries.all().getOrDefault(name, ""),
                unit,
                help,
                entries.faultIn(name),
                List.of());
    }

    /** The field of a figure, in that figure's unit. */
    public static FormField figure(Entries entries, String name, Term term, Phrase help) {
        return number(entries, name, term.label(), unit(term), help);
    }

    public static String unit(Term term) {
        return term.quantity().isPercent() ? "%" : term.quantity().isAmount() ? "" : "×";
    }

    /** {@code choices} gives each value its label, in order. */
    public static FormField select(
            Entries entries, String name, Phrase label, Phrase help, Map<String, Phrase> choices) {
        return new FormField(
                name,
                label,
                "select",
                entries.text(name),
                "",
                help,
                entries.faultIn(name),
                choices.entrySet().stream()
                        .map(choice -> new Option(
                                choice.getKey(),
                                choice.getValue(),
                                choice.getKey().equals(entries.text(name))))
                        .toList());
    }

    /** Some values with their labels, after an empty one if that has a label. */
    public static Map<String, Phrase> choices(Phrase none, Collection<String> values, Function<String, Phrase> label) {
        Map<String, Phrase> choices = new LinkedHashMap<>();
        if (!none.isEmpty()) {
            choices.put("", none);
        }
        values.forEach(value -> choices.put(value, label.apply(value)));
        return choices;
    }

    /** The same choices by the alphabet of a language, with the empty one first. */
    public static Map<String, Phrase> sorted(Phrase none, Map<String, Phrase> choices, Language language) {
        Function<String, Phrase> label = value -> choices.getOrDefault(value, Phrase.NONE);
        return choices(
                none,
                choices.keySet().stream()
                        .sorted(Comparator.comparing(
                                value -> Words.fold(label.apply(value).in(language))))
                        .toList(),
                label);
    }

    public boolean isLine() {
        return !isArea() && !isSelect();
    }

    public boolean isNumber() {
        return kind.equals("number");
    }

    public boolean isArea() {
        return kind.equals("area");
    }

    public boolean isSelect() {
        return kind.equals("select");
    }

    public String type() {
        return kind.equals("date") ? "date" : "text";
    }
}
