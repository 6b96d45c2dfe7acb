package wacc.study.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import wacc.beta.Estimate;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.market.BetaSettings;
import wacc.market.Dividends;
import wacc.market.Liquidity;
import wacc.market.PeerEstimate;
import wacc.series.Unavailable;
import wacc.study.Peer;
import wacc.study.PeerSet;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;

/** Works out the figures of each peer on one date, and whether it passes the screen. */
record PeerValues(PeerMethod method, Valuation v) {
    /** The peers of a case, as its valuations see them. */
    static PeerSet set(PeerMethod method, Term combined) {
        Map<String, Term> shown = method.figures().shown();
        List<Term> screen = method.figures().screen().stream()
                .map(PeerFigures.Defined::term)
                .toList();
        List<String> leftOut = method.figures().leftOut();
        return new PeerSet() {
            @Override
            public List<String> leftOut() {
                return leftOut;
            }

            @Override
            public Phrase method() {
                return method.betas().brief();
            }

            @Override
            public Term combined() {
                return combined;
            }

            @Override
            public Map<String, Term> figures() {
                return shown;
            }

            @Override
            public List<Term> screen() {
                return screen;
            }

            @Override
            public List<Figure> each(Valuation valuation, String name) {
                valuation.get(combined);
                PeerValues values = new PeerValues(method, valuation);
                return valuation.keptPeers().stream()
                        .map(row -> values.of(row.peer(), name))
                        .toList();
            }
        };
    }

    /** A peer's figure by its name in a formula. One that cannot be had has no value. */
    Figure of(Peer peer, String name) {
        PeerFigures figures = method.figures();
        return figures.figure(name)
                .map(defined -> workOut(peer, defined))
                .or(() -> figures.column(name)
                        .map(column -> v.name(
                                column.term(),
                                peer.symbol(),
                                Objects.requireNonNull(column.cells().get(peer.symbol())))))
                .orElseGet(() -> builtIn(peer, PeerFigures.builtIn(name).orElseThrow()));
    }

    private Figure workOut(Peer peer, PeerFigures.Defined defined) {
        return v.get(
                new Key(defined.term(), peer.symbol()),
                any -> defined.formula()
                        .at(
                                v,
                                peer.symbol(),
                                name -> Optional.of(name)
                                        .filter(method.figures()::isOfPeer)
                                        .map(own -> of(peer, own))));
    }

    private Figure builtIn(Peer peer, Term term) {
        if (term.equals(Terms.ADJUSTED_BETA) || term.equals(Terms.UNLEVERED_BETA)) {
            v.get(v.peerSet().combined());
            return known(peer, term)
                    .orElseGet(() -> term.equals(Terms.ADJUSTED_BETA) ? builtIn(peer, Terms.BETA) : Figure.NONE);
        }
        try {
            return known(peer, term).or(() -> measure(peer, term)).orElse(Figure.NONE);
        } catch (Unavailable e) {
            v.day()
                    .add(Code.SUSPECT
                            .of("peers.no-measure", peer.symbol(), term.key(), e.reason())
                            .about(peer.symbol())
                            .causedBy(e.reason()));
            return Figure.NONE;
        }
    }

    private Optional<Figure> known(Peer peer, Term term) {
        return v.find(term, peer.symbol());
    }

