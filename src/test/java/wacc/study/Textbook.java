package wacc.study;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A WACC from a study's keys by plain arithmetic, written from docs/methods.md. It uses no class of the program, so
 * that the two cannot share a mistake.
 */
record Textbook(Map<String, String> chosen, Map<String, NavigableMap<LocalDate, Double>> market) {
    /** A peer's cells that are not zero replace what the study would work out. Its amounts are in each table's own money. */
    record Firm(
            String symbol,
            String country,
            double tax,
            double gearing,
            double cashShare,
            double cap,
            double debt,
            double cash) {}

    static final List<Firm> FIRMS = List.of(
            new Firm("A", "US", 0, 0, 0, 900, 310_000, 0.05),
            new Firm("B", "US", 0.12, 0, 0, 400, 520_000, 0.09),
            new Firm("C.L", "GB", 0, 0.7, 0, 650, 90_000, 0.02),
            new Firm("D", "GB", 0.35, 0, 0.11, 300, 150_000, 0.04),
            new Firm("E", "US", 0, 0, 0, 520, 60_000, 0.12),
            new Firm("F", "GB", 0, 0, 0, 210, 200_000, 0.01));

    /** A table's amount of the year before, as a share of this year's. */
    static double earlier(int firm) {
        return 0.7 + 0.05 * firm;
    }

    boolean is(String key, String value) {
        return chosen.get(key).equals(value);
    }

    private double on(String series, LocalDate date) {
        return market.get(series).floorEntry(date).getValue();
    }

    private static double mean(double... values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double median(double... values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static double covariance(double[] x, double[] y) {
        double meanX = mean(x);
        double meanY = mean(y);
        return IntStream.range(0, x.length)
                        .mapToDouble(i -> (x[i] - meanX) * (y[i] - meanY))
                        .sum()
                / (x.length - 1);
    }

    private static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, FIRMS.size()).mapToDouble(value).toArray();
    }

    private static double weighted(double[] values, double[] weights) {
        return mean(each(i -> values[i] * weights[i])) / mean(weights);
    }

    /** The days whose closes give the window's returns, with one more period before them for Dimson's lag. */
    private List<LocalDate> closes(String frequency, DayOfWeek weekEnd, LocalDate date) {
        NavigableMap<LocalDate, Double> days = market.get("^M");
        if (frequency.equals("daily")) {
            return List.copyOf(days.subMap(days.lowerKey(days.floorKey(date.minusYears(2))), true, date, true)
                    .keySet());
        }
        LocalDate week = date.with(java.time.temporal.TemporalAdjusters.previousOrSame(weekEnd));
        LocalDate month = date.plusDays(1).withDayOfMonth(1);
        boolean weekly = frequency.equals("weekly");
        return IntStream.iterate(weekly ? 105 : 25, back -> back >= 0, back -> back - 1)
                .mapToObj(back -> days.floorKey(
                        weekly ? week.minusWeeks(back) : month.minusMonths(back).minusDays(1)))
                .toList();
    }

    private double[] returns(String symbol, List<LocalDate> closes, String frequency) {
        ToDoubleFunction<LocalDate> price =
                day -> on(symbol, day) * (symbol.endsWith(".L") && is("currency", "USD") ? on("GBPUSD=X", day) : 1);
        double perYear = frequency.equals("daily") ? 252 : frequency.equals("weekly") ? 52 : 12;
        return IntStream.range(1, closes.size())
                .mapToDouble(i -> {
                    double growth = price.applyAsDouble(closes.get(i)) / price.applyAsDouble(closes.get(i - 1));
                    return (is("returns", "log") ? Math.log(growth) : growth - 1)
                            - (is("excess_over", "") ? 0 : on("sim:yield", closes.get(i - 1)) / perYear);
                })
                .toArray();
    }

    /** The slope, and the square of its standard error. */
    private double[] regress(String symbol, String frequency, DayOfWeek weekEnd, LocalDate date) {
        List<LocalDate> closes = closes(frequency, weekEnd, date);
        double[] index = returns("^M", closes, frequency);
        int n = index.length - 1;
        double[] y = Arrays.copyOfRange(returns(symbol, closes, frequency), 1, n + 1);
        double[] x = Arrays.copyOfRange(index, 1, n + 1);
        double xx = covariance(x, x);
        double xy = covariance(x, y);
        if (is("estimator", "theil-sen")) {
            return new double[] {
                median(IntStream.range(0, n)
                        .boxed()
                        .flatMapToDouble(i -> IntStream.range(0, i).mapToDouble(j -> (y[i] - y[j]) / (x[i] - x[j])))
                        .toArray()),
                Double.NaN
            };
        }
        if (!is("estimator", "dimson")) {
            return new double[] {xy / xx, (covariance(y, y) - xy * xy / xx) / (n - 2) / xx};
        }
        double[] lag = Arrays.copyOf(index, n);
        double ll = covariance(lag, lag);
        double xl = covariance(x, lag);
        double ly = covariance(lag, y);
        double determinant = xx * ll - xl * xl;
        double now = (xy * ll - ly * xl) / determinant;
        double before = (ly * xx - xy * xl) / determinant;
        return new double[] {
            now + before, (covariance(y, y) - now * xy - before * ly) / (n - 3) * (xx + ll - 2 * xl) / determinant
        };
    }

