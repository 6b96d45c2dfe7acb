package wacc.market;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import wacc.checks.Rulings;
import wacc.series.History;
import wacc.series.Memo;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** A series as it was asked for: its first source, and others that serve only where the first cannot. */
public final class Feed {
    private final String id;
    private final Optional<Checked> first;
    private final Supplier<List<Checked>> seconds;
    private final Memo memo = new Memo();

    Feed(String id, Optional<Checked> first, Supplier<List<Checked>> seconds) {
        this.id = id;
        this.first = first;
        this.seconds = seconds;
    }

    /** A series from a file, which has no second source. */
    public static Feed of(History history, Rulings rulings) {
        return new Feed(
                history.id(), Optional.of(new Checked(history, Optional.empty(), Optional.empty(), rulings)), List::of);
    }

    public String id() {
        return id;
    }

    public Optional<Checked> first() {
        return first;
    }

    private List<Checked> seconds() {
        return memo.once("seconds", seconds);
    }

    /** The sources that are at hand. */
    public Stream<Checked> sources() {
        return Stream.concat(first.stream(), seconds().stream());
    }

    /** The same series, in a currency that the user states where its source does not. */
    public Feed quotedIn(String currency) {
        return new Feed(
                id,
                first.map(source -> source.orQuotedIn(currency)),
                () -> seconds().stream()
                        .map(source -> source.orQuotedIn(currency))
                        .toList());
    }

    /** Uses the first source, or the second if that makes the result {@link Unavailable}. */
    public <T> T read(Function<Checked, T> use) {
        try {
            return use.apply(first.orElseThrow(this::missing));
        } catch (Unavailable one) {
            Set<Phrase> reasons = new LinkedHashSet<>(List.of(one.reason()));
            for (Checked other : seconds()) {
                try {
                    return use.apply(other);
                } catch (Unavailable two) {
                    reasons.add(two.reason());
                }
            }
            throw reasons.size() == 1 ? one : new Unavailable(Phrase.join("; ", reasons));
        }
    }

    /** The first source that reaches a date, or else the one that ends last. */
    public Checked reaching(LocalDate date) {
        return first.filter(source -> source.reaches(date))
                .or(() -> seconds().stream()
                        .filter(source -> source.reaches(date))
                        .findFirst())
                .or(() -> sources()
                        .filter(source -> !source.history().values().isEmpty())
                        .max(Comparator.comparing(
                                source -> source.history().values().last())))
                .orElseThrow(this::missing);
    }

    /** The first source whose values start by a date, or else the first that there is. */
    Checked startingBy(LocalDate date) {
        Predicate<Checked> starts = source -> !source.history().values().isEmpty()
                && !source.history().values().first().isAfter(date);
        return first.filter(starts)
                .or(() -> seconds().stream().filter(starts).findFirst())
                .orElseGet(() -> read(source -> source));
    }

    /** As {@link #reaching}, but an import is what the user chose, however old. */
    public Checked current(LocalDate date) {
        return first.filter(source -> source.stored()
                        .map(stored -> stored.version().imported())
                        .orElse(true))
                .orElseGet(() -> reaching(date));
    }

    private Unavailable missing() {
        return new Unavailable("market.not-cached", id);
    }
}
