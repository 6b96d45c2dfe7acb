package wacc.market;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Findings;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.series.EditionRule;
import wacc.series.Editions;
import wacc.text.Phrase;

/** The market as of one date, with a note of what was read from it and what a reader should know of that. */
public final class MarketDay {
    private final MarketData market;
    private final LocalDate date;
    private final Set<Checked> used = new LinkedHashSet<>();
    private final Set<Checked> aside = new HashSet<>();
    private Diagnostics diagnostics = new Diagnostics();

    public MarketDay(MarketData market, LocalDate date) {
        this.market = market;
        this.date = date;
    }

    public MarketData market() {
        return market;
    }

    public LocalDate date() {
        return date;
    }

    /** Uses a series, or its second source where the first cannot serve this date. */
    public <T> T read(String id, Function<Checked, T> use) {
        return market.feed(id).read(source -> {
            T result = use.apply(source);
            used.add(source);
            return result;
        });
    }

    /** A table that has an edition by this date. */
    public Editions table(String id) {
        Editions editions = market.editions(id).orElseThrow(() -> Editions.notYet(id, List.of()));
        if (editions.latest(date).isEmpty()) {
            throw Editions.notYet(id, editions.dates());
        }
        return read(id, source -> editions);
    }

    /** The edition of a table that serves a date, and how a source says so. */
    public record Edition(Editions table, LocalDate date, Phrase remark) {}

    /** The edition that serves this date under a rule. One of another time is a caution. */
    public Edition edition(String id, EditionRule rule) {
        Editions table = market.editions(id, rule).orElseThrow(() -> Editions.notYet(id, List.of()));
        LocalDate edition = market.once(List.of("chosen", id, rule, date), () -> table.chosen(date, rule));
        read(
                market.editions(id).orElseThrow().latest(edition).equals(Optional.of(edition))
                        ? id
                        : Editions.COUNTRY_UPDATES,
                source -> source);
        if (rule.named().isEmpty() && table.isSubstitute(edition, date, rule)) {
            add(Code.SUBSTITUTE.of(
                    id.equals(Editions.INFLATION) ? "edition.hindsight" : "edition.substituted", id, edition));
            return new Edition(table, edition, Phrase.of("edition.substitute"));
        }
        return new Edition(table, edition, edition.isAfter(date) ? Phrase.of("edition.after") : Phrase.NONE);
    }

    /** Reads what a result can do without. Its second sources and its held values then say nothing of the result's health. */
    public <T> T aside(Supplier<T> work) {
        Set<Checked> before = Set.copyOf(used);
        Diagnostics own = diagnostics;
        diagnostics = new Diagnostics();
        try {
            T result = work.get();
            diagnostics.all().stream().filter(found -> !found.is(Code.HELD)).forEach(own::add);
            return result;
        } finally {
            diagnostics = own;
            used.stream()
                    .filter(source -> source.standsFor().isPresent() && !before.contains(source))
                    .forEach(aside::add);
        }
    }

    /** Reads what may not be used after all. Its sources are noted, and its diagnostics are not. */
    public <T> T quietly(Supplier<T> work) {
        Diagnostics own = diagnostics;
        diagnostics = new Diagnostics();
        try {
            return work.get();
        } finally {
            diagnostics = own;
        }
    }

    public void note(Collection<Checked> sources) {
        used.addAll(sources);
    }

    /** Takes over what an earlier day read and found. What was held then does not stop this day. */
    public void absorb(MarketDay other) {
        used.addAll(other.used);
        other.diagnostics.all().stream().filter(found -> !found.is(Code.HELD)).forEach(diagnostics::add);
    }

    public List<Checked> used() {
        return List.copyOf(used);
    }

    public List<Phrase> secondSources() {
        return Stream.concat(
                        used.stream()
                                .filter(source -> source.standsFor().isPresent() && !aside.contains(source))
                                .map(Checked::name),
                        Diagnostics.texts(diagnostics.of(Code.SECOND_SOURCE)).stream())
                .toList();
    }

    /** Whether a second source was used that is not the same measure as the first, and so cannot check it. */
    public boolean usesAnotherMeasure() {
        return !diagnostics.of(Code.SECOND_SOURCE).isEmpty() || used.stream().anyMatch(Checked::isAnotherMeasure);
    }

    public void add(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    /** Notes what the checks repaired or doubted on the days of a series that were used. */
    public void noteFindings(List<Diagnostic> findings, Window days) {
        diagnostics.addAll(Findings.repairs(findings, days));
        diagnostics.addAll(Findings.doubts(findings, days));
    }

    /**
     * Notes the suspect newest values that were left out of a series, of those that would have been used by a day.
     * A held monthly or filed figure loses its span, since it stops no day: the figure before it serves, as if it were late.
     */
    public void noteHeld(List<Diagnostic> findings, Frequency frequency, LocalDate by) {
        Findings.held(findings, by)
                .forEach(held -> add(frequency == Frequency.DAILY ? held : held.over(Optional.empty())));
    }

    public List<Diagnostic> diagnostics(Code... codes) {
        return diagnostics.of(codes);
    }
}
