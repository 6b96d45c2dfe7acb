package wacc.fetch;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.calendar.Frequency;
import wacc.files.Config;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.series.Editions;
import wacc.series.SeriesId;
import wacc.text.Phrase;

/**
 * What the program knows of a source without asking it: the part of its entry in the shipped {@code sources.yaml} that
 * a user's file cannot change, so that a pack means the same on every machine.
 */
public record Descriptor(Node entry) {
    /** Read only when a name has a prefix, so that a beta from two files need not wait for it. */
    private static final class Shipped {
        static final Map<String, Descriptor> BY_PREFIX = new LinkedHashMap<>();

        static {
            for (Node entry :
                    Yaml.read(Config.shipped("sources.yaml")).get("sources").entries()) {
                entry.find("prefixes")
                        .map(all -> all.items().stream().map(Node::text).toList())
                        .orElse(List.of(entry.key()))
                        .forEach(prefix -> BY_PREFIX.put(prefix, new Descriptor(entry)));
            }
        }
    }

    /** Every source, under each prefix of its series' names, in the order of the file. */
    static Map<String, Descriptor> byPrefix() {
        return Collections.unmodifiableMap(Shipped.BY_PREFIX);
    }

    static Optional<Descriptor> of(SeriesId series) {
        return Optional.ofNullable(Shipped.BY_PREFIX.get(series.prefix()));
    }

    /** The same for a name that may be a market symbol, whose source says nothing that its signs do not. */
    private static Optional<Descriptor> ofPrefixed(SeriesId series) {
        return series.prefix().isEmpty() ? Optional.empty() : of(series);
    }

    public static SeriesId.Kind kindOf(String name) {
        SeriesId series = SeriesId.of(name);
        return ofPrefixed(series)
                .flatMap(source -> source.matching("kinds", series.code()).or(() -> source.entry.find("kind")))
                .map(kind -> kind.choice(SeriesId.Kind.class))
                .orElseGet(series::kindBySigns);
    }

    /** The figure of a publisher's table that a name stands for; empty for a plain series. */
    public static Optional<Editions.Address> tableFigure(String name) {
        return Editions.Address.of(name).filter(figure -> kindOf(figure.table()) == SeriesId.Kind.TABLE);
    }

    /** How often a series' source publishes, if that is less often than the series has values. */
    public static Optional<Frequency> publication(String name) {
        return ofPrefixed(SeriesId.of(name))
                .flatMap(source -> source.entry.find("published"))
                .map(pace -> pace.choice(Frequency.class));
    }

    /** The currency of a series of yields or of an index, where its source's entry says. */
    public static Optional<String> currencyOf(String name) {
        SeriesId series = SeriesId.of(name);
        return ofPrefixed(series)
                .flatMap(source -> source.matching("currency", series.code()))
                .map(Node::text);
    }

    /** What a well-known series is called. */
    public static Optional<Phrase> titleOf(String name) {
        SeriesId series = SeriesId.of(name);
        return of(series)
                .flatMap(source -> source.entry.find("names"))
                .flatMap(names -> names.find(series.code()))
                .map(Node::phrase);
    }

    /** The series that stands in for one of this source's, where a rule gives its name. */
    Optional<String> second(String name) {
        return matching("second", name).map(rule -> name.replaceFirst("^(?:" + rule.key() + ")$", rule.text()));
    }

    /** The prefix of a source of the same series that is asked first, if the user has its key. */
    Optional<String> keyedTwin() {
        return entry.find("keyed_twin").map(Node::text);
    }

    private Optional<Node> matching(String rules, String text) {
        return entry.find(rules)
                .flatMap(all -> all.entries().stream()
                        .filter(rule -> text.matches(rule.key()))
                        .findFirst());
    }

    Source open(Access access) {
        try {
            return Class.forName(Source.class.getPackageName() + "."
                            + entry.get("class").text())
                    .asSubclass(Source.class)
                    .getDeclaredConstructor(Access.class)
                    .newInstance(access);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The class of the source " + entry.key() + " cannot be made", e);
        }
    }
}
