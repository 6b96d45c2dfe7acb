package wacc.study;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Factors;
import wacc.capital.CostOfCapital;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.files.Content;
import wacc.files.Node;
import wacc.files.ReadOptions;
import wacc.files.SeriesFiles;
import wacc.files.Sheets;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unit;
import wacc.series.Window;
import wacc.text.Phrase;
import wacc.text.Words;

/** The multi-factor cost of equity: Fama and French's factors, a study's own table, or loadings as given. */
public final class FactorModel {
    public static final String FAMA_FRENCH = "fama-french";

    private FactorModel() {}

    /** The series that hold Fama and French's factors. */
    public static List<String> famaFrench(Frequency frequency) {
        return Stream.of("mkt-rf", "smb", "hml", "rf")
                .map(factor -> "french:" + Words.of(frequency) + "-" + factor)
                .toList();
    }

    /** Whether a series is one of French's, whose values are not annual. */
    public static boolean isPerPeriod(String series) {
        return series.startsWith("french:");
    }

    /** The factors in a table's columns or in French's series. */
    public static Factors factors(List<History> histories) {
        Map<String, History> columns = new LinkedHashMap<>();
        histories.forEach(history -> columns.put(history.id().replaceFirst("^french:\\w+-", ""), history));
        return Factors.of(columns);
    }

    static Input read(Scope scope, Node node) {
        ModelReader.require(scope, node, Term.RISK_FREE);
        node.allow("symbol", "factors", "unit", "frequency", "window", "loadings", "premiums");
        Map<String, Input> premiums = inputs(scope, Term.FACTOR_PREMIUM, node.find("premiums"));
        if (ModelReader.either(node, "symbol", "loadings")
                .filter("loadings"::equals)
                .isPresent()) {
            Map<String, Input> loadings = inputs(scope, Term.LOADING, node.find("loadings"));
            node.get("premiums").allow(loadings.keySet());
            loadings.keySet().forEach(node.get("premiums")::get);
            return v -> cost(v, loadings, premiums);
        }
        String symbol = scope.need(node.get("symbol").text());
        BetaMethod method = BetaSettings.method(node, Frequency.MONTHLY, 5);
        Function<Valuation, Factors> source = source(scope, node, method.frequency());
        return v -> {
            Factors factors = source.apply(v);
            Factors.Loadings fitted = v.read(
                    symbol,
                    stock -> factors.regress(v.market().prices(stock.id()), method, Optional.empty(), v.date()));
            Map<String, Input> loadings = new LinkedHashMap<>();
            Map<String, Input> all = new HashMap<>(premiums);
            for (Factors.Loading loading : fitted.loadings()) {
                loadings.put(
                        loading.factor(),
                        ignored -> Figure.input(
                                loading.loading(),
                                Provenance.estimated(Phrase.of(
                                        "factors.loading",
                                        symbol,
                                        fitted.observations(),
                                        factors.frequency().phrase(),
                                        fitted.window().phrase()))));
                all.putIfAbsent(loading.factor(), ignored -> meanReturn(factors, loading.factor(), v.date()));
            }
            return cost(v, loadings, all);
        };
    }

    private static Function<Valuation, Factors> source(Scope scope, Node node, Frequency frequency) {
        if (node.text("factors", FAMA_FRENCH).equals(FAMA_FRENCH)) {
            node.find("premiums").ifPresent(premiums -> premiums.allow("market", "smb", "hml"));
            List<String> series =
                    famaFrench(frequency).stream().map(scope::need).toList();
            return v -> factors(series.stream()
                    .map(id -> v.read(id, MarketData.Source::history))
                    .toList());
        }
        Factors own = factors(SeriesFiles.rates(
                        Sheets.open(Content.of(scope.files().file(node.get("factors")))),
                        ReadOptions.NONE,
                        Optional.of(node.get("unit").choice(Unit.class)))
                .histories());
        node.find("premiums").ifPresent(premiums -> premiums.allow(own.returns().keySet()));
        return v -> {
            if (own.riskFree().isEmpty()) {
                v.warn(Phrase.of("factors.no-risk-free"));
            }
            return own;
        };
    }

    private static Figure meanReturn(Factors factors, String factor, LocalDate date) {
        Series past = Objects.requireNonNull(factors.returns().get(factor)).until(date);
        return Figure.input(
                past.mean() * factors.frequency().perYear(),
                Provenance.estimated(
                        Phrase.of("factors.premium", factor, new Window(past.first(), past.last()).phrase())));
    }

    private static Figure cost(Valuation v, Map<String, Input> loadings, Map<String, Input> premiums) {
        List<Figure> slopes = new ArrayList<>();
        List<Figure> prices = new ArrayList<>();
        loadings.forEach((factor, loading) -> {
            slopes.add(v.name(Term.LOADING, factor, loading.at(v)));
            prices.add(v.name(
                    Term.FACTOR_PREMIUM,
                    factor,
                    Objects.requireNonNull(premiums.get(factor)).at(v)));
        });
        return CountryExposure.addTo(v, CostOfCapital.multiFactor(v.get(Term.RISK_FREE), slopes, prices));
    }

    private static Map<String, Input> inputs(Scope scope, Term term, Optional<Node> node) {
        Map<String, Input> inputs = new LinkedHashMap<>();
        node.ifPresent(factors ->
                factors.entries().forEach(factor -> inputs.put(factor.key(), Inputs.read(scope, term, factor))));
        return inputs;
    }
}