    private double[] estimate(String symbol, LocalDate date) {
        if (is("estimator", "reference-days")) {
            return new double[] {
                mean(IntStream.rangeClosed(1, 5)
                        .mapToDouble(day -> regress(symbol, "weekly", DayOfWeek.of(day), date)[0])
                        .toArray())
            };
        }
        if (is("estimator", "frequency-average")) {
            return new double[] {
                mean(Stream.of("daily", "weekly", "monthly")
                        .mapToDouble(frequency -> regress(symbol, frequency, DayOfWeek.FRIDAY, date)[0])
                        .toArray())
            };
        }
        return regress(symbol, chosen.get("frequency"), DayOfWeek.FRIDAY, date);
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Peers(double[] unlevered, double[] caps, double[] owed, double[] gearing) {}

    private Peers peers(LocalDate date) {
        IntToDoubleFunction scale = i -> date.getYear() < 2022 ? earlier(i) : 1;
        // Capitalisations are in millions of dollars, debts in thousands of pounds, and cash in billions of euros.
        double[] caps = each(i -> FIRMS.get(i).cap * Math.sqrt(scale.applyAsDouble(i)));
        double[] debts = each(i -> FIRMS.get(i).debt * scale.applyAsDouble(i) / 1000 * on("GBPUSD=X", date));
        double[] cash = each(i -> FIRMS.get(i).cashShare > 0
                ? FIRMS.get(i).cashShare
                : FIRMS.get(i).cash * scale.applyAsDouble(i) * 1000 * on("EURUSD=X", date) / (caps[i] + debts[i]));
        double[] gross = each(i -> FIRMS.get(i).gearing > 0 ? FIRMS.get(i).gearing : debts[i] / caps[i]);
        boolean net = is("cash", "net_debt");
        double[] gearing = each(i -> net ? gross[i] - cash[i] * (1 + gross[i]) : gross[i]);
        List<double[]> fits =
                FIRMS.stream().map(firm -> estimate(firm.symbol, date)).toList();
        double[] raw = each(i -> fits.get(i)[0]);
        double priorMean = is("adjustment", "vasicek, prior_mean: 0.9") ? 0.9 : mean(raw);
        double priorVariance = is("adjustment", "vasicek, prior_variance: 0.05") ? 0.05 : covariance(raw, raw);
        double blume = is("adjustment", "blume") ? 0.67 : is("adjustment", "none") ? 1 : 0.8;
        return new Peers(
                each(i -> {
                    Firm firm = FIRMS.get(i);
                    double beta = chosen.get("adjustment").startsWith("vasicek")
                            ? (priorVariance * raw[i] + fits.get(i)[1] * priorMean) / (priorVariance + fits.get(i)[1])
                            : 1 - blume + blume * raw[i];
                    double tax = is("levering", "no-tax")
                            ? 0
                            : firm.tax > 0
                                    ? firm.tax
                                    : is("peer_tax", "21%") ? 0.21 : firm.country.equals("US") ? 0.26 : 0.19;
                    double leverage = (1 - tax) * gearing[i];
                    return (beta + debtBeta() * leverage)
                            / (1 + leverage)
                            / (is("cash", "cash_correction") ? 1 - cash[i] : 1);
                }),
                caps,
                each(i -> debts[i] - (net ? cash[i] * (caps[i] + debts[i]) : 0)),
                gearing);
    }

    private double debtBeta() {
        return is("debt_beta", "") ? 0 : 0.15;
    }

    private double riskFree(LocalDate date) {
        LocalDate first = switch (chosen.get("window")) {
            case "45 days" -> date.minusDays(44);
            case "9 weeks" -> date.minusDays(62);
            case "7 months" -> date.withDayOfMonth(1).minusMonths(6);
            default -> date.withDayOfMonth(1).minusMonths(23);
        };
        Map<LocalDate, Double> days = market.get("sim:yield").subMap(first, true, date, true);
        double[] months = days.entrySet().stream()
                .collect(Collectors.groupingBy(
                        day -> YearMonth.from(day.getKey()),
                        TreeMap::new,
                        Collectors.averagingDouble(Map.Entry::getValue)))
                .values()
                .stream()
                .mapToDouble(value -> value)
                .toArray();
        return switch (chosen.get("average")) {
            case "last" -> on("sim:yield", date);
            case "mean" ->
                mean(days.values().stream().mapToDouble(value -> value).toArray());
            case "monthly-means" -> mean(months);
            case "geometric" ->
                Math.exp(mean(days.values().stream()
                                .mapToDouble(value -> Math.log(1 + value))
                                .toArray()))
                        - 1;
            default ->
                IntStream.range(0, months.length)
                                .mapToDouble(i -> (i + 1) * months[i])
                                .sum()
                        / IntStream.rangeClosed(1, months.length).sum();
        };
    }

    /** By the names that a study gives them. */
    Map<String, Double> figures(LocalDate date) {
        Peers now = peers(date);
        double[] before = is("mean_of_years", "2") ? peers(date.minusYears(1)).unlevered : now.unlevered;
        double[] betas = each(i -> (now.unlevered[i] + before[i]) / 2);
        int trim = is("weights", "trimmed-mean") ? 1 : is("weights", "trimmed-mean, trim: 2") ? 2 : 0;
        double unlevered = (is("regulatory_risk", "") ? 0 : 0.07)
                + switch (chosen.get("weights")) {
                    case "enterprise-value" -> weighted(betas, each(i -> now.caps[i] + now.owed[i]));
                    case "market-cap" -> weighted(betas, now.caps);
                    case "median" -> median(betas);
                    default ->
                        mean(Arrays.stream(betas)
                                .sorted()
                                .skip(trim)
                                .limit(betas.length - 2L * trim)
                                .toArray());
                };
        double gearing = switch (chosen.get("gearing")) {
            case "debt_share: 35%" -> 0.35 / 0.65;
            case "debt_to_equity: 0.8" -> 0.8;
            case "debt_to_equity: {method: peers, average: mean}" -> mean(now.gearing);
            case "debt_to_equity: {method: peers, average: median}" -> median(now.gearing);
            default -> mean(now.owed) / mean(now.caps);
        };
        double tax = 0.295;
        double share = gearing / (1 + gearing);
        double shield = is("levering", "no-tax") ? 1 : 1 - tax;
        double levered = unlevered + (unlevered - debtBeta()) * shield * gearing;
        double riskFree = riskFree(date);
        double premium = is("premium", "market_premium: 5.5%") ? 0.055 : 0.1 - riskFree;
        double country = is("country", "") ? 0 : 0.02;
        double exposure = country * (chosen.get("country").contains("lambda") ? 0.6 : 1);
        double equity = riskFree + levered * premium + exposure;
        double debt = (is("issuance_costs", "") ? 0 : 0.002)
                + switch (chosen.get("cost_of_debt")) {
                    case "6.5%" -> 0.065;
                    case "{method: spread, spread: 1.5%}" -> riskFree + country + 0.015;
                    case "{method: capm}" -> riskFree + debtBeta() * premium + exposure;
                    default -> riskFree + 0.011 + 0.015;
                };
        double wacc = share * debt * (1 - tax) + (1 - share) * equity;
        double inflation = is("basis", "real") ? 1 : 1.025;
        double real = (1 + wacc) / inflation - 1;
        double floor = chosen.get("limits").contains("legal_floor") ? 0.055 : Double.NEGATIVE_INFINITY;
        double cap = chosen.get("limits").contains("legal_cap") ? 0.065 : Double.POSITIVE_INFINITY;
        Map<String, Double> figures = new TreeMap<>(Map.of(
                "unlevered_beta",
                unlevered,
                "levered_beta",
                levered,
                "risk_free",
                riskFree,
                "cost_of_equity",
                equity,
                "cost_of_debt",
                debt,
                "debt_share",
                share,
                "wacc",
                wacc));
        figures.putAll(Map.of(
                "wacc_pre_tax",
                wacc / (1 - tax),
                "wacc_vanilla",
                share * debt + (1 - share) * equity,
                "wacc_real",
                real,
                "wacc_local",
                (1 + real) * 1.04 - 1,
                "wacc_allowed",
                Math.min(cap, Math.max(floor, real)),
                "wacc_real_pre_tax",
                is("real_pre_tax", "deflate-first") ? real / (1 - tax) : (1 + wacc / (1 - tax)) / inflation - 1));
        if (!is("debt_beta", "")) {
            figures.put("asset_beta", shield * share * debtBeta() + (1 - share) * levered);
        }
        return figures;
    }
}
