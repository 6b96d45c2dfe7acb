package wacc.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import wacc.capital.Origin;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Severity;
import wacc.market.Fundamentals;
import wacc.market.Liquidity;
import wacc.market.MarketDay;
import wacc.market.SizeOpinion;
import wacc.series.Unavailable;
import wacc.text.Phrase;
import wacc.text.Words;

/** Reasons not to rest a sector's beta on its peers. */
public final class BetaEvidence {
    /** With more of the weight than this, one peer decides the beta. */
    private static final double DOMINANT_WEIGHT = 0.5;

    /** An index that explains less of a stock's variance than this leaves its beta mostly noise. */
    private static final double LITTLE_EXPLAINED = 0.1;

    /** Such betas matter once they hold more of the weight than this. */
    private static final double MATERIAL_WEIGHT = 0.25;

    /** Under this, two years of weeks cannot tell a beta from zero. */
    private static final double NEXT_TO_NOTHING = 0.04;

    /** A stock that trades on fewer of its market's days has stale prices, which pull its beta toward zero. */
    private static final double FEWEST_DAYS_TRADED = 0.8;

    private BetaEvidence() {}

    /** Too few peers, or one that a screen would leave out, follow from the study's own choice and are routine. The other weaknesses come from the data. */
    static List<Diagnostic> weaknesses(Valuation row) {
        List<PeerRow> peers = row.keptPeers();
        List<Diagnostic> found = new ArrayList<>();
        for (PeerRow peer : peers) {
            String symbol = peer.symbol();
            if (peer.weight().orElseThrow() > DOMINANT_WEIGHT) {
                found.add((peers.size() == 1
                                ? Code.WEAK_BETA.of("weak.alone", symbol)
                                : row.value(peer, Terms.PURE_PLAY_WEIGHT).isPresent()
                                        ? Code.WEAK_BETA.of(
                                                "weak.extrapolated",
                                                symbol,
                                                Words.percent(peer.weight().orElseThrow(), 0))
                                        : Code.WEAK_BETA.of(
                                                "weak.heavy",
                                                symbol,
                                                Words.percent(peer.weight().orElseThrow(), 0)))
                        .causedBy(Phrase.same(symbol))
                        .with(Severity.ROUTINE));
            }
        }
        List<PeerRow> unexplained = peers.stream()
                .filter(peer -> peer.fit()
                        .filter(fit -> fit.rSquared() < LITTLE_EXPLAINED)
                        .isPresent())
                .toList();
        if (unexplained.stream()
                        .mapToDouble(peer -> peer.weight().orElseThrow())
                        .sum()
                > MATERIAL_WEIGHT) {
            found.add(Code.WEAK_BETA.of("weak.unexplained", Words.percent(LITTLE_EXPLAINED, 0), symbols(unexplained)));
            unexplained = List.of();
        }
        if (row.peerSet().screen().isEmpty()) {
            List<PeerRow> noise = unexplained.stream()
                    .filter(peer -> peer.fit().orElseThrow().rSquared() < NEXT_TO_NOTHING)
                    .toList();
            List<PeerRow> illiquid = peers.stream()
                    .filter(peer -> daysTraded(row, peer)
                            .filter(share -> share < FEWEST_DAYS_TRADED)
                            .isPresent())
                    .toList();
            if (!noise.isEmpty()) {
                found.add(Code.WEAK_BETA
                        .of("weak.noise", Words.percent(NEXT_TO_NOTHING, 0), symbols(noise))
                        .with(Severity.ROUTINE));
            }
            if (!illiquid.isEmpty()) {
                found.add(Code.WEAK_BETA
                        .of("weak.illiquid", symbols(illiquid), Words.percent(FEWEST_DAYS_TRADED, 0))
                        .with(Severity.ROUTINE));
            }
        }
        found.addAll(row.day().diagnostics(Code.WEAK_BETA));
        List<PeerRow> receipts =
                peers.stream().filter(peer -> mayBeReceipt(row, peer.peer())).toList();
        if (!receipts.isEmpty()) {
            found.add(Code.WEAK_BETA.of("weak.receipt", symbols(receipts)));
        }
        return found;
    }

    /** Over the window of a peer's beta; empty where that is given, or its prices are not daily. */
    public static Optional<Double> daysTraded(Valuation row, PeerRow peer) {
        try {
            // It only informs, so what it reads is no source of the result.
            return peer.estimate()
                    .map(found -> new Liquidity(
                                    new MarketDay(row.day().market(), row.date()),
                                    peer.peer().listing(),
                                    found.estimate().window())
                            .daysTraded()
                            .value());
        } catch (Unavailable e) {
            return Optional.empty();
        }
    }

    /** A US listing, whose symbol has no suffix, with fetched accounts in another currency no stated ratio of shares, and no second opinion on its size. */
    private static boolean mayBeReceipt(Valuation row, Peer peer) {
        return !peer.symbol().contains(".")
                && peer.sharesPerReceipt().isEmpty()
                && !SizeOpinion.exists(row.market(), peer.symbol())
                && row.find(Terms.DEBT, peer.symbol())
                        .filter(debt -> debt.has(Origin.ESTIMATED))
                        .isPresent()
                && Fundamentals.currencies(row.market(), peer.symbol())
                                .filter(code -> !code.isEmpty())
                                .distinct()
                                .count()
                        > 1;
    }

    private static String symbols(List<PeerRow> peers) {
        return peers.stream().map(peer -> peer.symbol()).collect(Collectors.joining(", "));
    }
}
