package wacc.report.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.beta.Estimate;
import wacc.calendar.Days;
import wacc.capital.Figure;
import wacc.capital.Interval;
import wacc.capital.Origin;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.market.PeerEstimate;
import wacc.report.ResultTables;
import wacc.report.outline.Block;
import wacc.report.outline.Plot;
import wacc.report.outline.Styled;
import wacc.series.Series;
import wacc.study.BetaEvidence;
import wacc.study.Peer;
import wacc.study.PeerRow;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

/** A sector's peers: their betas and weights, those dropped, and each one's scatter and history. */
final class PeerSection {
    /** A study with fewer dates than this does not show how a beta has moved, so a rolling series is drawn for it. */
    private static final int ENOUGH_DATES = 24;

    private PeerSection() {}

    /** A scenario whose peers have the same figures as in an earlier one is left out. */
    static List<Block> of(Report report) {
        Set<String> seen = new HashSet<>();
        List<Valuation> sectors = report.sectors().stream()
                .filter(row -> !row.peers().isEmpty()
                        && seen.add(row.identity().sector()
                                + row.date()
                                + ResultTables.betas(row).rows()))
                .toList();
        return report.byCase(
                Phrase.of("page.peers"),
                Phrase.NONE,
                sectors,
                row -> of(row, report.results().of(row.identity())));
    }

    private static List<Block> of(Valuation row, List<Valuation> history) {
        List<PeerRow> kept = row.keptPeers();
        PeerRow largest = kept.stream()
                .max(Comparator.comparingDouble(peer -> peer.weight().orElseThrow()))
                .orElseThrow();
        List<Block> blocks = new ArrayList<>(List.of(Block.text(summary(row, kept, largest)), table(row, kept)));
        blocks.addAll(PeerFigureTables.of(row));
        if (!row.peerSet().leftOut().isEmpty()) {
            blocks.add(Block.text(
                    Phrase.of("peers.left-out", String.join(", ", row.peerSet().leftOut()))));
        }
        blocks.add(new Block.Bullets(
                Block.Tone.PLAIN,
                row.peers().stream()
                        .filter(peer -> peer.isDropped() && !peer.screenedOut())
                        .map(peer -> Phrase.of("peers.dropped", peer.peer().name(), peer.symbol(), peer.note()))
                        .toList()));
        blocks.add(new Block.Bullets(
                Block.Tone.SMALL,
                kept.stream()
                        .flatMap(peer -> peer.estimate().stream()
                                .flatMap(found -> found.notes().stream())
                                .map(note ->
                                        Phrase.of("text.labelled", peer.peer().name(), note)))
                        .toList()));
        blocks.add(new Block.Group(
                Block.Group.Kind.TILES,
                Phrase.NONE,
                kept.stream()
                        .flatMap(peer -> Stream.concat(
                                peer.estimate().map(found -> scatter(peer.peer(), found)).stream(),
                                rolling(row, peer, history).or(() -> overTime(peer, history)).stream()))
                        .toList()));
        return blocks;
    }

    private static Phrase summary(Valuation row, List<PeerRow> kept, PeerRow largest) {
        String combined = beta(row.find(row.peerSet().combined()));
        String weight = Words.percent(largest.weight().orElseThrow(), 1);
        String heaviest = kept.stream().map(PeerRow::weight).distinct().count() > 1
                ? " (" + largest.peer().name() + ")"
                : "";
        return Phrase.join(
                " ",
                row.find(Terms.UNLEVERED_BETA_MEAN).isPresent()
                        ? Phrase.of(
                                "peers.summary",
                                combined,
                                beta(row.find(Terms.UNLEVERED_BETA_MEAN)),
                                beta(row.find(Terms.UNLEVERED_BETA_MEDIAN)),
                                weight,
                                heaviest)
                        : Phrase.of(
                                "peers.summary-levered",
                                combined,
                                beta(row.find(Terms.LEVERED_BETA_MEAN)),
                                beta(row.find(Terms.LEVERED_BETA_MEDIAN)),
                                weight,
                                heaviest),
                row.value(largest, Terms.PURE_PLAY_WEIGHT)
                        .map(any -> Phrase.of("peers.pure-play", beta(row.find(Terms.OTHER_LINES_BETA))))
                        .orElse(Phrase.NONE));
    }

