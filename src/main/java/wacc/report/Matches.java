package wacc.report;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import wacc.beta.Recipe;
import wacc.calendar.Frequency;
import wacc.grid.Column;
import wacc.grid.Columns;
import wacc.grid.Decimals;
import wacc.grid.Grid;
import wacc.grid.Keyword;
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
    public record Tried(Recipe recipe, Basis basis, List<Double> betas) {}

    /**
     * What the stocks are set against. Where they differ, each text lists them all.
     *
     * @param currency that in which both sides are restated; empty if they are as quoted
     * @param oddity how far it is from what the user gave
     */
    public record Basis(String index, String currency, int oddity) {}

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
        List<Tried> best = tried.stream()
                .map(way -> Map.entry(way, misses(way).sum()))
                .sorted(Map.Entry.<Tried, Double>comparingByValue()
                        .thenComparingInt(way -> way.getKey().recipe.oddity() + way.getKey().basis.oddity))
                .limit(SHOWN)
                .map(Map.Entry::getKey)
                .toList();
        Columns<Tried> table = Grid.of(best)
                .add(text("frequency"), way -> new Keyword("periodicity", way.recipe.frequency()))
                .add(text("years"), way -> Decimals.plain(way.recipe.years()))
                .add(text("returns"), way -> word(Words.of(way.recipe.returns())))
                .add(text("dividends"), way -> word(way.recipe.dividends() ? "yes" : "no"))
                .add(text("adjustment"), way -> word(way.recipe.blume() ? "blume" : "none"))
                .add(text("stock_day"), way -> weekday(way, way.recipe.timing().stock()))
                .add(text("index_day"), way -> weekday(way, way.recipe.timing().index()))
                .add(
                        text("index_lag"),
                        way -> word(List.of("earlier", "none", "later")
                                .get(way.recipe.timing().lag() + 1)));
        if (printed.size() == 1) {
            table.add(number("beta"), way -> way.betas.get(0))
                    .add(number("gap"), way -> way.betas.get(0) - printed.get(0).value());
        } else {
            table.add(number("mean_gap"), way -> StatUtils.mean(gaps(way)))
                    .add(number("median_gap"), way -> StatUtils.percentile(gaps(way), 50))
                    .add(number("largest_gap"), way -> StatUtils.max(gaps(way)))
                    .add(
                            number("matched"),
                            way -> misses(way).filter(miss -> miss == 0).count());
        }
        return table.add(text("index"), way -> way.basis.index)
                .add(text("currency"), way -> way.basis.currency)
                .grid();
    }

    private static Column text(String name) {
        return Column.labelled(name, "match.column." + name.replace('_', '-'), Column.Style.TEXT);
    }

    private static Column number(String name) {
        return new Column(name, text(name).label(), Column.Style.NUMBER);
    }

    private static Keyword word(String word) {
        return new Keyword("way", word);
    }

    private static Object weekday(Tried way, DayOfWeek day) {
        return way.recipe.frequency() == Frequency.WEEKLY ? word(Words.of(day)) : "";
    }

    /** A caution on how far the ranking of the ways can be trusted. */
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
