package wacc.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import wacc.calendar.Frequency;
import wacc.capital.Figure;
import wacc.capital.Origin;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.market.Dividends;
import wacc.text.Phrase;
import wacc.text.Words;

/** Asks of a valuation's figures whether they make sense, whatever form their inputs came in. */
final class Plausibility {

    /** Beside a rate so high, a tiny one is not the market's. */
    private static final double HIGH_RATE = 0.04;

    private static final double HIGHER_RATE = 0.075;
    private static final double HIGH_GEARING = 5;
    private static final double LOW_GEARING = 0.003;

    /** The rates that rise with inflation, and those that are differences between two such rates. */
    private static final Set<Term> LEVELS =
            Set.of(Terms.RISK_FREE, Terms.MARKET_RETURN, Terms.COST_OF_DEBT, Terms.COST_OF_EQUITY, Terms.INFLATION);

    private static final Set<Term> PREMIUMS =
            Set.of(Terms.MARKET_PREMIUM, Terms.COUNTRY_RISK, Terms.DEBT_SPREAD, Terms.DEFAULT_SPREAD);

    /** A rate for a day or a month, by the periods in a year. */
    private static final Map<Frequency, Integer> PERIODS =
            new EnumMap<>(Map.of(Frequency.DAILY, 252, Frequency.WEEKLY, 52, Frequency.MONTHLY, 12));

    private Plausibility() {}

    /** The figures that probably mean something else than they are taken for. Each is a flaw. */
    static List<Diagnostic> doubts(Valuation v) {
        List<Diagnostic> found = new ArrayList<>();
        for (Figure figure : v.figures()) {
            if (isHuge(figure) && isHeld(figure) && isFirstHuge(figure)) {
                Diagnostic doubt = huge(figure);
                // A peer whose size is in doubt already needs no second line for its D/E.
                if (v.day().diagnostics(Code.IMPLAUSIBLE).stream()
                        .noneMatch(known -> known.subjects().equals(doubt.subjects()))) {
                    found.add(doubt);
                }
            }
        }
        found.addAll(hundredfold(v));
        if (found.isEmpty()) {
            allGeared(v).or(() -> noneGeared(v)).ifPresent(found::add);
        }
        if (!found.isEmpty()) {
            return found;
        }
        double risk = v.value(Terms.COUNTRY_RISK).orElse(0.0);
        perPeriod(v, Terms.RISK_FREE, Terms.COST_OF_DEBT, risk).ifPresent(found::add);
        perPeriod(v, Terms.COST_OF_DEBT, Terms.RISK_FREE, 0).ifPresent(found::add);
        return found;
    }

    /** Outside banking, a group of peers with such debts is a column of percentages that lack their sign. */
    private static Optional<Diagnostic> allGeared(Valuation v) {
        int geared = 0;
        for (PeerRow peer : v.peers()) {
            geared += peer.peer()
                            .given(Terms.DEBT_TO_EQUITY)
                            .filter(ratio -> ratio.value() >= HIGH_GEARING)
                            .isPresent()
                    ? 1
                    : 0;
        }
        return geared < 2 || 2 * geared <= v.peers().size()
                ? Optional.empty()
                : Optional.of(Code.IMPLAUSIBLE
                        .of("implausible.all-geared", Words.fixed(HIGH_GEARING, 0))
                        .about(Terms.DEBT_TO_EQUITY.key()));
    }

    /** A whole group with next to no debt has its debts in a larger unit than its market capitalisations. */
    private static Optional<Diagnostic> noneGeared(Valuation v) {
        double[] ratios = v.keptPeers().stream()
                .filter(peer -> v.find(Terms.DEBT, peer.symbol())
                        .filter(debt -> !debt.has(Origin.ESTIMATED))
                        .isPresent())
                .flatMap(peer -> v.value(peer, Terms.DEBT_TO_EQUITY).stream())
                .mapToDouble(ratio -> ratio)
                .filter(ratio -> ratio > 0)
                .toArray();
        return ratios.length < 2 || StatUtils.max(ratios) >= LOW_GEARING
                ? Optional.empty()
                : Optional.of(Code.IMPLAUSIBLE
                        .of("implausible.none-geared", Words.fixed(LOW_GEARING, 3))
                        .about(Terms.DEBT_TO_EQUITY.key()));
    }

