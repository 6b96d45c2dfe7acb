package wacc.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.beta.Returns;
import wacc.calendar.Dates;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.capital.Adjuster;
import wacc.capital.Betas;
import wacc.capital.Figure;
import wacc.checks.Findings;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/**
 * Scores ways of estimating by how well each foretells the beta of two years later. Every way is scored on the same
 * assets and dates, since one that was spared the hard ones would look better than it is.
 */
public final class Backtest {
    /** The years from a forecast to its outcome, which are the outcome's whole window. */
    private static final int YEARS_AHEAD = 2;

    /** With fewer forecasts, chance moves a usual RMSE of 0.35 by over 0.017, which is as much as most ways differ by. */
    private static final int ENOUGH_FORECASTS = 200;

    /** Outcomes a year apart share half their returns, so fewer year ends hold at most two separate spells. */
    private static final int ENOUGH_DATES = 4;

    /** One asset on one date: the estimate by each method, NaN where there is none, and the beta that followed. */
    public record Trial(LocalDate date, List<Double> forecasts, double outcome) {}

    /** How one way did. Always guessing 1 has no method. The bias is the mean of the forecast less the outcome. */
    public record Score(
            Optional<BetaMethod> method, Betas.Adjustment adjustment, int forecasts, double rmse, double bias) {}

    private final List<BetaMethod> methods;
    private final List<Trial> all;
    /** The places of the methods that gave any forecast. */
    private final List<Integer> scored;

    private final List<Trial> common;

    /** Throws {@link Unavailable} if there is nothing to score. */
    public Backtest(List<BetaMethod> methods, List<Trial> trials) {
        this.methods = methods;
        all = trials;
        scored = IntStream.range(0, methods.size())
                .filter(at -> trials.stream()
                        .anyMatch(trial -> !trial.forecasts.get(at).isNaN()))
                .boxed()
                .toList();
        common = trials.stream()
                .filter(trial ->
                        scored.stream().noneMatch(at -> trial.forecasts.get(at).isNaN()))
                .toList();
        if (common.isEmpty()) {
            throw new Unavailable("backtest.nothing");
        }
    }

    /** Each asset's trials, on the year ends from the first of {@code dates} whose outcome is known by the last. */
    public static Analysis<Trial> trials(
            MarketProxy against, List<BetaMethod> methods, BetaDates dates, LocalDate today) {
        BetaMethod first = methods.get(0);
        BetaMethod later = new BetaMethod(
                Frequency.WEEKLY,
                YEARS_AHEAD * Frequency.WEEKLY.perYear(),
                first.returns(),
                Estimator.OLS,
                BetaMethod.Errors.CLASSICAL,
                first.closes());
        LocalDate horizon = dates.horizon(today);
        return asset -> {
            Pairing outcomes = new Pairing(against, asset, later);
            Pairing.Aligned aligned =
                    outcomes.align(asset.current(horizon), against.index().current(horizon), horizon);
            Returns returns = aligned.estimator().returns();
            // A year's last trading day may be up to three days before its end.
            LocalDate known = Days.earlier(horizon, returns.lastKeptDay().plusDays(3));
            // A second source that serves the latest dates may start long after the first.
            LocalDate earliest = asset.sources()
                    .map(source -> source.history().values())
                    .filter(prices -> !prices.isEmpty())
                    .map(Series::first)
                    .reduce(returns.earliest(1), Days::earlier);
            List<LocalDate> years = IntStream.rangeClosed(
                            dates.start().orElse(earliest).getYear(), known.getYear() - YEARS_AHEAD)
                    .mapToObj(year -> LocalDate.of(year, 12, 31))
                    .filter(date -> !date.plusYears(YEARS_AHEAD).isAfter(known))
                    .toList();
            Series followed = outcomes.on(
                    years.stream().map(date -> date.plusYears(YEARS_AHEAD)).toList());
            List<Series> forecasts = methods.stream()
                    .map(method -> outcomes.by(method).on(years))
                    .toList();
            List<Trial> trials = years.stream()
                    .map(date -> new Trial(
                            date,
                            forecasts.stream()
                                    .map(series -> series.on(Days.of(date)))
                                    .toList(),
                            followed.on(Days.of(date.plusYears(YEARS_AHEAD)))))
                    .filter(trial -> !Double.isNaN(trial.outcome)
                            && trial.forecasts.stream().anyMatch(forecast -> !forecast.isNaN()))
                    .toList();
            if (trials.isEmpty()) {
                throw new Unavailable("backtest.nothing");
            }
            LocalDate last = Lists.last(trials).date.plusYears(YEARS_AHEAD);
            Window used = new Window(
                    methods.stream()
                            .map(method -> method.window(trials.get(0).date).first())
                            .reduce(last, Days::earlier),
                    last);
            List<Pairing.Aligned> ends = List.of(
                    outcomes.at(trials.get(0).date.plusYears(YEARS_AHEAD), true).on(), aligned);
            return new Analysis.Found<>(
                    trials,
                    Stream.concat(
                                    ends.stream()
                                            .flatMap(end -> Stream.concat(
                                                    end.repairs(used).stream(),
                                                    Findings.doubts(
                                                            end.estimator().findings(), used)
                                                            .stream())),
                                    outcomes.mismatches(outcomes.at(last, true)).stream())
                            .distinct()
                            .toList(),
                    ends.stream()
                            .flatMap(end -> end.sources().stream())
                            .distinct()
                            .toList());
        };
    }

