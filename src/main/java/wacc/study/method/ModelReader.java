package wacc.study.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.capital.Key;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.files.yaml.Node;
import wacc.study.Case;
import wacc.study.Model;
import wacc.study.Terms;
import wacc.study.input.Inputs;
import wacc.study.input.KeyUsage;
import wacc.study.input.OwnFigures;
import wacc.study.input.Scope;
import wacc.study.input.SeriesInput;
import wacc.study.input.Span;
import wacc.study.input.StudyFiles;

/** Reads one case's settings into the definitions of all its figures. */
public final class ModelReader {
    /** Departures from the methods that a publication can declare for its audit. */
    public static final List<String> CONVENTIONS = List.of(PeerGroup.KEEP_WITHOUT_EQUITY);

    private static final List<Term> PLAIN_INPUTS = Terms.with(Term.Role.PLAIN_INPUT);
    private static final List<Term> FORMULAS = Terms.withFormulas();

    public static final List<String> KEYS = Stream.concat(
                    Stream.of(PLAIN_INPUTS, Terms.with(Term.Role.KEYED))
                            .flatMap(List::stream)
                            .map(Term::key),
                    Stream.of(
                            "title",
                            "dates",
                            "window",
                            "country_risk_in",
                            "beta",
                            "cost_of_equity",
                            "factor_model",
                            "dividend_growth",
                            "legal_floor",
                            "indicators",
                            "data",
                            "figures",
                            "basis",
                            "levering",
                            "real_pre_tax",
                            "legal_cap",
                            "editions",
                            "currency",
                            "local_currency",
                            "size_premium",
                            "percentile",
                            "peer_figures",
                            "without"))
            .toList();

    private ModelReader() {}

    public static Model read(Case identity, Node settings, StudyFiles files, KeyUsage keyUsage) {
        Scope scope = new Scope(settings, identity.sector(), files, keyUsage);
        settings.find("window").ifPresent(Span::of);
        Optional<PeerFigures> peers = PeerFigures.read(scope);
        settings.find("figures")
                .ifPresent(figures -> OwnFigures.define(
                        scope,
                        figures,
                        name -> peers.map(found -> found.quantity(name)).orElse(Quantity.NUMBER)));
        PLAIN_INPUTS.forEach(term -> scope.read(term, settings.find(term.key())));
        settings.either("market_premium", "market_return");
        scope.read(Terms.MARKET_RETURN, settings.find("market_return"));
        if (scope.has(Terms.MARKET_RETURN)
                && !OwnFigures.mentions(settings, Terms.MARKET_RETURN, Terms.MARKET_PREMIUM)) {
            scope.define(Terms.MARKET_PREMIUM, "market_return - risk_free");
        } else {
            scope.read(Terms.MARKET_PREMIUM, settings.find("market_premium"));
        }
        settings.find("tax_rate")
                .ifPresent(rate ->
                        scope.read(Terms.TAX_RATE, rate, Map.of("mining", node -> MiningShield.read(scope, node))));
        CountryExposure.define(scope);
        Gearing.define(scope);
        SectorBeta.define(scope, peers);
        EquityCost.define(scope);
        DebtCost.define(scope);
        Forms.define(scope);
        FORMULAS.stream().filter(term -> !scope.has(term)).forEach(term -> scope.define(term, term.formula()));
        for (Node indicator : settings.entriesOf("indicators")) {
            scope.read(
                    new Key(Terms.INDICATOR, indicator.key()),
                    indicator,
                    () -> indicator.has("optional")
                            ? Inputs.read(scope, Terms.INDICATOR, indicator)
                            : SeriesInput.of(scope, indicator));
        }
        return scope.model(identity);
    }
}