    /**
     * A spreadsheet makes 423% of a 4.23 that is then formatted as a percentage. Where inflation is that high, the other rates
     * are high too, but the premiums are not.
     */
    private static List<Diagnostic> hundredfold(Valuation v) {
        List<Figure> written = v.figures().stream()
                .filter(figure -> figure.subject().isEmpty()
                        && figure.provenance().isPresent()
                        && (LEVELS.contains(figure.term()) || PREMIUMS.contains(figure.term())))
                .toList();
        boolean inflationary = written.stream()
                        .filter(figure -> LEVELS.contains(figure.term()) && figure.value() >= Quantity.HUGE_RATE / 2)
                        .count()
                > 1;
        return written.stream()
                .filter(figure -> figure.value() >= 1
                        && !figure.has(Origin.ESTIMATED)
                        && !(inflationary && LEVELS.contains(figure.term())))
                .map(figure -> Code.IMPLAUSIBLE
                        .of(
                                "implausible.hundredfold",
                                figure.key(),
                                figure.term().show(figure.value()),
                                figure.term().show(figure.value() / 100))
                        .about(figure.term().key())
                        .causedBy(Phrase.same(figure.key().toString())))
                .toList();
    }

    private static double limit(Figure figure) {
        Quantity quantity = figure.term().quantity();
        return quantity == Quantity.RATE ? Quantity.HUGE_RATE : quantity.slipFrom();
    }

    private static boolean isHuge(Figure figure) {
        return Math.abs(figure.value()) >= limit(figure);
    }

    /**
     * Whether a figure has a unit to be held to, and was not held to it when it was read. A study's own figure shows a
     * fault only in what is made of it, and one year's return or a volatility may really be so large.
     */
    private static boolean isHeld(Figure figure) {
        Term term = figure.term();
        return (figure.has(Origin.ESTIMATED) || !figure.terms().isEmpty())
                && Terms.find(term.key())
                        .filter(usual -> usual.quantity() == term.quantity())
                        .isPresent()
                && (term.quantity() == Quantity.RATE
                        ? figure.subject().isEmpty() && !term.equals(Terms.VOLATILITY)
                        : List.of(Terms.DEBT_TO_EQUITY, Terms.LEVERED_BETA, Terms.UNLEVERED_BETA, Terms.BETA)
                                .contains(term));
    }

    /** A figure that is made of a large one of its kind is not the culprit, and in a country of high inflation is no fault. */
    private static boolean isFirstHuge(Figure figure) {
        return figure.terms().stream()
                .noneMatch(part -> (isHuge(part) && isHeld(part))
                        || (part.term().quantity() == Quantity.RATE
                                && figure.term().quantity() == Quantity.RATE
                                && Math.abs(part.value()) >= Quantity.HUGE_RATE / 2
                                && (part.subject().isEmpty() || part.has(Origin.GIVEN) || part.has(Origin.CARRIED))));
    }

    private static Diagnostic huge(Figure figure) {
        Phrase advice = figure.term().quantity() != Quantity.RATE
                ? Phrase.of(figure.subject().isEmpty() ? "implausible.check-inputs" : "implausible.check-units")
                : Phrase.of(figure.provenance().isPresent() ? "implausible.check-series" : "implausible.check-percent");
        return Code.IMPLAUSIBLE
                .of(
                        "implausible.huge",
                        figure.key(),
                        figure.term().quantity() == Quantity.RATE
                                ? Words.percent(Quantity.HUGE_RATE, 0)
                                : Words.fixed(limit(figure), 0),
                        figure.term().show(figure.value()),
                        advice)
                .about(figure.subject().isEmpty() ? figure.term().key() : figure.subject())
                .causedBy(Phrase.same(figure.key().toString()));
    }

