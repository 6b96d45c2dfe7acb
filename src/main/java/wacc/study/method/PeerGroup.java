package wacc.study.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.capital.Adjuster;
import wacc.capital.Betas;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Operation;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.market.PeerEstimate;
import wacc.series.Unavailable;
import wacc.study.Peer;
import wacc.study.PeerRow;
import wacc.study.Quorum;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;

/** From the peers' betas on one date to the sector's: drop the missing, adjust, unlever and combine. */
record PeerGroup(PeerMethod method, Valuation v) {

    static final String KEEP_WITHOUT_EQUITY = "keep-peers-without-equity";

    /** The terms of the simple mean and the median of the betas that are combined. */
    static List<Term> summaries(PeerMethod.Levering levering) {
        return levering == PeerMethod.Levering.NONE
                ? List.of(Terms.LEVERED_BETA_MEAN, Terms.LEVERED_BETA_MEDIAN)
                : List.of(Terms.UNLEVERED_BETA_MEAN, Terms.UNLEVERED_BETA_MEDIAN);
    }

    Figure beta() {
        List<Candidate> all = candidates();
        List<Candidate> kept = all.stream().filter(this::isUsable).toList();
        List<Figure> unlevered = overYears(kept, unlevered(kept));
        return combined(all, kept, unlevered);
    }

    private List<Figure> unlevered(List<Candidate> kept) {
        Map<String, Figure> betas = new LinkedHashMap<>();
        kept.forEach(peer -> betas.put(
                peer.symbol(),
                name(
                        !peer.peer().isUnlevered()
                                ? Terms.BETA
                                : method.cash() == PeerMethod.Cash.CORRECTED ? Terms.BASE_BETA : yearly(),
                        peer,
                        peer.beta().orElseThrow())));
        Adjuster adjuster = adjuster(List.copyOf(betas.values()));
        return kept.stream()
                .map(peer -> unlever(peer, adjusted(adjuster, peer, Objects.requireNonNull(betas.get(peer.symbol())))))
                .toList();
    }

    /** What a peer's unlevered beta of this date is called. */
    private Term yearly() {
        return method.years() > 1 ? Terms.YEARLY_UNLEVERED_BETA : Terms.UNLEVERED_BETA;
    }

    /** Each peer's mean over this date and the same date of earlier years. */
    private List<Figure> overYears(List<Candidate> kept, List<Figure> own) {
        if (method.years() == 1) {
            return own;
        }
        Map<Valuation, List<Figure>> past = new HashMap<>();
        Function<Valuation, List<Figure>> betas = then -> past.computeIfAbsent(then, any -> {
            PeerGroup group = new PeerGroup(method, then);
            return group.unlevered(
                    group.candidates().stream().filter(group::isUsable).toList());
        });
        List<Integer> known = new ArrayList<>();

        for (int ago = 1; ago < method.years(); ago++) {
            long unmet = unmetQuorums();
            try {
                v.yearsAgo(ago, then -> betas.apply(then).stream().findFirst());
                known.add(ago);
            } catch (Unavailable e) {
                if (method.years() - ago + known.size() < method.fewestYears()) {
                    throw e;
                }
                if (unmetQuorums() == unmet) {
                    v.noteLostYear();
                }
            }
        }
        if (known.size() + 1 < method.years()) {
            v.warn(Phrase.of("peers.fewer-years", known.size() + 1, method.years()));
        }
        return IntStream.range(0, kept.size())
                .mapToObj(i -> {
                    String symbol = kept.get(i).symbol();
                    List<Figure> years = new ArrayList<>(List.of(own.get(i)));
                    known.forEach(ago -> v.yearsAgo(
                                    ago,
                                    then -> betas.apply(then).stream()
                                            .filter(beta -> beta.subject().equals(symbol))
                                            .findFirst())
                            .ifPresentOrElse(
                                    years::add,
                                    () -> v.warn(Phrase.of(
                                            "peers.lacks-year", symbol, v.date().minusYears(ago)))));
                    return name(
                            method.levering() == PeerMethod.Levering.NONE ? Terms.LEVERED_BETA : Terms.UNLEVERED_BETA,
                            kept.get(i),
                            Figure.of(Operation.MEAN, years));
                })
                .toList();
    }

    private long unmetQuorums() {
        return v.quorums().stream().filter(quorum -> !quorum.isMet()).count();
    }