    /** Each method with each adjustment, and always guessing 1, best first. */
    public List<Score> scores(List<Adjuster> adjusters) {
        List<Score> scores = new ArrayList<>(List.of(score(Optional.empty(), Betas.Adjustment.NONE, trial -> 1)));
        for (int at : scored) {
            for (Adjuster adjuster : adjusters) {
                scores.add(score(
                        Optional.of(methods.get(at)),
                        adjuster.adjustment(),
                        trial -> adjuster.adjust(Figure.constant(trial.forecasts.get(at)), trial, any -> Figure.ZERO)
                                .value()));
            }
        }
        scores.sort(Comparator.comparingDouble(Score::rmse));
        return scores;
    }

    private Score score(Optional<BetaMethod> method, Betas.Adjustment adjustment, ToDoubleFunction<Trial> forecast) {
        double[] errors = new double[common.size()];
        Arrays.setAll(errors, i -> forecast.applyAsDouble(common.get(i)) - common.get(i).outcome);
        return new Score(
                method,
                adjustment,
                errors.length,
                Math.sqrt(StatUtils.sumSq(errors) / errors.length),
                StatUtils.mean(errors));
    }

    /** What was scored. */
    public Phrase account() {
        return Phrase.of("backtest.account", dates().phrase());
    }

    private Dates dates() {
        return Dates.of(common.stream().map(Trial::date));
    }

    /** What limits the ranking. */
    public List<Diagnostic> cautions() {
        List<Diagnostic> found = new ArrayList<>();
        List<Phrase> idle = IntStream.range(0, methods.size())
                .filter(at -> !scored.contains(at))
                .mapToObj(at -> methods.get(at).brief())
                .toList();
        if (!idle.isEmpty()) {
            found.add(Code.CAVEAT.of("backtest.not-scored", Phrase.join("; ", idle)));
        }
        if (common.size() < all.size()) {
            found.add(Code.NOTE.of("backtest.left-out", all.size() - common.size(), all.size()));
        }
        long dates = common.stream().map(Trial::date).distinct().count();
        if (common.size() < ENOUGH_FORECASTS || dates < ENOUGH_DATES) {
            found.add(Code.WEAK_BETA.of("backtest.too-few", common.size(), dates, ENOUGH_FORECASTS, ENOUGH_DATES));
        }
        return found;
    }
}
