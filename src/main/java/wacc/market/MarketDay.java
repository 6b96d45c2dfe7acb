package wacc.market;

import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import wacc.beta.Remark;
import wacc.series.Window;
import wacc.text.Phrase;

/** The market as of one date, with a note of what was read from it and what a reader should know of that. */
public final class MarketDay {
    private final MarketData market;
    private final LocalDate date;
    private final Set<Checked> used = new LinkedHashSet<>();
    private final Set<Phrase> warnings = new LinkedHashSet<>();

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

    public void note(Collection<Checked> sources) {
        used.addAll(sources);
    }

    public List<Checked> used() {
        return List.copyOf(used);
    }

    public List<Phrase> secondSources() {
        return used.stream()
                .filter(source -> source.standsFor().isPresent())
                .map(Checked::name)
                .toList();
    }

    /** Whether a second source was used that is not the same measure as the first, and so cannot check it. */
    public boolean usesAnotherMeasure() {
        return used.stream().anyMatch(Checked::isAnotherMeasure);
    }

    public void warn(Phrase warning) {
        warnings.add(warning);
    }

    /** Warns of the repairs made to the days of a series that were used. */
    public void tellRepairs(Checked source, Window days) {
        warnings.addAll(Remark.summary(source.remarks(), days));
    }

    public List<Phrase> warnings() {
        return List.copyOf(warnings);
    }
}