    private Figure combined(List<Candidate> all, List<Candidate> kept, List<Figure> unlevered) {
        Figure mean = aside(summaries(method.levering()).get(0), Figure.of(Operation.MEAN, unlevered));
        Figure median = aside(summaries(method.levering()).get(1), Figure.of(Operation.MEDIAN, unlevered));
        if (method.weights().areEqual()) {
            if (method.cash() == PeerMethod.Cash.NET_DEBT) {
                kept.stream()
                        .filter(peer -> method.accounts().peers().contains(peer.peer()))
                        .forEach(this::owed);
            }
            if (method.figures().purePlay().isPresent()) {
                PurePlay line = PurePlay.of(
                        new PeerValues(method, v),
                        kept.stream().map(Candidate::peer).toList(),
                        unlevered);
                report(all, line.weights());
                aside(Terms.OTHER_LINES_BETA, line.otherLines());
                return line.beta();
            }
            report(all, kept.stream().map(peer -> Figure.ONE).toList());
            return method.weights() == PeerMethod.Weights.MEAN
                    ? mean
                    : method.weights() == PeerMethod.Weights.MEDIAN ? median : trimmed(unlevered);
        }
        List<Figure> caps = kept.stream().map(this::cap).toList();
        List<Figure> values = kept.stream()
                .map(peer -> name(Terms.ENTERPRISE_VALUE, peer, cap(peer).plus(owed(peer))))
                .toList();
        v.name(Terms.TOTAL_MARKET_CAP, Figure.of(Operation.SUM, caps));
        v.name(Terms.TOTAL_ENTERPRISE_VALUE, Figure.of(Operation.SUM, values));
        Figure weighted = Figure.weightedMean(unlevered, caps);
        Figure byCap = method.levering() == PeerMethod.Levering.NONE
                ? weighted
                : v.name(Terms.UNLEVERED_BETA_BY_MARKET_CAP, weighted);
        report(all, method.weights() == PeerMethod.Weights.MARKET_CAP ? caps : values);
        return method.weights() == PeerMethod.Weights.MARKET_CAP ? byCap : Figure.weightedMean(unlevered, values);
    }

    /** Names a figure, unless the study has one of its own by a name that the built-in term gives way to. */
    private Figure aside(Term term, Figure figure) {
        return Terms.find(term.key()).isEmpty() && v.ownTerms().contains(term) ? figure : v.name(term, figure);
    }

    private Figure trimmed(List<Figure> betas) {
        if (betas.size() <= 2 * method.trim()) {
            throw new Unavailable("peers.too-few-to-trim", betas.size(), method.trim());
        }
        return Figure.of(Operation.TRIMMED_MEAN, Lists.concat(betas, List.of(Figure.constant(method.trim()))));
    }

    /** The peers with their estimates, or all with their printed betas: the two are never mixed. */
    private List<Candidate> candidates() {
        List<Candidate> estimated = method.peers().stream()
                .filter(peer -> !peer.isGoneBy(v.date()) && failure(peer).isEmpty())
                .map(this::candidate)
                .toList();
        boolean screened = !method.figures().screen().isEmpty();
        if (estimated.isEmpty() && screened) {
            throw new Unavailable(Code.SCREENED_OUT.of("screen.none-passes"));
        }
        if (hasQuorum(estimated)) {
            return estimated;
        }
        Phrase reason = Phrase.of(
                "peers.no-quorum",
                estimated.stream()
                        .filter(peer -> !isUsable(peer))
                        .max(Comparator.comparing(
                                peer -> peer.knownWeight(method, v).orElse(0.0)))
                        .map(peer -> Phrase.of("text.labelled", peer.symbol(), peer.objection(method)))
                        .orElse(Phrase.NONE));
        // The printed betas are not those of the peers that a screen or a line of business would choose.
        if (screened || method.figures().purePlay().isPresent()) {
            throw new Unavailable(reason);
        }
        List<Candidate> printed =
                estimated.stream().map(peer -> peer.asPrinted(v, reason)).toList();
        if (!hasQuorum(printed)) {
            throw new Unavailable(reason);
        }
        return printed;
    }

    /** The conditions of the screen that a peer fails; empty if it fails none. */
    private Phrase failure(Peer peer) {
        return method.figures().screen().isEmpty()
                ? Phrase.NONE
                : new PeerValues(method, v).screen(peer).failed();
    }

