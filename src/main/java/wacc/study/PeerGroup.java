package wacc.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import wacc.capital.Betas;
import wacc.capital.Figure;
import wacc.capital.Operation;
import wacc.capital.Provenance;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** From the peers' betas on one date to the sector's: drop the missing, adjust, unlever and combine. */
record PeerGroup(PeerMethod method, Valuation v) {
    /** With less of the weight than this, the peers that are left do not speak for the sector. */
    private static final double QUORUM = 0.8;

    Figure beta() {
        List<Candidate> all = candidates();
        List<Candidate> kept = all.stream().filter(this::isUsable).toList();
        Map<String, Figure> betas = new LinkedHashMap<>();
        kept.forEach(peer -> betas.put(
                peer.peer().symbol(),
                name(
                        peer.peer().isUnlevered() ? Term.UNLEVERED_BETA : Term.BETA,
                        peer,
                        peer.beta().orElseThrow())));
        BiFunction<Candidate, Figure, Figure> adjustment = adjustment(List.copyOf(betas.values()));
        List<Figure> unlevered = kept.stream()
                .map(peer -> unlever(
                        peer,
                        adjustment.apply(
                                peer,
                                Objects.requireNonNull(betas.get(peer.peer().symbol())))))
                .toList();
        Figure mean = v.name(Term.UNLEVERED_BETA_MEAN, Figure.of(Operation.MEAN, unlevered));
        Figure median = v.name(Term.UNLEVERED_BETA_MEDIAN, Figure.of(Operation.MEDIAN, unlevered));
        if (method.weights().areEqual()) {
            report(all, kept, kept.stream().map(peer -> Figure.ONE).toList());
            return method.weights() == PeerMethod.Weights.MEAN ? mean : median;
        }
        List<Figure> caps = kept.stream().map(this::cap).toList();
        List<Figure> values = kept.stream()
                .map(peer -> name(Term.ENTERPRISE_VALUE, peer, cap(peer).plus(debt(peer))))
                .toList();
        v.name(Term.TOTAL_MARKET_CAP, Figure.of(Operation.SUM, caps));
        v.name(Term.TOTAL_ENTERPRISE_VALUE, Figure.of(Operation.SUM, values));
        Figure byCap = v.name(Term.UNLEVERED_BETA_BY_MARKET_CAP, Figure.weightedMean(unlevered, caps));
        report(all, kept, method.weights() == PeerMethod.Weights.MARKET_CAP ? caps : values);
        return method.weights() == PeerMethod.Weights.MARKET_CAP ? byCap : Figure.weightedMean(unlevered, values);
    }

    /** The peers with their estimates, or all with their printed betas: the two are never mixed. */
    private List<Candidate> candidates() {
        List<Candidate> estimated = method.peers().stream()
                .map(peer -> Candidate.of(method, v, peer))
                .toList();
        double share = usableShare(estimated);
        if (share >= QUORUM - 1e-12) {
            return estimated;
        }
        Phrase reason = Phrase.of(
                "peers.no-quorum",
                estimated.stream()
                        .filter(peer -> !isUsable(peer))
                        .max(Comparator.comparing(
                                peer -> peer.knownWeight(method, v).orElse(0.0)))
                        .map(peer -> Phrase.of("text.labelled", peer.peer().symbol(), peer.objection(method)))
                        .orElse(Phrase.NONE));
        List<Candidate> printed =
                estimated.stream().map(peer -> peer.asPrinted(v, reason)).toList();
        if (usableShare(printed) < QUORUM - 1e-12) {
            throw new Unavailable(reason);
        }
        return printed;
    }

    private boolean isUsable(Candidate peer) {
        return peer.objection(method).isEmpty()
                || (v.computation().keepsPeersWithoutEquity()
                        && peer.beta().isPresent()
                        && peer.size().debt().isPresent());
    }

    private double usableShare(List<Candidate> peers) {
        // A peer whose size was never known may be as large as the largest.
        double usual = peers.stream()
                .flatMap(peer -> peer.knownWeight(method, v).stream())
                .mapToDouble(weight -> weight)
                .max()
                .orElse(1);
        ToDoubleFunction<Candidate> weight = peer -> peer.knownWeight(method, v).orElse(usual);
        double total = peers.stream().mapToDouble(weight).sum();
        return total == 0
                ? 0
                : peers.stream().filter(this::isUsable).mapToDouble(weight).sum() / total;
    }

    private BiFunction<Candidate, Figure, Figure> adjustment(List<Figure> betas) {
        return switch (method.adjustment()) {
            case NONE -> (peer, beta) -> beta;
            case BLUME -> (peer, beta) -> name(Term.ADJUSTED_BETA, peer, Betas.blume(beta, v.get(Term.BLUME_WEIGHT)));
            case VASICEK -> {
                if (betas.size() < 2 && !v.defines(Term.PRIOR_VARIANCE)) {
                    throw new Unavailable("peers.no-prior");
                }
                Figure own = Figure.of(Operation.MEAN, betas);
                Figure mean = v.optional(Term.PRIOR_MEAN).orElseGet(() -> v.name(Term.PRIOR_MEAN, own));
                Figure variance = v.optional(Term.PRIOR_VARIANCE)
                        .orElseGet(() -> v.name(
                                Term.PRIOR_VARIANCE,
                                Betas.sampleVariance(betas, v.defines(Term.PRIOR_MEAN) ? own : mean)));
                yield (peer, beta) ->
                        name(Term.ADJUSTED_BETA, peer, Betas.vasicek(beta, standardError(peer), mean, variance));
            }
        };
    }

    private Figure standardError(Candidate peer) {
        PeerEstimate found = peer.estimate().orElseThrow(() -> new Unavailable("peers.no-standard-error"));
        return name(
                Term.STANDARD_ERROR,
                peer,
                Figure.input(
                        found.estimate().fit().orElseThrow().standardError(), Provenance.estimated(found.source())));
    }

    private Figure unlever(Candidate peer, Figure beta) {
        if (peer.peer().isUnlevered()) {
            return beta;
        }
        Figure ratio = name(
                Term.DEBT_TO_EQUITY,
                peer,
                peer.peer()
                        .given(Term.DEBT_TO_EQUITY)
                        .orElseGet(() -> peer.hasEquity() ? debt(peer).over(cap(peer)) : Figure.ZERO));
        Figure tax = peer.peer()
                .given(Term.TAX_RATE)
                .map(rate -> name(Term.TAX_RATE, peer, rate))
                .orElseGet(() -> v.get(Term.PEER_TAX_RATE));
        return name(Term.UNLEVERED_BETA, peer, Betas.unlever(beta, ratio, tax, v.optional(Term.DEBT_BETA)));
    }

    private Figure cap(Candidate peer) {
        return peer.size().cap().map(cap -> name(Term.MARKET_CAP, peer, cap)).orElse(Figure.ZERO);
    }

    private Figure debt(Candidate peer) {
        return name(Term.DEBT, peer, peer.size().debt().orElseThrow());
    }

    private Figure name(Term term, Candidate peer, Figure figure) {
        return v.name(term, peer.peer().symbol(), figure);
    }

    private void report(List<Candidate> all, List<Candidate> kept, List<Figure> weights) {
        double total = weights.stream().mapToDouble(Figure::value).sum();
        v.setPeers(all.stream()
                .map(peer -> {
                    if (!isUsable(peer)) {
                        return new PeerRow(
                                peer.peer(),
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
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
                            Optional.of(weights.get(kept.indexOf(peer)).value() / total),
                            note.and(peer.size().note()));
                })
                .toList());
    }
}
