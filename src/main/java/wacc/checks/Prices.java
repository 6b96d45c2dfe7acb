package wacc.checks;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/**
 * A symbol's prices after the data checks, with what those found.
 *
 * @param findings in order of date. Whatever takes returns from the levels must heed the breaks and exclusions among them
 * @param corrections for each doubt, how the pair changes if the doubt is right. The series in doubt is given as the asset
 */
public record Prices(
        String symbol,
        Frequency frequency,
        String currency,
        Series levels,
        List<Diagnostic> findings,
        Map<Diagnostic, UnaryOperator<Pair>> corrections) {
    /** The currency market keeps other holidays than an exchange, but none longer than a weekend and two days. */
    private static final int OLDEST_RATE_DAYS = 4;

    public Prices(String symbol, Frequency frequency, String currency, Series levels, List<Diagnostic> findings) {
        this(symbol, frequency, currency, levels, findings, Map.of());
    }

    public Prices with(Series newLevels) {
        return new Prices(symbol, frequency, currency, newLevels, findings, corrections);
    }

    Prices with(Diagnostic finding) {
        return new Prices(symbol, frequency, currency, levels, inOrder(findings, List.of(finding)), corrections);
    }

    Prices doubting(Window days, Phrase what, UnaryOperator<Pair> correction) {
        Diagnostic doubt = Findings.of(Code.DOUBT, symbol, days, what);
        return new Prices(
                symbol,
                frequency,
                currency,
                levels,
                inOrder(findings, List.of(doubt)),
                both(corrections, Map.of(doubt, correction)));
    }

    /** The same prices on other dates, with each break moved to where it now falls. */
    Prices redated(Frequency newFrequency, Series newLevels, UnaryOperator<Window> breakDays) {
        return new Prices(
                symbol,
                newFrequency,
                currency,
                newLevels,
                findings.stream()
                        .map(found -> found.is(Code.BREAK) ? found.over(breakDays.apply(found.days())) : found)
                        .toList(),
                corrections);
    }

    private static <K, V> Map<K, V> both(Map<K, V> some, Map<K, V> more) {
        Map<K, V> all = new HashMap<>(some);
        all.putAll(more);
        return Map.copyOf(all);
    }

    Prices unbrokenOn(Window days) {
        return new Prices(
                symbol,
                frequency,
                currency,
                levels,
                findings.stream()
                        .filter(found -> !found.is(Code.BREAK) || !found.days().equals(days))
                        .toList(),
                corrections);
    }

    Prices without(Window days) {
        return with(levels.where(day -> !days.contains(Days.date(day))));
    }

    /**
     * The plain closes of the days that these adjusted prices have. A lasting jump is judged in the adjusted prices
     * alone, so what was found in them holds too.
     */
    public Prices asCloses(Prices closes) {
        List<Diagnostic> more = closes.findings.stream()
                .filter(own -> findings.stream()
                        .noneMatch(known -> known.is(own.code()) && known.span().equals(own.span())))
                .toList();
        return new Prices(
                symbol,
                frequency,
                currency,
                closes.levels.onDaysOf(levels),
                inOrder(findings, more),
                both(closes.corrections, corrections));
    }

    /** These prices with no return that touches some days. */
    public Prices excluding(Window days) {
        return with(Code.EXCLUDED.silently().over(days));
    }

    public List<Diagnostic> findings(Code code) {
        return findings.isEmpty()
                ? findings
                : findings.stream().filter(finding -> finding.is(code)).toList();
    }

    /** Refuses to compare two levels that are not on one scale. */
    public void requireUnbroken(Window window) {
        for (Diagnostic broken : findings(Code.BREAK)) {
            if (broken.days().first().isAfter(window.first())
                    && window.contains(broken.days().first())) {
                throw new Unavailable("checks.not-comparable", broken.text());
            }
        }
    }

    /** Restates the prices at each day's exchange rate. A day with no recent rate is left out. */
    public Prices restated(Prices rate, String newCurrency) {
        double minorUnits = Quotation.of(currency).unitsPerMajor();
        Series rates = rate.levels;
        if (rate.frequency.isCoarserThan(frequency)) {
            throw new Unavailable("market.coarse-exchange-rate", rate.symbol, symbol);
        }
        Series converted = levels.mapIndexed(i -> {
            int index = rates.floor(levels.day(i));
            return index < 0
                            || levels.day(i) - rates.day(index) > OLDEST_RATE_DAYS
                            || rate.leftOut(index, levels.day(i))
                    ? Double.NaN
                    : levels.value(i) / minorUnits * rates.value(index);
        });
        return new Prices(
                symbol,
                frequency,
                newCurrency,
                converted,
                inOrder(findings, rate.findings),
                both(corrections, rate.corrections));
    }

    /** Whether a day lacks its value because the checks took it out. The day before is then no substitute. */
    private boolean leftOut(int floor, int day) {
        return levels.day(floor) != day
                && findings(Code.REPAIRED).stream()
                        .anyMatch(finding -> Days.of(finding.days().first()) > levels.day(floor)
                                && finding.days().contains(Days.date(day)));
    }

    static List<Diagnostic> inOrder(List<Diagnostic> some, List<Diagnostic> more) {
        return Stream.concat(some.stream(), more.stream())
                .sorted(Comparator.comparing(finding -> finding.days().first()))
                .toList();
    }
}
