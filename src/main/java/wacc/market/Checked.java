package wacc.market;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import wacc.beta.BetaMethod;
import wacc.beta.Factors;
import wacc.cache.Stored;
import wacc.calendar.Days;
import wacc.checks.DateAlignment;
import wacc.checks.Filings;
import wacc.checks.Pair;
import wacc.checks.Prices;
import wacc.checks.Rates;
import wacc.checks.Rulings;
import wacc.checks.Screening;
import wacc.diagnostic.Diagnostic;
import wacc.fetch.Descriptor;
import wacc.series.Field;
import wacc.series.Filed;
import wacc.series.History;
import wacc.series.Memo;
import wacc.series.Quotation;
import wacc.series.SecondSource;
import wacc.series.Series;
import wacc.series.SeriesId;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** One source's series after the data checks. Whatever uses a price or a rate gets it here, so none sees it unrepaired. */
public final class Checked {
    private final History history;
    private final Optional<Stored> stored;
    private final Optional<StandIn> standIn;
    private final Rulings rulings;
    private final List<Diagnostic> spikes;
    private final Phrase name;
    private final Memo memo = new Memo();

    /** The series that this one serves as a second source for. */
    record StandIn(String first, SecondSource second) {}

    Checked(History sent, Optional<Stored> stored, Optional<StandIn> standIn, Rulings all) {
        rulings = all.on(List.of(sent.id(), standIn.map(StandIn::first).orElse(sent.id())));
        this.stored = stored;
        this.standIn = standIn;
        // A spike must be left out before the values are averaged to another frequency.
        Optional<Rates> rates = Optional.of(sent)
                .filter(own ->
                        own.kind() == History.Kind.RATE && Descriptor.kindOf(own.id()) != SeriesId.Kind.FACTOR_RETURN)
                .map(own -> Rates.of(own, rulings));
        History sound = rates.map(found -> History.ofRates(sent.id(), sent.frequency(), found.values()))
                .orElse(sent);
        history = standIn.map(role -> role.second.adapt(sound)).orElse(sound);
        spikes = rates.map(Rates::findings).orElse(List.of());
        name = standIn.map(role -> Phrase.of(
                        "market.second-source", id(), Phrase.same(role.first).and(role.second.note())))
                .orElseGet(() -> Phrase.same(id()));
    }

    /** A series that is not from the cache. */
    public static Checked of(History sent) {
        return new Checked(sent, Optional.empty(), Optional.empty(), Rulings.NONE);
    }

    public String id() {
        return history.id();
    }

    /** The series as a figure's source names it. */
    public Phrase name() {
        return name;
    }

    /** Its version in the cache; absent for a file. */
    public Optional<Stored> stored() {
        return stored;
    }

    /** The series that it stands in for, if it is a second source. */
    public Optional<String> standsFor() {
        return standIn.map(StandIn::first);
    }

    public boolean isCalled(String name) {
        return name.equalsIgnoreCase(id())
                || standsFor().filter(name::equalsIgnoreCase).isPresent();
    }

    boolean isAnotherMeasure() {
        return standIn.filter(role -> !role.second.note().isEmpty()).isPresent();
    }

    /** Rates less their spikes, or amounts. Of prices, it is for their dates, events and currency. */
    public History history() {
        return history;
    }

    /** The currency of its prices, by its source or else by a file's column that has one throughout; empty if unknown. */
    public String currency() {
        Series column = history.get(Field.CURRENCY);
        return !history.currency().isEmpty() || column.isEmpty() || !column.isConstant() || column.value(0) <= 0
                ? history.currency()
                : memo.once("currency", () -> Quotation.code((int) column.value(0)));
    }

    /** The adjusted closes, judged with no other series to go by. */
    public Prices prices() {
        return prices(Field.VALUE);
    }

    Prices prices(Field field) {
        return memo.once(List.of("alone", field), () -> screening(field).alone());
    }

