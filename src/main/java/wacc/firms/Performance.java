package wacc.firms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import wacc.capital.CostOfCapital;
import wacc.capital.Figure;
import wacc.capital.ValueCreation;
import wacc.collect.Lists;
import wacc.firms.Statement.Item;
import wacc.text.Phrase;

/**
 * A firm's year against its cost of capital.
 *
 * @param note why a measure is missing
 */
public record Performance(Statement statement, Map<Measure, Double> measures, Phrase note) {
    /** In lower case, the columns of the output. */
    public enum Measure {
        NOPAT,
        INVESTED_CAPITAL,
        ROIC,
        MARGIN,
        TURNOVER,
        WACC,
        SPREAD,
        EVA,
        /** The firm's, so the same in each of its rows. */
        PV_EVA,
        ROA,
        ROE,
        EBITDA_TO_ASSETS,
        EBITDA_TO_FIXED_ASSETS,
        EBITDA_TO_EQUITY
    }

    /** With {@code opening}, each year's return is on the capital of the year before. */
    public static List<Performance> of(
            List<Statement> statements, CapitalBase base, boolean opening, IntFunction<Optional<Figure>> wacc) {
        return statements.stream().collect(Lists.groupedBy(Statement::company)).values().stream()
                .flatMap(years -> {
                    Optional<Figure> value = presentValue(years, base, wacc);
                    return years.stream()
                            .map(year -> of(
                                    year,
                                    opening ? before(years, year).map(base::of) : Optional.of(base.of(year)),
                                    wacc.apply(year.year()),
                                    value));
                })
                .toList();
    }

    private static Optional<Statement> before(List<Statement> years, Statement year) {
        return years.stream().filter(other -> other.year() == year.year() - 1).findFirst();
    }

    private static Figure nopat(Statement year) {
        return CostOfCapital.afterTax(year.get(Item.OPERATING_PROFIT), year.get(Item.TAX_RATE));
    }

    /** At the end of the first year, which gives only the opening capital. Only on opening capital does it equal the NPV. */
    private static Optional<Figure> presentValue(
            List<Statement> years, CapitalBase base, IntFunction<Optional<Figure>> wacc) {
        List<Figure> amounts = new ArrayList<>();
        List<Figure> rates = new ArrayList<>();
        for (Statement year : years.subList(1, years.size())) {
            Optional<Statement> before = before(years, year);
            Optional<Figure> rate = wacc.apply(year.year());
            if (before.isEmpty() || rate.isEmpty()) {
                return Optional.empty();
            }
            amounts.add(ValueCreation.eva(nopat(year), rate.get(), base.of(before.get())));
            rates.add(rate.get());
        }
        return amounts.isEmpty() ? Optional.empty() : Optional.of(ValueCreation.presentValue(amounts, rates));
    }

    private static Performance of(
            Statement year, Optional<Figure> capital, Optional<Figure> wacc, Optional<Figure> presentValue) {
        Optional<Figure> nopat = Optional.of(nopat(year));
        Optional<Figure> ebitda = year.find(Item.DEPRECIATION).map(year.get(Item.OPERATING_PROFIT)::plus);
        Optional<Figure> roic = ratio(nopat, capital);
        Map<Measure, Double> measures = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            Optional<Figure> figure = switch (measure) {
                case NOPAT -> nopat;
                case INVESTED_CAPITAL -> capital;
                case ROIC -> roic;
                case MARGIN -> ratio(nopat, year.find(Item.REVENUE));
                case TURNOVER -> ratio(year.find(Item.REVENUE), capital);
                case WACC -> wacc;
                case SPREAD -> roic.flatMap(earned -> wacc.map(earned::minus));
                case EVA ->
                    capital.flatMap(
                            invested -> wacc.map(rate -> ValueCreation.eva(nopat.orElseThrow(), rate, invested)));
                case PV_EVA -> presentValue;
                case ROA -> ratio(year.find(Item.NET_INCOME), year.find(Item.TOTAL_ASSETS));
                case ROE -> ratio(year.find(Item.NET_INCOME), year.find(Item.EQUITY));
                case EBITDA_TO_ASSETS -> ratio(ebitda, year.find(Item.TOTAL_ASSETS));
                case EBITDA_TO_FIXED_ASSETS -> ratio(ebitda, year.find(Item.FIXED_ASSETS));
                case EBITDA_TO_EQUITY -> ratio(ebitda, year.find(Item.EQUITY));
            };
            figure.ifPresent(found -> measures.put(measure, found.value()));
        }
        Phrase note = (capital.isEmpty()
                        ? Phrase.of("value.no-opening")
                        : roic.isEmpty() ? Phrase.of("value.no-capital") : Phrase.NONE)
                .and(measures.containsKey(Measure.MARGIN) ? Phrase.NONE : Phrase.of("value.no-revenue"))
                .and(wacc.isEmpty() ? Phrase.of("value.year-without-wacc") : Phrase.NONE)
                .and(presentValue.isEmpty() ? Phrase.of("value.no-present-value") : Phrase.NONE);
        return new Performance(year, Collections.unmodifiableMap(measures), note);
    }

    /** A ratio to something that is not positive means nothing. */
    private static Optional<Figure> ratio(Optional<Figure> top, Optional<Figure> bottom) {
        return top.flatMap(found -> bottom.filter(base -> base.value() > 0).map(found::over));
    }

    public Optional<Double> find(Measure measure) {
        return Optional.ofNullable(measures.get(measure));
    }
}