    /** A rate that is tiny beside another, and that compounds to near it over a year. {@code apart} is what the other holds besides. */
    private static Optional<Diagnostic> perPeriod(Valuation v, Term small, Term large, double apart) {
        double rate = v.value(small).orElse(0.0);
        double other = v.value(large).orElse(0.0) - apart;
        // A rate that is made from the other is no evidence about it.
        if (rate <= 0
                || other < HIGH_RATE
                || rate > other / 6
                || v.get(large).tree().contains(v.get(small))) {
            return Optional.empty();
        }
        // Debt costs more than the risk-free rate, and not three times as much where rates are so high.
        double least = small.equals(Terms.RISK_FREE) ? other / 3 : other;
        return PERIODS.entrySet().stream()
                .filter(period -> {
                    double yearly = Math.pow(1 + rate, period.getValue()) - 1;
                    // Yields of half a percent have stood beside junk bonds at 7%, so a month's rate needs more.
                    return yearly >= least
                            && yearly <= 3 * least
                            && (period.getKey() == Frequency.DAILY || other >= HIGHER_RATE);
                })
                .findFirst()
                .map(period -> Code.IMPLAUSIBLE
                        .of(
                                "implausible.per-period",
                                small.key(),
                                Words.percent(rate, 3),
                                large.key(),
                                Words.percent(other + apart, 2),
                                switch (period.getKey()) {
                                    case DAILY -> Phrase.of("implausible.per-day");
                                    case WEEKLY -> Phrase.of("implausible.per-week");
                                    default -> Phrase.of("implausible.per-month");
                                },
                                Words.percent(Math.pow(1 + rate, period.getValue()) - 1, 2))
                        .about(small.key())
                        .causedBy(Phrase.same(small.key())));
    }

    /** The figures that are possible, but that a reader should not pass over. */
    static List<Phrase> warnings(Valuation v) {
        List<Phrase> found = new ArrayList<>();
        if (isUnder(v.find(Terms.MARKET_PREMIUM), Optional.of(Figure.ZERO))) {
            found.add(Phrase.of("suspect.negative-premium"));
        }
        if (isUnder(v.find(Terms.COUNTRY_RISK), Optional.of(Figure.ZERO))) {
            found.add(Phrase.of("suspect.negative-country-risk"));
        }
        if (isUnder(v.find(Terms.LEVERED_BETA), Optional.of(Figure.ZERO))) {
            found.add(Phrase.of("suspect.negative-beta"));
        }
        for (PeerRow row : v.peers()) {
            String symbol = row.symbol();
            if (isUnder(
                    v.find(Terms.BETA, symbol).or(() -> v.find(Terms.UNLEVERED_BETA, symbol)),
                    Optional.of(Figure.ZERO))) {
                found.add(Phrase.of("suspect.negative-peer", symbol));
            }
        }
        if (isUnder(v.find(Terms.COST_OF_EQUITY), v.find(Terms.COST_OF_DEBT))) {
            found.add(Phrase.of("suspect.cheap-equity"));
        }
        if (isUnder(v.find(Terms.COST_OF_DEBT), v.find(Terms.RISK_FREE))) {
            found.add(Phrase.of("suspect.cheap-debt"));
        }

        // A study's own rate, such as a share of 100% less another, may well be so large.
        v.ownTerms().stream()
                .flatMap(term -> v.find(term).stream())
                .filter(own -> own.term().quantity() == Quantity.RATE
                        && isHuge(own)
                        && !isHeld(own)
                        && !own.terms().isEmpty()
                        && isFirstHuge(own))
                .forEach(own -> found.add(huge(own).message()));
        if (isUnder(v.find(Terms.LEGAL_CAP), v.find(Terms.LEGAL_FLOOR))) {
            found.add(Phrase.of("suspect.floor-over-cap"));
        }
        v.find(Terms.GROWTH)
                .map(growth -> v.find(Terms.STAGE_YEARS)
                        .flatMap(any -> v.find(Terms.TERMINAL_GROWTH))
                        .orElse(growth))
                .map(Dividends::doubt)
                .filter(doubt -> !doubt.isEmpty())
                .ifPresent(found::add);
        return found;
    }

    /** Whether a warning is of a slip that would move the result itself. */
    static boolean isOdd(Phrase warning) {
        return Stream.of(
                        "suspect.negative-premium",
                        "suspect.negative-country-risk",
                        "suspect.negative-beta",
                        "suspect.cheap-equity",
                        "suspect.cheap-debt")
                .map(Phrase::of)
                .anyMatch(warning::equals);
    }

    private static boolean isUnder(Optional<Figure> figure, Optional<Figure> bound) {
        return figure.isPresent()
                && bound.isPresent()
                && figure.get().value() < bound.get().value();
    }
}
