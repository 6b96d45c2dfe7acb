package wacc.audit;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import wacc.beta.Recipe;
import wacc.capital.Figure;
import wacc.capital.FigureFunction;
import wacc.market.Feed;
import wacc.market.MarketData;
import wacc.market.Recomputing;
import wacc.publication.AsIf;
import wacc.series.Unavailable;
import wacc.study.Computation;
import wacc.study.Model;
import wacc.study.Peer;
import wacc.study.PeerRow;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

/** Tests an erratum's account of how the printed betas were computed, and measures what its parts do to the WACC. */
public final class OtherWays {
    /**
     * The mean of the printed WACC less the re-estimated one, in parts that add up to it. They are taken in this order, on which they depend.
     *
     * @param choices all of the account but its adjustment and its pairing of days
     */
    public record Split(double adjustment, double choices, double misalignment, double rest) {
        public double gap() {
            return adjustment + choices + misalignment + rest;
        }
    }

    private final MarketData market;
    private final PrintedChain chain;
    private final Computation live;
    private final Map<List<?>, Recomputing> stocks = new HashMap<>();

    OtherWays(MarketData market, PrintedChain chain, Computation live) {
        this.market = market;
        this.chain = chain;
        this.live = live;
    }

    Finding tell(Finding finding, AsIf account, PrintedChain.Spot spot) {
        LocalDate date = spot.date().orElseThrow();
        try {
            Peer peer =
                    chain.valuation(spot.model(), date).orElseGet(() -> live.value(spot.model(), date)).peers().stream()
                            .map(PeerRow::peer)
                            .filter(own -> own.symbol().equals(spot.key().subject()))
                            .findFirst()
                            .orElseThrow(() -> new Unavailable("audit.undefined"));
            double beta = beta(spot.model(), account.of(peer.symbol()), UnaryOperator.identity(), peer, date);
            return finding.withExplained(
                    Optional.of(beta),
                    Phrase.of(
                            "audit.as-if",
                            Words.fixed(beta, 4),
                            Words.fixed(Math.abs(beta - finding.printed().value()), 4)));
        } catch (Unavailable e) {
            return finding.withExplained(Optional.empty(), Phrase.of("audit.as-if-lacks", e.reason()));
        }
    }

    private double beta(Model model, AsIf.Way way, UnaryOperator<Recipe> part, Peer peer, LocalDate date) {
        MarketData ruled = market.under(model.rulings());
        Feed stock = ruled.feed(way.symbol().orElse(peer.symbol()));
        Feed index = ruled.feed(way.market().orElse(peer.market()));
        return stocks.computeIfAbsent(List.of(stock, index), any -> new Recomputing(stock, index))
                .beta(part.apply(way.recipe()), date);
    }

    /** Empty unless the account can be worked out for every peer that the re-estimate has. */
    Optional<Split> split(AsIf account, List<Comparison> comparisons) {
        List<Split> splits;
        try {
            splits = comparisons.stream()
                    .filter(comparison -> comparison.valuation().identity().isBase()
                            && !estimated(comparison.valuation()).isEmpty())
                    .map(comparison -> split(account, comparison))
                    .toList();
        } catch (Unavailable e) {
            return Optional.empty();
        }
        ToDoubleFunction<ToDoubleFunction<Split>> mean =
                part -> splits.stream().mapToDouble(part).average().orElseThrow();
        return splits.isEmpty()
                ? Optional.empty()
                : Optional.of(new Split(
                        mean.applyAsDouble(Split::adjustment),
                        mean.applyAsDouble(Split::choices),
                        mean.applyAsDouble(Split::misalignment),
                        mean.applyAsDouble(Split::rest)));
    }

    private static List<Peer> estimated(Valuation row) {
        return row.peers().stream()
                .filter(peer -> peer.estimate().isPresent())
                .map(PeerRow::peer)
                .toList();
    }

    private Split split(AsIf account, Comparison comparison) {
        Valuation row = comparison.valuation();
        Model model = row.model();
        List<Peer> peers = estimated(row);
        Function<Peer, Figure> own = peer -> row.find(Terms.BETA, peer.symbol()).orElseThrow();
        FigureFunction function = new FigureFunction(
                row.known(comparison.form()), peers.stream().map(own).toList());
        ToDoubleFunction<ToDoubleFunction<Peer>> wacc =
                betas -> function.at(peers.stream().mapToDouble(betas).toArray());
        double adjusted = wacc.applyAsDouble(peer -> Recomputing.adjusted(
                account.of(peer.symbol()).recipe(), own.apply(peer).value()));
        double aligned = wacc.applyAsDouble(peer ->
                beta(model, account.of(peer.symbol()), recipe -> recipe.with(Recipe.Timing.ALIGNED), peer, row.date()));
        double whole = wacc.applyAsDouble(
                peer -> beta(model, account.of(peer.symbol()), UnaryOperator.identity(), peer, row.date()));
        return new Split(
                adjusted - comparison.estimated(), aligned - adjusted, whole - aligned, comparison.printed() - whole);
    }
}
