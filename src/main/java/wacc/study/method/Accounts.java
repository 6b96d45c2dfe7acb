package wacc.study.method;

import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import wacc.calendar.Days;
import wacc.capital.Figure;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.diagnostic.Code;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.yaml.Node;
import wacc.market.Fundamentals;
import wacc.market.MarketData;
import wacc.market.MarketDay;
import wacc.market.Money;
import wacc.series.Filed;
import wacc.series.Quotation;
import wacc.series.Unavailable;
import wacc.study.Peer;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.study.input.DatedTable;
import wacc.study.input.Scope;
import wacc.study.input.StudyFiles;
import wacc.text.Phrase;
import wacc.text.Printed;

/** Peers' market capitalisation and debt in one currency: from the study's tables, and fetched where those end.
 *
 * @param withCash the peers whose cash is needed too
 * @param rolled whether a table's market capitalisation moves with the price after its date
 */
record Accounts(
        Set<Peer> peers,
        Optional<Amounts> caps,
        Optional<Amounts> debts,
        Optional<Fundamentals> fundamentals,
        boolean rolled,
        Set<Peer> withCash,
        Optional<Amounts> cash) {
    /** A fetched capitalisation this many times the table's, or this small a part of it, is probably on another scale. */
    private static final double SUSPECT_FACTOR = 8;

    private static final int MOST_NAMED = 5;

    /** A table of money. */
    record Amounts(DatedTable table, Money money) {
        Optional<DatedTable.Line> line(Peer peer) {
            return table.line(peer.symbol()).or(() -> table.line(peer.name()));
        }

        StatedMoney stated(Peer peer) {
            DatedTable.Line line = line(peer).orElseThrow();
            return StatedMoney.of(
                    line.entries()
                            .lastEntry()
                            .getValue()
                            .number()
                            .map(Printed::text)
                            .orElse(""),
                    table.captions(line));
        }
    }

    /** A peer's size. Either figure may be missing. */
    record Size(Optional<Figure> cap, Optional<Figure> debt, Optional<Figure> cash, Phrase note) {
        Size(Optional<Figure> cap, Optional<Figure> debt, Phrase note) {
            this(cap, debt, Optional.empty(), note);
        }
    }

    static Accounts read(Scope scope, Node beta, List<Peer> peers, List<Peer> withCash) {
        Accounts sizes = of(scope, beta, new LinkedHashSet<>(peers));
        Optional<Amounts> cash = Optional.empty();
        if (!withCash.isEmpty() && (sizes.fundamentals.isEmpty() || beta.has("cash"))) {
            cash = Optional.of(amounts(scope, beta.get("cash"), Terms.CASH, withCash, sizes.fundamentals.isPresent()));
            if (cash.get().money.isStated() != sizes.money().isStated()) {
                throw beta.get("cash").error("peers.cash-unit");
            }
            Quotation.of(cash.get().money.currency())
                    .rateInto(sizes.money().currency())
                    .ifPresent(scope::need);
        }
        Accounts accounts = new Accounts(
                sizes.peers, sizes.caps, sizes.debts, sizes.fundamentals, sizes.rolled, Set.copyOf(withCash), cash);
        scope.needExchangeRates(accounts::exchangeRates);
        return accounts;
    }

    private static Fundamentals fundamentals(Node node) {
        node.allow("lag_days");
        return new Fundamentals(node.get("lag_days").whole(0, 365));
    }

    private static Accounts of(Scope scope, Node beta, Set<Peer> peers) {
        Optional<Fundamentals> fundamentals = beta.find("fundamentals").map(Accounts::fundamentals);
        boolean rolled = beta.flag("roll_market_cap");
        if (peers.isEmpty()) {
            return new Accounts(
                    peers, Optional.empty(), Optional.empty(), Optional.empty(), rolled, Set.of(), Optional.empty());
        }
        if (fundamentals.isPresent()) {
            peers.stream().filter(peer -> !peer.delisted()).forEach(peer -> {
                Fundamentals.series(peer.symbol()).forEach(scope::need);
                scope.want(Filed.CASH.of(peer.symbol()));
                scope.want(Filed.CAP.of(peer.symbol()));
            });
            if (!beta.has("market_cap") && !beta.has("debt")) {
                return new Accounts(
                        peers, Optional.empty(), Optional.empty(), fundamentals, rolled, Set.of(), Optional.empty());
            }
        }
        if (fundamentals.isEmpty() && !beta.has("market_cap")) {
            throw beta.error(
                    "peers.need-sizes",
                    Phrase.some(
                            peers.stream()
                                    .map(peer -> Phrase.same(peer.symbol()))
                                    .toList(),
                            MOST_NAMED));
        }
        Amounts caps = amounts(scope, beta.get("market_cap"), Terms.MARKET_CAP, peers, fundamentals.isPresent());
        Amounts debts = amounts(scope, beta.get("debt"), Terms.DEBT, peers, fundamentals.isPresent());
        if (!caps.money.isStated() && !debts.money.isStated()) {
            requireOneUnit(beta.get("debt"), peers, caps, debts);
        }
        if (caps.money.isStated() != debts.money.isStated()) {
            throw beta.get("debt").error("peers.debt-unit");
        }
        Quotation.of(debts.money.currency()).rateInto(caps.money.currency()).ifPresent(scope::need);
        if (rolled) {
            peers.forEach(peer -> scope.need(peer.symbol()));
        }
        return new Accounts(
                peers, Optional.of(caps), Optional.of(debts), fundamentals, rolled, Set.of(), Optional.empty());
    }

    /** Where the study states no units, the tables' own words must not give two. */
    private static void requireOneUnit(Node node, Collection<Peer> peers, Amounts caps, Amounts other) {
        for (Peer peer : peers) {
            List<String> two = caps.stated(peer).against(other.stated(peer));
            if (!two.isEmpty()) {
                throw node.error(
                        "peers.heading-units", InputException.quote(two.get(0)), InputException.quote(two.get(1)));
            }
        }
    }

    private static Amounts amounts(Scope scope, Node node, Term term, Collection<Peer> peers, boolean fetchedToo) {
        Amounts amounts = new Amounts(scope.files().sizes(node), StudyFiles.money(node));
        if (fetchedToo && !amounts.money.isStated()) {
            throw node.error("peers.needs-unit", node.key());
        }
        for (Peer peer : peers) {
            if (amounts.line(peer).isEmpty()) {
                throw node.error(
                        "peers.no-row",
                        amounts.table.file(),
                        InputException.quote(peer.symbol()),
                        Nearest.hint(peer.symbol(), amounts.table.names()));
            }
            amounts.table.check(amounts.line(peer).orElseThrow(), term);
        }
        return amounts;
    }

    private Money money() {
        return caps.map(Amounts::money).orElse(Money.MILLIONS_OF_DOLLARS);
    }

    Size at(Valuation v, Peer peer) {
        Size size = withoutCash(v, peer);
        if (!withCash.contains(peer)) {
            return size;
        }
        try {
            // Cash comes from where the debt did, so that both are of one balance sheet.
            boolean filed = size.debt.filter(debt -> debt.has(Origin.ESTIMATED)).isPresent();
            return new Size(
                    size.cap,
                    size.debt,
                    filed
                            ? Optional.of(fundamentals.orElseThrow().cash(v.day(), peer.symbol(), money()))
                            : cell(cash, peer, v.date())
                                    .map(amount -> cash.orElseThrow().money.convert(v.day(), amount, money())),
                    size.note);
        } catch (Unavailable e) {
            return new Size(size.cap, size.debt, size.note.and(e.reason()));
        }
    }

    private Size withoutCash(Valuation v, Peer peer) {
        Phrase note = Phrase.NONE;
        Optional<Figure> fetched = Optional.empty();
        boolean fetchedNow = fundamentals.isPresent()
                && caps.filter(table -> !v.date().isAfter(table.table.lastDate()))
                        .isEmpty();
        if (fetchedNow
                && peer.delisted()
                && v.market().find(Filed.SHARES.of(peer.symbol())).isPresent()) {
            v.day()
                    .add(Code.IMPLAUSIBLE
                            .of("size.delisted-throughout", peer.symbol())
                            .about(peer.symbol()));
        }
        if (fetchedNow && !peer.delisted()) {
            try {
                Figure cap = fundamentals.get().marketCap(v.day(), peer.listing(), money(), tabled(peer));
                fetched = Optional.of(cap);
                // Until a later period is published, the table's debt is the newer figure.
                LocalDate filed = fundamentals.get().debtDate(v.day(), peer.symbol());
                Figure debt = debts.filter(table -> table.table.lastDate().isAfter(filed))
                        .flatMap(table -> tabledDebt(v, peer))
                        .orElseGet(() -> fundamentals.get().debt(v.day(), peer.symbol(), money()));
                lastKnown(caps, peer, v.date())
                        .filter(known ->
                                known > 0 && Math.abs(Math.log(cap.value() / known)) > Math.log(SUSPECT_FACTOR))
                        .ifPresent(known -> v.warn(Phrase.of("size.far-from-table", peer.symbol())));
                return new Size(Optional.of(cap), Optional.of(debt), note);
            } catch (Unavailable e) {
                note = caps.isEmpty() ? e.reason() : Phrase.of("size.carried", e.reason());
            }
        }
        // With no table, the capitalisation stands where only the debt is missing, so that the right lack is named.
        Optional<Figure> cap = caps.isEmpty() ? fetched : cell(caps, peer, v.date());
        if (rolled
                && cap.filter(found -> found.has(Origin.CARRIED) && found.value() > 0)
                        .isPresent()) {
            DatedTable.Line line = caps.orElseThrow().line(peer).orElseThrow();
            LocalDate dated = Objects.requireNonNull(line.entries().floorKey(v.date()));
            try {
                cap = Optional.of(peer.listing().roll(v.day(), line.at(dated).orElseThrow(), dated, money()));
            } catch (Unavailable e) {
                note = note.and(Phrase.of("size.not-rolled", e.reason()));
            }
        }
        try {
            return new Size(cap, tabledDebt(v, peer), note);
        } catch (Unavailable e) {
            return new Size(cap, Optional.empty(), e.reason());
        }
    }

    private NavigableMap<LocalDate, Double> tabled(Peer peer) {
        NavigableMap<LocalDate, Double> known = new TreeMap<>();
        caps.flatMap(table -> table.line(peer))
                .ifPresent(line -> line.entries()
                        .forEach((date, entry) -> entry.number()
                                .filter(number -> number.value() > 0)
                                .ifPresent(number -> known.put(date, number.value()))));
        return known;
    }

    private Optional<Figure> tabledDebt(Valuation v, Peer peer) {
        return cell(debts, peer, v.date())
                .map(amount -> debts.orElseThrow().money.convert(v.day(), amount, money()));
    }

    private static Optional<Figure> cell(Optional<Amounts> table, Peer peer, LocalDate date) {
        return table.flatMap(amounts -> amounts.line(peer)).flatMap(line -> line.at(date));
    }

    private static Optional<Double> lastKnown(Optional<Amounts> table, Peer peer, LocalDate date) {
        return table.flatMap(amounts -> amounts.line(peer)).flatMap(line -> line.lastKnown(date));
    }

    /** A peer's market capitalisation when it last had one: in the table, or else on the day of its last price. */
    Optional<Double> lastKnownCap(Valuation v, Peer peer) {
        return lastKnown(caps, peer, v.date())
                .or(() -> fundamentals.flatMap(fetched -> v.market()
                        .find(peer.symbol())
                        .flatMap(stored -> {
                            try {
                                LocalDate then =
                                        Days.earlier(stored.history().values().last(), v.date());
                                return Optional.of(fetched.marketCap(
                                                new MarketDay(v.day().market(), then),
                                                peer.listing(),
                                                money(),
                                                tabled(peer))
                                        .value());
                            } catch (Unavailable e) {
                                return Optional.empty();
                            }
                        })));
    }

    private Stream<String> exchangeRates(MarketData market) {
        return MarketData.exchangeRates(
                peers.stream()
                        .filter(peer -> (fundamentals.isPresent() || rolled) && money().isStated() && !peer.delisted())
                        .flatMap(peer -> Fundamentals.currencies(market, peer.symbol())),
                money().currency());
    }
}
