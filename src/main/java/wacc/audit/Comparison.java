package wacc.audit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.capital.Attribution;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.publication.Printing;
import wacc.series.Unavailable;
import wacc.study.Computation;
import wacc.study.Model;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;

/**
 * A printed WACC against the one re-estimated from market data.
 *
 * @param shares each input's part of the gap; with {@link #rest} they add up to it
 */
public record Comparison(Valuation valuation, Term form, double printed, double estimated, Map<Term, Double> shares) {
    static List<Comparison> of(Study study, PrintedChain chain, Computation live) {
        List<Comparison> comparisons = new ArrayList<>();
        for (Model model : study.models()) {
            for (LocalDate date :
                    model.isRollUp() ? List.<LocalDate>of() : model.schedule().listed()) {
                Function<Term, PrintedChain.Spot> spot =
                        term -> new PrintedChain.Spot(model, Optional.of(date), Key.of(term));
                Stream.concat(Stream.of(study.headline()), Terms.FORMS.stream())
                        .flatMap(form -> chain.printings(spot.apply(form)).stream())
                        .filter(printing -> printing.key().term().quantity().isPercent())
                        .findFirst()
                        .ifPresent(printing -> {
                            try {
                                Valuation valuation = live.value(model, date);
                                valuation
                                        .find(printing.key())
                                        .ifPresent(result -> comparisons.add(of(
                                                valuation,
                                                result,
                                                printing,
                                                term -> chain.figure(spot.apply(term))
                                                        .map(Figure::value)
                                                        .or(() -> chain.printings(spot.apply(term)).stream()
                                                                .map(own -> own.number()
                                                                        .value())
                                                                .findFirst()))));
                            } catch (Unavailable e) {
                                // Its market checks say what is missing.
                            }
                        });
            }
        }
        return List.copyOf(comparisons);
    }

    private static Comparison of(
            Valuation valuation, Figure result, Printing printing, Function<Term, Optional<Double>> asPrinted) {
        Map<Figure, Double> before = new LinkedHashMap<>();
        valuation.drivers(result).stream()
                .filter(driver -> driver.inputs().stream().anyMatch(input -> input.has(Origin.ESTIMATED)))
                .limit(Attribution.MOST)
                .forEach(driver -> asPrinted.apply(driver.term()).ifPresent(value -> before.put(driver, value)));
        Map<Term, Double> shares = new LinkedHashMap<>();
        Attribution.split(result, before).forEach((driver, share) -> shares.put(driver.term(), -share));
        return new Comparison(
                valuation,
                result.term(),
                printing.number().value(),
                result.value(),
                Collections.unmodifiableMap(shares));
    }

    /** Printed less computed, as every gap of an audit is. */
    public double gap() {
        return printed - estimated;
    }

    /** What the publication's own arithmetic and rounding, and inputs that it does not print, account for. */
    public double rest() {
        return gap() - shares.values().stream().mapToDouble(share -> share).sum();
    }

    public boolean isEstimated() {
        return valuation.origins().containsKey(Origin.ESTIMATED);
    }
}