    /** A peer that cannot be screened, or has no share in the line of business, is missing like one without prices. */
    private Candidate candidate(Peer peer) {
        Candidate found = Candidate.of(method, v, peer);
        if (method.figures().screen().isEmpty() && method.figures().purePlay().isEmpty()) {
            return found;
        }
        PeerValues values = new PeerValues(method, v);
        Phrase unknown = values.screen(peer).unknown();
        // A valuation's warnings are lost if too few peers are left, so a peer with no other fault gives the cause
        // here.
        Phrase lack = unknown.and(
                        unknown.isEmpty() || !found.objection(method).isEmpty()
                                ? Phrase.NONE
                                : values.whyUnmeasured(peer))
                .and(method.figures()
                        .purePlay()
                        .filter(name -> values.of(peer, name).isNone())
                        .map(name -> Phrase.of("peers.no-share", name))
                        .orElse(Phrase.NONE));
        return lack.isEmpty() ? found : found.lacking(lack);
    }

    private boolean isUsable(Candidate peer) {
        return peer.objection(method).isEmpty()
                || (v.follows(KEEP_WITHOUT_EQUITY)
                        && peer.beta().isPresent()
                        && peer.size().debt().isPresent());
    }

    private boolean hasQuorum(List<Candidate> peers) {
        List<Optional<Figure>> known = peers.stream()
                .map(peer -> peer.knownWeight(method, v).map(weight -> weighing(peer, Figure.constant(weight))))
                .toList();
        List<Figure> sizes = known.stream().flatMap(Optional::stream).toList();
        // A peer whose size was never known may be as large as the largest.
        Figure largest = sizes.isEmpty() ? Figure.ONE : Figure.of(Operation.MAX, sizes);
        List<Figure> all = new ArrayList<>();
        List<Figure> usable = new ArrayList<>();
        for (int i = 0; i < peers.size(); i++) {
            Candidate peer = peers.get(i);
            all.add(known.get(i).orElseGet(() -> weighing(peer, largest)));
            if (isUsable(peer)) {
                usable.add(all.get(i));
            }
        }
        Quorum quorum = new Quorum(Figure.of(Operation.SUM, usable).over(Figure.of(Operation.SUM, all)));
        if (usable.size() < all.size()) {
            v.dependsOn(quorum);
        }
        return quorum.isMet();
    }

    private static Figure weighing(Candidate peer, Figure weight) {
        return weight.named(new Key(Terms.KNOWN_WEIGHT, peer.symbol()));
    }

    private Adjuster adjuster(List<Figure> betas) {
        boolean vasicek = method.adjustment() == Betas.Adjustment.VASICEK;
        if (vasicek && betas.size() < 2 && !v.defines(Terms.PRIOR_VARIANCE)) {
            throw new Unavailable("peers.no-prior");
        }
        // An input that is asked for is listed with the result, so only those of the chosen adjustment are.
        return new Adjuster(
                        method.adjustment(),
                        method.adjustment() == Betas.Adjustment.BLUME ? v.get(Terms.BLUME_WEIGHT) : Figure.ONE,
                        vasicek ? v.optional(Terms.PRIOR_MEAN) : Optional.empty(),
                        vasicek ? v.optional(Terms.PRIOR_VARIANCE) : Optional.empty())
                .among(
                        betas,
                        mean -> v.name(Terms.PRIOR_MEAN, mean),
                        variance -> v.name(Terms.PRIOR_VARIANCE, variance));
    }

    private Figure adjusted(Adjuster adjuster, Candidate peer, Figure beta) {
        return method.adjustment() == Betas.Adjustment.NONE
                ? beta
                : name(Terms.ADJUSTED_BETA, peer, adjuster.adjust(beta, peer, this::standardError));
    }

    private Figure standardError(Candidate peer) {
        PeerEstimate found = peer.estimate().orElseThrow(() -> new Unavailable("peers.no-standard-error"));
        return name(Terms.STANDARD_ERROR, peer, found.standardError());
    }

    private Figure unlever(Candidate peer, Figure beta) {
        if (method.levering() == PeerMethod.Levering.NONE) {
            // The study may still take its own gearing from the peers'.
            if (method.accounts().peers().contains(peer.peer())) {
                gearing(peer);
            }
            return beta;
        }
        boolean corrected = method.cash() == PeerMethod.Cash.CORRECTED;
        if (peer.peer().isUnlevered() && !corrected) {
            return beta;
        }
        Figure unlevered = peer.peer().isUnlevered()
                ? beta
                : Betas.unlever(beta, gearing(peer), tax(peer), v.optional(Terms.DEBT_BETA));
        return name(yearly(), peer, corrected ? unlevered.over(cashShare(peer).complement()) : unlevered);
    }

