package wacc.market;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import wacc.checks.Rulings;
import wacc.series.History;
import wacc.series.Unavailable;

/** A series as it was asked for: its first source, and a second that serves only where the first cannot. */
public final class Feed {
    private final String id;
    private final Optional<Checked> first;
    private final Supplier<Optional<Checked>> second;
    private final Memo memo = new Memo();

    Feed(String id, Optional<Checked> first, Supplier<Optional<Checked>> second) {
        this.id = id;
        this.first = first;
        this.second = second;
    }

    /** A series from a file, which has no second source. */
    public static Feed of(History history, Rulings rulings) {
        return new Feed(
                history.id(),
                Optional.of(new Checked(history, Optional.empty(), Optional.empty(), rulings)),
                Optional::empty);
    }

    public String id() {
        return id;
    }

    public Optional<Checked> first() {
        return first;
    }

    private Optional<Checked> second() {
        return memo.once("second", second);
    }

    /** The sources that are at hand. */
    public Stream<Checked> sources() {
        return Stream.concat(first.stream(), second().stream());
    }

    /** The same series, in a currency that the user states where its source does not. */
    public Feed quotedIn(String currency) {
        return new Feed(
                id,
                first.map(source -> source.orQuotedIn(currency)),
                () -> second().map(source -> source.orQuotedIn(currency)));
    }

    /** Uses the first source, or the second if that makes the result {@link Unavailable}. */
    public <T> T read(Function<Checked, T> use) {
        try {
            return use.apply(first.orElseThrow(this::missing));
        } catch (Unavailable one) {
            Checked other = second().orElseThrow(() -> one);
            try {
                return use.apply(other);
            } catch (Unavailable two) {
                throw two.reason().equals(one.reason())
                        ? one
                        : new Unavailable(one.reason().and(two.reason()));
            }
        }
    }

    /** The first source that reaches a date, or else the one that ends last. */
    public Checked reaching(LocalDate date) {
        return first.filter(source -> source.reaches(date))
                .or(() -> second().filter(source -> source.reaches(date)))
                .or(() -> sources()
                        .filter(source -> !source.history().values().isEmpty())
                        .max(Comparator.comparing(
                                source -> source.history().values().last())))
                .orElseThrow(this::missing);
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
