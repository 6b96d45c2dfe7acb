package wacc.study.method;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import wacc.beta.BetaMethod;
import wacc.beta.Factors;
import wacc.calendar.Frequency;
import wacc.capital.CostOfCapital;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.checks.Prices;
import wacc.files.Content;
import wacc.files.Sheets;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.SeriesFiles;
import wacc.files.yaml.Node;
import wacc.market.Checked;
import wacc.market.FactorTables;
import wacc.series.Series;
import wacc.series.Unit;
import wacc.study.Input;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.study.input.Inputs;
import wacc.study.input.Scope;
import wacc.text.Phrase;

/** The multi-factor cost of equity: Fama and French's factors, a study's own table, or loadings as given. */
public final class FactorModel {

    private FactorModel() {}

    static Input read(Scope scope, Node node) {
        scope.require(node, Terms.RISK_FREE);
        node.allow("symbol", "factors", "unit", "frequency", "window", "loadings", "premiums");
        Map<String, Input> premiums = inputs(scope, Terms.FACTOR_PREMIUM, node.find("premiums"));
        if (node.either("symbol", "loadings").filter("loadings"::equals).isPresent()) {
            Map<String, Input> loadings = inputs(scope, Terms.LOADING, node.find("loadings"));
            node.get("premiums").allow(loadings.keySet());
            loadings.keySet().forEach(node.get("premiums")::get);
            return v -> cost(v, loadings, premiums);
        }
        String symbol = scope.need(node.get("symbol").text());
        BetaMethod method = BetaKeys.method(node, Frequency.MONTHLY, 5);
        Function<Valuation, Factors> source = source(scope, node, method.frequency());
        return v -> {
            Factors factors = source.apply(v);
            Factors.Loadings fitted = v.read(symbol, stock -> {
                Prices prices = stock.against(factors);
                Factors.Loadings found = factors.regress(prices, method, Optional.empty(), v.date());
                v.day().noteFindings(prices.findings(), found.window());
                v.day().noteHeld(prices.findings(), prices.frequency(), v.date());
                return found;
            });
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
        if (node.text("factors", FactorTables.FAMA_FRENCH).equals(FactorTables.FAMA_FRENCH)) {
            node.find("premiums").ifPresent(premiums -> premiums.allow("market", "smb", "hml"));
            List<String> series =
                    FactorTables.famaFrench(frequency).stream().map(scope::need).toList();
            return v -> FactorTables.of(
                    series.stream().map(id -> v.read(id, Checked::history)).toList());
        }
        Factors own = FactorTables.of(SeriesFiles.rates(
                        Sheets.open(Content.of(scope.files().file(node.get("factors")))),
                        ReadOptions.NONE.withUnit(node.get("unit").choice(Unit.class)))
                .histories());
        node.find("premiums").ifPresent(premiums -> premiums.allow(own.returns().keySet()));
        node.find("frequency")
                .ifPresent(asked -> FactorTables.mismatch(own, frequency)
                        .ifPresent(reason -> scope.keyUsage().ignored(asked, reason)));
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
                        Phrase.of("factors.premium", factor, past.span().phrase())));
    }

    private static Figure cost(Valuation v, Map<String, Input> loadings, Map<String, Input> premiums) {
        List<Figure> slopes = new ArrayList<>();
        List<Figure> prices = new ArrayList<>();
        loadings.forEach((factor, loading) -> {
            slopes.add(v.name(Terms.LOADING, factor, loading.at(v)));
            prices.add(v.name(
                    Terms.FACTOR_PREMIUM,
                    factor,
                    Objects.requireNonNull(premiums.get(factor)).at(v)));
        });
        return CostOfCapital.multiFactor(v.get(Terms.RISK_FREE), slopes, prices);
    }

    private static Map<String, Input> inputs(Scope scope, Term term, Optional<Node> node) {
        Map<String, Input> inputs = new LinkedHashMap<>();
        node.ifPresent(factors ->
                factors.entries().forEach(factor -> inputs.put(factor.key(), Inputs.read(scope, term, factor))));
        return inputs;
    }
}
