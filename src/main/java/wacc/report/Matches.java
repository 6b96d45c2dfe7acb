package wacc.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import wacc.beta.Recipe;
import wacc.calendar.Frequency;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/**
 * The ways of computing that come nearest to some printed betas.
 *
 * @param asked how many ways were asked for; those that the prices are too short for are not among {@code tried}
 * @param plainCloses whether prices without dividends were at hand
 */
public record Matches(List<Printed> printed, List<Tried> tried, int asked, boolean plainCloses) {
    private static final int SHOWN = 10;

    /** A way, with its value for each printed beta. */
    public record Tried(Recipe recipe, List<Double> betas) {}

    private double[] gaps(Tried way) {
        return IntStream.range(0, printed.size())
                .mapToDouble(i -> Math.abs(way.betas.get(i) - printed.get(i).value()))
                .toArray();
    }

    /** For each beta, the part of the gap that its rounding cannot explain. */
    private DoubleStream misses(Tried way) {
        double[] gaps = gaps(way);
        return IntStream.range(0, gaps.length)
                .mapToDouble(i -> Math.max(0, gaps[i] - printed.get(i).rounding()));
    }

    /** Of ways that fit alike, the more usual comes first: a later decimal is no evidence. */
    public Grid nearest() {
        boolean one = printed.size() == 1;
        return new Grid(
                Stream.concat(
                                Stream.of(
                                                "frequency",
                                                "years",
                                                "returns",
                                                "dividends",
                                                "adjustment",
                                                "stock_day",
                                                "index_day",
                                                "index_lag")
                                        .map(name -> column(name, Column.Style.TEXT)),
                                (one
                                                ? Stream.of("beta", "gap")
                                                : Stream.of("mean_gap", "median_gap", "largest_gap", "matched"))
                                        .map(name -> column(name, Column.Style.NUMBER)))
                        .toList(),
                tried.stream()
                        .map(way -> Map.entry(way, misses(way).sum()))
                        .sorted(Map.Entry.<Tried, Double>comparingByValue()
                                .thenComparingInt(way -> way.getKey().recipe.oddity()))
                        .limit(SHOWN)
                        .map(Map.Entry::getKey)
                        .map(way -> Stream.concat(
                                        choices(way.recipe),
                                        one
                                                ? Stream.<Object>of(
                                                        way.betas.get(0),
                                                        way.betas.get(0)
                                                                - printed.get(0).value())
                                                : Stream.<Object>of(
                                                        StatUtils.mean(gaps(way)),
                                                        StatUtils.percentile(gaps(way), 50),
                                                        StatUtils.max(gaps(way)),
                                                        misses(way)
                                                                .filter(miss -> miss == 0)
                                                                .count()))
                                .toList())
                        .toList());
    }

    private static Column column(String name, Column.Style style) {
        return Column.labelled(name, "match.column." + name.replace('_', '-'), style);
    }

    private static Stream<Object> choices(Recipe recipe) {
        boolean weekly = recipe.frequency() == Frequency.WEEKLY;
        Recipe.Timing timing = recipe.timing();
        return Stream.of(
                Words.of(recipe.frequency()),
                BigDecimal.valueOf(recipe.years()).stripTrailingZeros().toPlainString(),
                Words.of(recipe.returns()),
                recipe.dividends() ? "yes" : "no",
                recipe.blume() ? "blume" : "none",
                weekly ? Words.of(timing.stock()) : "",
                weekly ? Words.of(timing.index()) : "",
                List.of("earlier", "none", "later").get(timing.lag() + 1));
    }

    /** How much the ranking is worth. */
    public Phrase caution() {
        long exact = tried.stream().filter(way -> misses(way).sum() == 0).count();
        return (printed.size() == 1
                        ? Phrase.of(
                                "match.one", tried.size(), exact, printed.get(0).text())
                        : Phrase.of("match.many", tried.size(), printed.size(), exact))
                .and(asked > tried.size() ? Phrase.of("match.too-short", asked - tried.size()) : Phrase.NONE)
                .and(plainCloses ? Phrase.NONE : Phrase.of("match.adjusted-only"));
    }
}