    private Figure gearing(Candidate peer) {
        Figure gross = v.find(Terms.DEBT_TO_EQUITY, peer.symbol())
                .orElseGet(() -> name(
                        Terms.DEBT_TO_EQUITY,
                        peer,
                        peer.peer()
                                .given(Terms.DEBT_TO_EQUITY)
                                .orElseGet(() -> peer.hasEquity() ? debt(peer).over(cap(peer)) : Figure.ZERO)));
        // Cash over equity is its share of D + E, times 1 + D/E.
        return method.cash() != PeerMethod.Cash.NET_DEBT
                ? gross
                : name(
                        Terms.NET_DEBT_TO_EQUITY,
                        peer,
                        gross.minus(cashShare(peer).times(Figure.ONE.plus(gross))));
    }

    private Optional<Figure> tax(Candidate peer) {
        return method.levering() != PeerMethod.Levering.TAX
                ? Optional.empty()
                : Optional.of(peer.peer()
                        .given(Terms.TAX_RATE)
                        .map(rate -> name(Terms.TAX_RATE, peer, rate))
                        .orElseGet(() -> v.get(new Key(
                                Terms.PEER_TAX_RATE,
                                v.defines(Terms.PEER_TAX_RATE)
                                        ? ""
                                        : peer.peer().country()))));
    }

    private Figure cashShare(Candidate peer) {
        return v.find(Terms.CASH_SHARE, peer.symbol())
                .orElseGet(() -> name(
                        Terms.CASH_SHARE,
                        peer,
                        peer.peer()
                                .given(Terms.CASH_SHARE)
                                .orElseGet(() -> name(
                                                Terms.CASH,
                                                peer,
                                                peer.size().cash().orElseThrow())
                                        .over(debt(peer).plus(cap(peer))))));
    }

    /** The debt, less the cash where the study nets it. */
    private Figure owed(Candidate peer) {
        return method.cash() != PeerMethod.Cash.NET_DEBT
                ? debt(peer)
                : name(
                        Terms.NET_DEBT,
                        peer,
                        debt(peer).minus(cashShare(peer).times(debt(peer).plus(cap(peer)))));
    }

    private Figure cap(Candidate peer) {
        return peer.size().cap().map(cap -> name(Terms.MARKET_CAP, peer, cap)).orElse(Figure.ZERO);
    }

    private Figure debt(Candidate peer) {
        return name(Terms.DEBT, peer, peer.size().debt().orElseThrow());
    }

    private Figure name(Term term, Candidate peer, Figure figure) {
        return v.name(term, peer.symbol(), figure);
    }

    /** The weights are those of the usable peers, in order. */
    private void report(List<Candidate> all, List<Figure> weights) {
        double total = weights.stream().mapToDouble(Figure::value).sum();
        Iterator<Figure> next = weights.iterator();
        Stream<PeerRow> gone = method.peers().stream()
                .flatMap(peer -> peer.isGoneBy(v.date())
                        ? Stream.of(PeerRow.dropped(
                                peer,
                                Phrase.of("peers.delisted-on", peer.lastDay().orElseThrow())))
                        : screenedOut(peer).stream());
        v.setPeers(Stream.concat(
                        all.stream().map(peer -> {
                            if (!isUsable(peer)) {
                                return PeerRow.dropped(
                                        peer.peer(),
                                        (peer.peer().delisted() ? Phrase.of("peers.delisted") : Phrase.NONE)
                                                .and(peer.objection(method)));
                            }
                            Provenance provenance =
                                    peer.beta().orElseThrow().provenance().orElseThrow();
                            Phrase note = peer.estimate()
                                    .map(found -> Phrase.join("; ", found.notes()))
                                    .orElse(provenance.source());
                            return new PeerRow(
                                    peer.peer(),
                                    peer.estimate(),
                                    Optional.of(provenance.origin()),
                                    Optional.of(next.next().value() / total),
                                    false,
                                    note.and(peer.size().note()));
                        }),
                        gone)
                .toList());
    }

    /** The row of a peer that fails the screen, with the beta that it would have had. */
    private Optional<PeerRow> screenedOut(Peer peer) {
        Phrase failure = failure(peer);
        if (failure.isEmpty()) {
            return Optional.empty();
        }
        Candidate found = v.day().quietly(() -> Candidate.of(method, v, peer));
        Optional<Figure> beta =
                found.beta().filter(any -> !peer.isUnlevered()).map(own -> name(Terms.BETA, found, own));
        return Optional.of(new PeerRow(
                peer,
                found.estimate(),
                beta.flatMap(Figure::provenance).map(Provenance::origin),
                Optional.empty(),
                true,
                failure.and(found.estimate()
                        .map(estimate -> Phrase.join("; ", estimate.notes()))
                        .orElse(Phrase.NONE))));
    }
}
