package wacc.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.beta.Estimate;
import wacc.calendar.Days;
import wacc.capital.Figure;
import wacc.capital.Interval;
import wacc.capital.Key;
import wacc.capital.Origin;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.market.PeerEstimate;
import wacc.report.ResultTables;
import wacc.series.Series;
import wacc.study.Origins;
import wacc.study.Peer;
import wacc.study.PeerRow;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

/** A sector's peers: their betas and weights, those dropped, and each one's scatter and history. */
final class PeerSection {
    private PeerSection() {}

    static List<Block> of(Valuation row, List<Valuation> history) {
        List<PeerRow> kept =
                row.peers().stream().filter(peer -> !peer.isDropped()).toList();
        PeerRow largest = kept.stream()
                .max(Comparator.comparingDouble(peer -> peer.weight().orElseThrow()))
                .orElseThrow();
        List<Block> blocks = new ArrayList<>(List.of(
                Block.text(
                        "",
                        Phrase.of(
                                "peers.summary",
                                beta(row.find(Terms.BASE_BETA).or(() -> row.find(Terms.UNLEVERED_BETA))),
                                beta(row.find(Terms.UNLEVERED_BETA_MEAN)),
                                beta(row.find(Terms.UNLEVERED_BETA_MEDIAN)),
                                Words.percent(largest.weight().orElseThrow(), 1),
                                kept.stream().map(PeerRow::weight).distinct().count() > 1
                                        ? " (" + largest.peer().name() + ")"
                                        : "")),
                table(row, kept)));
        blocks.add(Block.list(
                "",
                row.peers().stream()
                        .filter(PeerRow::isDropped)
                        .map(peer -> Phrase.of(
                                "peers.dropped", peer.peer().name(), peer.peer().symbol(), peer.note()))
                        .toList()));
        blocks.add(Block.list(
                "small",
                kept.stream()
                        .flatMap(peer -> peer.estimate().stream()
                                .flatMap(found -> found.notes().stream())
                                .map(note ->
                                        Phrase.of("text.labelled", peer.peer().name(), note)))
                        .toList()));
        blocks.add(Block.group(
                Block.Group.TILES,
                Phrase.NONE,
                kept.stream()
                        .flatMap(peer -> Stream.concat(
                                peer.estimate().map(found -> scatter(peer.peer(), found)).stream(),
                                overTime(peer, history).stream()))
                        .toList()));
        return blocks;
    }

    private static String beta(Optional<Figure> figure) {
        return Words.fixed(figure.orElseThrow().value(), 3);
    }

    private static Optional<Interval> interval(PeerRow peer) {
        return peer.estimate()
                .map(PeerEstimate::estimate)
                .flatMap(estimate -> estimate.fit().map(fit -> Interval.around(estimate.beta(), fit.margin())));
    }

    private static Block table(Valuation row, List<PeerRow> kept) {
        Chart.Axis axis = Chart.Axis.of(
                DoubleStream.concat(
                        DoubleStream.of(0),
                        kept.stream()
                                .flatMap(peer -> interval(peer).stream())
                                .flatMapToDouble(range -> DoubleStream.of(range.low(), range.high()))),
                10,
                false);
        return Block.table(
                "wide",
                new Grid(
                                List.of(
                                        Column.of(Style.TEXT, "column.peer"),
                                        Column.of(Style.TEXT, "column.index"),
                                        Column.of(Style.AMOUNT, "column.beta"),
                                        Column.of(Style.NUMBER, "column.interval"),
                                        Column.unheaded(),
                                        Column.of(Style.AMOUNT, "column.r-squared"),
                                        Column.of(Style.AMOUNT, "column.adjusted"),
                                        Column.of(Style.AMOUNT, "column.debt-to-equity"),
                                        Column.of(Style.AMOUNT, "column.unlevered"),
                                        Column.of(Terms.WEIGHT),
                                        Column.of(Style.TEXT, "column.origin")),
                                kept.stream()
                                        .map(peer -> List.<Object>of(
                                                peer.peer().name(),
                                                peer.peer().market(),
                                                ResultTables.value(row, peer, Terms.BETA),
                                                interval(peer)
                                                        .map(range -> Phrase.of(
                                                                "text.from-to",
                                                                Words.fixed(range.low(), 2),
                                                                Words.fixed(range.high(), 2))),
                                                interval(peer)
                                                        .<Object>map(range -> Block.Rich.drawn(Chart.bar(
                                                                axis,
                                                                range.low(),
                                                                range.high(),
                                                                ResultTables.value(row, peer, Terms.BETA),
                                                                7)))
                                                        .orElse(""),
                                                peer.estimate()
                                                        .flatMap(found ->
                                                                found.estimate().fit())
                                                        .map(Estimate.Fit::rSquared),
                                                ResultTables.value(row, peer, Terms.ADJUSTED_BETA),
                                                ResultTables.value(row, peer, Terms.DEBT_TO_EQUITY),
                                                ResultTables.value(row, peer, Terms.UNLEVERED_BETA),
                                                peer.weight(),
                                                Block.Rich.styled(
                                                        peer.origin().map(Origins::label),
                                                        peer.origin()
                                                                .map(Words::of)
                                                                .orElse(""))))
                                        .toList())
                        .compact());
    }

    private static Block scatter(Peer peer, PeerEstimate found) {
        Series y = found.returns().asset().within(found.estimate().window());
        Series x = found.returns().market().within(found.estimate().window());
        DoubleSummaryStatistics reach = Arrays.stream(x.values()).summaryStatistics();
        List<Chart.Point> fitted = DoubleStream.of(reach.getMin(), reach.getMax())
                .mapToObj(at -> new Chart.Point(at, y.mean() + found.estimate().beta() * (at - x.mean()), false))
                .toList();
        Chart chart = new Chart(
                Chart.Axis.of(Arrays.stream(x.values()), 3, true),
                Chart.Axis.of(
                        DoubleStream.concat(
                                Arrays.stream(y.values()), fitted.stream().mapToDouble(Chart.Point::y)),
                        3,
                        true));
        return Block.chart(
                Phrase.of("peers.scatter", peer.name(), peer.market()),
                chart.dots(
                                IntStream.range(0, y.size())
                                        .mapToObj(i -> new Chart.Point(x.value(i), y.value(i), false))
                                        .toList(),
                                7,
                                1.6)
                        .line(fitted, 0)
                        .svg(110),
                List.of());
    }

    private static Optional<Block> overTime(PeerRow peer, List<Valuation> history) {
        List<Valuation> known = history.stream()
                .filter(row -> ResultTables.value(row, peer, Terms.BETA).isPresent())
                .toList();
        if (known.size() < 2 || peer.origin().equals(Optional.of(Origin.GIVEN))) {
            return Optional.empty();
        }
        List<Chart.Point> points = known.stream()
                .map(row -> {
                    Figure beta =
                            row.find(new Key(Terms.BETA, peer.peer().symbol())).orElseThrow();
                    return new Chart.Point(Days.of(row.date()), beta.value(), beta.has(Origin.FALLBACK));
                })
                .toList();
        Chart chart = new Chart(
                Chart.Axis.of(known.stream().map(Valuation::date).toList(), 2),
                Chart.Axis.of(
                        DoubleStream.concat(DoubleStream.of(0), points.stream().mapToDouble(Chart.Point::y)),
                        3,
                        false));
        return Optional.of(Block.chart(
                Phrase.of("peers.over-time", peer.peer().name()),
                chart.line(points, 0)
                        .dots(points.stream().filter(Chart.Point::hollow).toList(), 0, 2.5)
                        .svg(110),
                List.of()));
    }
}