    /** The rolling betas of the peers of most weight in one chart, for a document that has no room for a chart of each. */
    static Optional<Block> together(Valuation row) {
        List<PeerRow> estimated = row.keptPeers().stream()
                .filter(peer -> peer.estimate().flatMap(PeerEstimate::pairing).isPresent())
                .toList();
        Map<Phrase, Series> lines = new LinkedHashMap<>();
        estimated.stream()
                .sorted(Comparator.comparingDouble(peer -> -peer.weight().orElseThrow()))
                .limit(Plot.GREY)
                .forEach(peer -> lines.put(
                        Phrase.same(peer.peer().label()),
                        peer.estimate()
                                .flatMap(PeerEstimate::pairing)
                                .orElseThrow()
                                .rollingUntil(row.date())));
        lines.values().removeIf(series -> series.size() < 2);
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Block.Chart(
                        Phrase.of("peers.together")
                                .and(
                                        estimated.size() > Plot.GREY
                                                ? Phrase.of("peers.heaviest", Plot.GREY)
                                                : Phrase.NONE),
                        Plot.of(List.copyOf(lines.values()), Optional.empty(), false, 260),
                        List.copyOf(lines.keySet())));
    }

    private static Optional<Block> rolling(Valuation row, PeerRow peer, List<Valuation> history) {
        return peer.estimate()
                .flatMap(PeerEstimate::pairing)
                .filter(any -> history.size() < ENOUGH_DATES)
                .flatMap(pairing ->
                        BetaReport.rolling(peer.peer().name(), pairing.definition(), pairing.rollingUntil(row.date())));
    }

    private static String beta(Optional<Figure> figure) {
        return figure.map(found -> Words.fixed(found.value(), 3)).orElse("–");
    }

    private static Optional<Interval> interval(PeerRow peer) {
        return peer.estimate()
                .map(PeerEstimate::estimate)
                .flatMap(estimate -> estimate.fit().map(fit -> Interval.around(estimate.beta(), fit.margin())));
    }

    private static Block table(Valuation row, List<PeerRow> kept) {
        Plot.Axis axis = Plot.Axis.fromZero(
                kept.stream()
                        .flatMap(peer -> interval(peer).stream())
                        .flatMapToDouble(range -> DoubleStream.of(range.low(), range.high())),
                10,
                false);
        return new Block.Tabular(
                Block.Tabular.Shape.WIDE,
                Grid.of(kept)
                        .text("column.peer", peer -> peer.peer().label())
                        .text("column.index", peer -> peer.peer().market())
                        .shown(Style.AMOUNT, "column.beta", peer -> row.value(peer, Terms.BETA))
                        .shown(
                                Style.NUMBER,
                                "column.interval",
                                peer -> interval(peer)
                                        .map(range -> Phrase.of(
                                                "text.from-to",
                                                Words.fixed(range.low(), 2),
                                                Words.fixed(range.high(), 2))))
                        .unheaded(peer -> interval(peer)
                                .map(range -> new Plot.Bar(
                                        axis, range.low(), range.high(), row.value(peer, Terms.BETA), Plot.GREY)))
                        .shown(
                                Style.AMOUNT,
                                "column.r-squared",
                                peer -> peer.fit().map(Estimate.Fit::rSquared))
                        .add(
                                Column.of(Terms.DAYS_TRADED),
                                peer -> BetaEvidence.daysTraded(row, peer).map(share -> Words.percent(share, 0)))
                        .shown(Style.AMOUNT, "column.adjusted", peer -> row.value(peer, Terms.ADJUSTED_BETA))
                        .shown(Style.AMOUNT, "column.debt-to-equity", peer -> row.value(peer, Terms.DEBT_TO_EQUITY))
                        .shown(Style.AMOUNT, "column.unlevered", peer -> row.value(peer, Terms.UNLEVERED_BETA))
                        .add(Column.of(Terms.WEIGHT), PeerRow::weight)
                        .text("column.origin", peer -> Styled.origin(peer.origin()))
                        .grid()
                        .compact());
    }

    private static Block scatter(Peer peer, PeerEstimate found) {
        Series y = found.returns().asset().within(found.estimate().window());
        Series x = found.returns().market().within(found.estimate().window());
        DoubleSummaryStatistics reach = Arrays.stream(x.values()).summaryStatistics();
        List<Plot.Point> fitted = DoubleStream.of(reach.getMin(), reach.getMax())
                .mapToObj(at -> new Plot.Point(at, y.mean() + found.estimate().beta() * (at - x.mean()), false))
                .toList();
        Plot chart = new Plot(
                Plot.Axis.of(Arrays.stream(x.values()), 3, true),
                Plot.Axis.of(
                        DoubleStream.concat(
                                Arrays.stream(y.values()), fitted.stream().mapToDouble(Plot.Point::y)),
                        3,
                        true),
                110);
        return new Block.Chart(
                Phrase.of("peers.scatter", peer.name(), peer.market()),
                chart.dots(
                                IntStream.range(0, y.size())
                                        .mapToObj(i -> new Plot.Point(x.value(i), y.value(i), false))
                                        .toList(),
                                Plot.GREY,
                                1.6)
                        .line(fitted, 0),
                List.of());
    }

    private static Optional<Block> overTime(PeerRow peer, List<Valuation> history) {
        List<Plot.Point> betas = history.stream()
                .flatMap(row -> row
                        .find(Terms.BETA, peer.symbol())
                        .map(beta -> new Plot.Point(Days.of(row.date()), beta.value(), beta.has(Origin.FALLBACK)))
                        .stream())
                .toList();
        return BetaReport.tile(Phrase.of("peers.over-time", peer.peer().name()), betas)
                .filter(any -> !peer.origin().equals(Optional.of(Origin.GIVEN)));
    }
}
