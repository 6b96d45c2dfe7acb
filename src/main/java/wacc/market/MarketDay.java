package wacc.market;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.beta.Doubt;
import wacc.checks.Remark;
import wacc.series.Editions;
import wacc.series.Frequency;
import wacc.series.Window;
import wacc.text.Phrase;

/** The market as of one date, with a note of what was read from it and what a reader should know of that. */
public final class MarketDay {
    private final MarketData market;
    private final LocalDate date;
    private final Set<Checked> used = new LinkedHashSet<>();
    private final Set<Phrase> warnings = new LinkedHashSet<>();

    private final Set<Doubt> doubts = new LinkedHashSet<>();

    private final Set<Phrase> peerRepairs = new LinkedHashSet<>();

    private final Map<Remark, Boolean> held = new LinkedHashMap<>();
    private final Set<Phrase> proxies = new LinkedHashSet<>();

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

    public void note(Collection<Checked> sources) {
        used.addAll(sources);
    }

    /** Takes over what another day read and found. */
    public void absorb(MarketDay other) {
        used.addAll(other.used);
        warnings.addAll(other.warnings);
        doubts.addAll(other.doubts);
        peerRepairs.addAll(other.peerRepairs);
        proxies.addAll(other.proxies);
    }

    public List<Checked> used() {
        return List.copyOf(used);
    }

    public List<Phrase> secondSources() {
        return Stream.concat(
                        used.stream()
                                .filter(source -> source.standsFor().isPresent())
                                .map(Checked::name),
                        proxies.stream())
                .toList();
    }

    /** Whether a second source was used that is not the same measure as the first, and so cannot check it. */
    public boolean usesAnotherMeasure() {
        return !proxies.isEmpty() || used.stream().anyMatch(Checked::isAnotherMeasure);
    }

    public void warn(Phrase warning) {
        warnings.add(warning);
    }

    /** Tells what the checks repaired or doubted on the days of a series that were used. */
    public void tell(List<Remark> remarks, Window days) {
        warnings.addAll(Remark.summary(Remark.settled(remarks), days));
        doubts.addAll(Doubt.in(remarks, days));
    }

    /** Notes the suspect newest values that were left out of a series, of those that would have been used by a day. */
    public void hold(List<Remark> remarks, Frequency frequency, LocalDate by) {
        Remark.held(remarks, by).forEach(remark -> held.put(remark, frequency == Frequency.DAILY));
    }

    public List<Phrase> held() {
        return held.keySet().stream().map(Remark::text).toList();
    }

    /** The first day whose close is held. A monthly or filed figure has none: the one before it serves, as if it were late. */
    public Optional<LocalDate> firstHeldDay() {
        return held.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(entry -> entry.getKey().days().first())
                .min(Comparator.naturalOrder());
    }

    void doubt(Phrase text) {
        doubts.add(Doubt.of(text));
    }

    void standIn(Phrase proxy) {
        proxies.add(proxy);
    }

    void tell(PeerEstimate estimate) {
        note(estimate.sources());
        hold(estimate.held(), Frequency.DAILY, date);
        peerRepairs.addAll(estimate.repairs());
        doubts.addAll(estimate.doubts());
    }

    /** The repairs behind betas. They are apart from the warnings, since each peer has a note of its own. */
    public List<Phrase> peerRepairs() {
        return List.copyOf(peerRepairs);
    }

    public List<Doubt> doubts() {
        return List.copyOf(doubts);
    }

    public List<Phrase> warnings() {
        return List.copyOf(warnings);
    }
}