    Screening screening(Field field) {
        if (history.kind() != History.Kind.PRICE) {
            throw new Unavailable("market.not-prices", id());
        }
        return memo.once(field, () -> new Screening(history, Descriptor.kindOf(id()), field, rulings));
    }

    /** The adjusted closes and an index's, each judged by the other, and paired by the dates that they stand for. */
    public Pair against(Checked index) {
        return against(index, BetaMethod.Closes.ADJUSTED);
    }

    /** The same, or the closes without dividends. An index that has one column of prices keeps it. */
    Pair against(Checked index, BetaMethod.Closes closes) {
        boolean plain = closes == BetaMethod.Closes.CLOSE;
        return memo.once(plain ? List.of(closes, index) : index, () -> {
            Screening own = screening(Field.VALUE);
            Screening other = index.screening(Field.VALUE);
            Pair judged = new Pair(own.against(other), other.asIndexFor(own));
            if (plain && history.get(Field.CLOSE).isEmpty()) {
                throw new Unavailable("beta.no-closes", id());
            }
            if (plain) {
                judged = new Pair(
                        judged.asset().asCloses(screening(Field.CLOSE).against(other)),
                        index.history.get(Field.CLOSE).isEmpty()
                                ? judged.market()
                                : judged.market()
                                        .asCloses(index.screening(Field.CLOSE).asIndexFor(own)));
            }
            return rulings.repairs()
                    ? DateAlignment.settle(judged, history.get(Field.LABEL), index.history.get(Field.LABEL))
                    : judged;
        });
    }

    /** One column of prices, judged by an index if there is one. */
    Prices prices(Field field, Optional<Checked> index) {
        return index.filter(other -> other.history.kind() == History.Kind.PRICE)
                .map(other ->
                        memo.once(List.of(field, other), () -> screening(field).against(other.screening(Field.VALUE))))
                .orElseGet(() -> prices(field));
    }

    /** The debts or share counts that stand. */
    Filings filings(Series splits) {

        return Filed.in(SeriesId.of(id())).filter(Filed::isOptional).isPresent()
                ? new Filings(history, List.of())
                : memo.once(splits, () -> Filings.of(history, splits, rulings));
    }

    /** An exchange rate for restating each day's close. Yahoo dates a rate by the day that starts with it. */
    Prices closingRates() {
        boolean dayOld = SeriesId.of(id()).kindBySigns() == SeriesId.Kind.EXCHANGE_RATE
                && stored.map(Stored::version)
                        .filter(version ->
                                !version.imported() || version.source().endsWith(UserFiles.DAY_OLD))
                        .isPresent();
        return !dayOld
                ? prices()
                : memo.once("closing", () -> {
                    Series sent = prices().levels();
                    Series.Builder closes = new Series.Builder(sent.size());
                    for (int i = 0; i < sent.size(); i++) {
                        closes.put(Days.weekdayOnOrBefore(sent.day(i) - 1), sent.value(i));
                    }
                    return prices().with(closes.build());
                });
    }

    /** The adjusted closes, judged by the market's factor. */
    public Prices against(Factors factors) {
        return screening(Field.VALUE)
                .against(new Screening(factors.index(), SeriesId.Kind.INDEX, Field.VALUE, Rulings.NONE));
    }

    /** The checked values, of whatever kind. */
    public Series values() {
        return history.kind() == History.Kind.PRICE ? prices().levels() : history.values();
    }

    /** What the checks repaired or doubted. */
    public List<Diagnostic> findings() {
        return history.kind() == History.Kind.PRICE ? prices().findings() : spikes;
    }

    /** Whether it has a value by a date, with no later one overdue. */
    boolean reaches(LocalDate date) {
        int index = history.values().floor(date);
        return index >= 0 && !history.frequency().isOverdue(history.values().date(index), date);
    }

    Checked orQuotedIn(String currency) {
        return history.currency().isEmpty() && history.kind() == History.Kind.PRICE
                ? new Checked(history.withCurrency(currency), stored, standIn, rulings)
                : this;
    }
}