    private Optional<Figure> measure(Peer peer, Term term) {
        // Nothing that is found in a peer's prices counts until the peer is kept.
        Candidate candidate = v.day().quietly(() -> Candidate.of(method, v, peer));
        Optional<PeerEstimate> estimate = candidate.estimate();
        Function<ToDoubleFunction<Estimate.Fit>, Optional<Figure>> ofFit =
                statistic -> estimate.flatMap(found -> found.estimate()
                        .fit()
                        .map(fit -> Figure.input(statistic.applyAsDouble(fit), Provenance.estimated(found.source()))));
        // Of several windows the longest counts, in whatever order they are written.
        List<BetaSettings> windows = method.betas(v).windows();
        BetaSettings settings = Collections.max(
                windows, Comparator.comparingInt(own -> own.method().periods()));
        Window window = settings.method().window(v.date());
        Optional<Figure> figure = switch (term.key()) {
            case "beta" -> candidate.beta().filter(any -> !peer.isUnlevered());
            case "standard_error" -> ofFit.apply(Estimate.Fit::standardError);
            case "r_squared" -> ofFit.apply(Estimate.Fit::rSquared);
            case "observations" ->
                estimate.filter(any -> windows.size() == 1)
                        .map(found ->
                                Figure.input(found.estimate().observations(), Provenance.estimated(found.source())))
                        .or(() -> Optional.of(peer)
                                .filter(Peer::isEstimated)
                                .map(any -> settings.observations(v.day(), peer.symbol(), peer.market())));
            case "days_traded" -> Optional.of(new Liquidity(v.day(), peer.listing(), window).daysTraded());
            case "turnover" -> Optional.of(new Liquidity(v.day(), peer.listing(), window).turnover());
            case "market_cap" -> candidate.size().cap();
            case "debt" -> candidate.size().debt();
            case "debt_to_equity" ->
                peer.given(term)
                        .or(() -> Optional.of(candidate)
                                .filter(sized ->
                                        sized.hasEquity() && sized.size().debt().isPresent())
                                .map(any -> builtIn(peer, Terms.DEBT).over(builtIn(peer, Terms.MARKET_CAP))));
            case "tax_rate", "cash_share" -> peer.given(term);
            default -> Optional.of(EquityCost.measured(v, peer.symbol(), term, false, Dividends.GROWTH_YEARS));
        };
        // The name of a peer's dividend, price or growth is also that of the study's own.
        Term own = term.is(Term.Role.OF_PEER)
                ? term
                : new Term(term.key(), term.label(), term.quantity(), term.rank(), Set.of(Term.Role.OF_PEER), "");
        return figure.map(found -> v.name(own, peer.symbol(), found))
                .or(() -> term.equals(Terms.TAX_RATE) ? commonTaxRate(peer) : Optional.empty());
    }

    /** The rate at which the peer is unlevered, or else the study's own. */
    private Optional<Figure> commonTaxRate(Peer peer) {
        return Stream.of(
                        Key.of(Terms.PEER_TAX_RATE),
                        new Key(Terms.PEER_TAX_RATE, peer.country()),
                        Key.of(Terms.TAX_RATE))
                .filter(v::defines)
                .findFirst()
                .map(v::get);
    }

    /**
     * How a peer does on the screen.
     *
     * @param failed the conditions that it fails, in words; empty if there are none
     * @param unknown the same for those that cannot be told
     */
    record Verdict(Phrase failed, Phrase unknown) {}

    Verdict screen(Peer peer) {
        List<Phrase> failed = new ArrayList<>();
        List<Phrase> unknown = new ArrayList<>();
        for (PeerFigures.Defined condition : method.figures().screen()) {
            Figure outcome = workOut(peer, condition);
            if (outcome.isNone()) {
                unknown.add(condition.term().label());
            } else if (outcome.value() == 0) {
                failed.add(withValue(outcome));
            }
        }
        return new Verdict(
                failed.isEmpty() ? Phrase.NONE : Phrase.of("screen.failed", Phrase.join("; ", failed)),
                unknown.isEmpty() ? Phrase.NONE : Phrase.of("screen.unknown", Phrase.join("; ", unknown)));
    }

    /** Why some of a peer's figures could not be measured. */
    Phrase whyUnmeasured(Peer peer) {
        return Phrase.join(
                "; ",
                v.day().diagnostics(Code.SUSPECT).stream()
                        .filter(found -> found.subjects().contains(Phrase.same(peer.symbol()))
                                && !found.cause().equals(found.message()))
                        .map(Diagnostic::cause)
                        .distinct()
                        .toList());
    }

    private static Phrase withValue(Figure outcome) {
        return PeerSet.tested(outcome)
                .map(value -> Phrase.of("screen.with-value", outcome.term().label(), value))
                .orElse(outcome.term().label());
    }
}
