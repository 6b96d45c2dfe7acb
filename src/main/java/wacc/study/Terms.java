package wacc.study;

import static wacc.capital.Quantity.AMOUNT;
import static wacc.capital.Quantity.NUMBER;
import static wacc.capital.Quantity.PART;
import static wacc.capital.Quantity.RATE;
import static wacc.capital.Quantity.RATIO;
import static wacc.capital.Quantity.SHARE;
import static wacc.capital.Quantity.SIGNED_AMOUNT;
import static wacc.capital.Term.Role.ALWAYS_WORKED_OUT;
import static wacc.capital.Term.Role.CROSS_CHECK;
import static wacc.capital.Term.Role.ESTIMATED_BY_DATE;
import static wacc.capital.Term.Role.FORM;
import static wacc.capital.Term.Role.ITEMISED;
import static wacc.capital.Term.Role.KEYED;
import static wacc.capital.Term.Role.OF_METHOD;
import static wacc.capital.Term.Role.OF_PEER;
import static wacc.capital.Term.Role.PLAIN_INPUT;
import static wacc.capital.Term.Role.QUOTED;
import static wacc.capital.Term.Role.STATUTORY;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import wacc.capital.Formula;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.text.Phrase;

/** The terms that the built-in methods define. A new figure that is an input, or arithmetic on others, needs only its line here. Their titles are the messages {@code term.KEY}. */
public final class Terms {
    private static final Map<String, Term> BUILT_IN = new LinkedHashMap<>();
    private static final Map<String, Term> YIELDING = new LinkedHashMap<>();

    public static final Term WACC =
            term("wacc", RATE, "debt_share * cost_of_debt_after_tax + (1 - debt_share) * cost_of_equity", FORM);
    public static final Term WACC_PRE_TAX = term("wacc_pre_tax", RATE, "wacc / (1 - tax_rate)", FORM);
    public static final Term WACC_VANILLA =
            term("wacc_vanilla", RATE, "debt_share * cost_of_debt + (1 - debt_share) * cost_of_equity", FORM);
    public static final Term WACC_REAL = term("wacc_real", RATE, FORM);
    public static final Term WACC_ALLOWED = term("wacc_allowed", RATE, FORM);
    public static final Term WACC_REAL_PRE_TAX = term("wacc_real_pre_tax", RATE, FORM);
    public static final Term WACC_LOCAL = term("wacc_local", RATE, FORM);

    public static final Term WACC_LOCAL_BY_YIELD = term("wacc_local_by_yield", RATE, FORM);
    public static final Term LEGAL_FLOOR = term("legal_floor", RATE, STATUTORY);
    public static final Term LEGAL_CAP = term("legal_cap", RATE, STATUTORY);
    public static final Term INFLATION = term("inflation", RATE, PLAIN_INPUT);
    public static final Term LOCAL_INFLATION = term("local_inflation", RATE, PLAIN_INPUT);
    public static final Term LOCAL_RISK_FREE = term("local_risk_free", RATE, PLAIN_INPUT, QUOTED);
    public static final Term TAX_RATE = term("tax_rate", SHARE, KEYED, OF_PEER, STATUTORY);
    public static final Term WEIGHT = term("weight", PART);

    public static final Term COST_OF_EQUITY = term("cost_of_equity", RATE);
    public static final Term COST_OF_EQUITY_BEFORE_COUNTRY_RISK = term("cost_of_equity_before_country_risk", RATE);
    public static final Term COST_OF_EQUITY_CAPM = term("cost_of_equity_capm", RATE, CROSS_CHECK);
    public static final Term COST_OF_EQUITY_FACTORS = term("cost_of_equity_factors", RATE, CROSS_CHECK);
    public static final Term COST_OF_EQUITY_DIVIDENDS = term("cost_of_equity_dividends", RATE, CROSS_CHECK);
    public static final Term RISK_FREE = term("risk_free", RATE, PLAIN_INPUT, QUOTED);
    public static final Term MARKET_PREMIUM = term("market_premium", RATE, KEYED, QUOTED);
    public static final Term MARKET_RETURN = term("market_return", RATE, KEYED, QUOTED);
    public static final Term COUNTRY_RISK = term("country_risk", RATE, KEYED, QUOTED);
    public static final Term SOVEREIGN_SPREAD = term("sovereign_spread", RATE, OF_METHOD, QUOTED);
    public static final Term LAMBDA = term("lambda", NUMBER, KEYED);
    public static final Term VOLATILITY = term("volatility", RATE, ITEMISED);
    public static final Term SLOPE = term("slope", NUMBER, ITEMISED);
    public static final Term FIRM_REVENUE_SHARE = term("firm_revenue_share", PART, OF_METHOD);
    public static final Term INDUSTRY_REVENUE_SHARE = term("industry_revenue_share", PART, OF_METHOD);
    public static final Term LOADING = term("loading", NUMBER, ITEMISED);
    public static final Term FACTOR_PREMIUM = term("factor_premium", RATE, ITEMISED);
    public static final Term DIVIDEND = term("dividend", AMOUNT);
    public static final Term PRICE = term("price", AMOUNT, QUOTED);
    public static final Term GROWTH = term("growth", RATE);

    public static final Term LEVERED_BETA = term("levered_beta", NUMBER, OF_PEER, ESTIMATED_BY_DATE);
    public static final Term UNLEVERED_BETA = term("unlevered_beta", NUMBER, OF_PEER, ESTIMATED_BY_DATE);
    public static final Term BASE_BETA = term("base_beta", NUMBER, OF_PEER, ESTIMATED_BY_DATE);
    public static final Term REGULATORY_RISK = term("regulatory_risk", NUMBER);
    public static final Term DEBT_BETA = term("debt_beta", NUMBER, PLAIN_INPUT);
    public static final Term ASSET_BETA = term("asset_beta", NUMBER, ALWAYS_WORKED_OUT);
    public static final Term BETA_WITH_COUNTRY_RISK = term("beta_with_country_risk", NUMBER);
    public static final Term UNLEVERED_BETA_MEAN = term("unlevered_beta_mean", NUMBER);
    public static final Term UNLEVERED_BETA_MEDIAN = term("unlevered_beta_median", NUMBER);
    public static final Term UNLEVERED_BETA_BY_MARKET_CAP = term("unlevered_beta_by_market_cap", NUMBER);
    public static final Term BETA = term("beta", NUMBER, OF_PEER);
    public static final Term STANDARD_ERROR = term("standard_error", NUMBER, OF_PEER);
    public static final Term ADJUSTED_BETA = term("adjusted_beta", NUMBER, OF_PEER);
    public static final Term BLUME_WEIGHT = term("blume_weight", PART);
    public static final Term PRIOR_MEAN = term("prior_mean", NUMBER);
    public static final Term PRIOR_VARIANCE = term("prior_variance", RATIO);
    public static final Term PEER_TAX_RATE = term("peer_tax_rate", SHARE, STATUTORY);
    public static final Term MARKET_CAP = term("market_cap", AMOUNT, OF_PEER);
    public static final Term DEBT = term("debt", AMOUNT, OF_PEER);
    public static final Term CASH = term("cash", AMOUNT, OF_PEER);
    public static final Term CASH_SHARE = term("cash_share", SHARE, OF_PEER);
    public static final Term NET_DEBT = term("net_debt", SIGNED_AMOUNT, OF_PEER);
    public static final Term NET_DEBT_TO_EQUITY = term("net_debt_to_equity", NUMBER, OF_PEER);
    public static final Term YEARLY_UNLEVERED_BETA = term("yearly_unlevered_beta", NUMBER, OF_PEER);
    public static final Term ENTERPRISE_VALUE = term("enterprise_value", AMOUNT, OF_PEER);
    public static final Term TOTAL_MARKET_CAP = term("total_market_cap", AMOUNT);
    public static final Term TOTAL_ENTERPRISE_VALUE = term("total_enterprise_value", AMOUNT);

    public static final Term DEBT_TO_EQUITY =
            term("debt_to_equity", RATIO, "debt_share / (1 - debt_share)", ALWAYS_WORKED_OUT, KEYED, OF_PEER);
    public static final Term DEBT_TO_EQUITY_MEAN = term("debt_to_equity_mean", RATIO);
    public static final Term DEBT_SHARE = term("debt_share", SHARE, KEYED);
    public static final Term EQUITY_SHARE = term("equity_share", PART, "1 - debt_share", ALWAYS_WORKED_OUT);
    public static final Term FIRM_DEBT = term("firm_debt", AMOUNT);
    public static final Term FIRM_EQUITY = term("firm_equity", SIGNED_AMOUNT);
    public static final Term FIRM_VALUE = term("firm_value", AMOUNT);
    public static final Term FIRM_DEBT_TO_EQUITY = term("firm_debt_to_equity", RATIO);
    public static final Term TOTAL_FIRM_DEBT = term("total_firm_debt", AMOUNT);
    public static final Term TOTAL_FIRM_VALUE = term("total_firm_value", AMOUNT);

    public static final Term COST_OF_DEBT = term("cost_of_debt", RATE, KEYED);
    public static final Term COST_OF_DEBT_AFTER_TAX =
            term("cost_of_debt_after_tax", RATE, "cost_of_debt * (1 - tax_rate)");
    public static final Term COST_OF_DEBT_MEAN = term("cost_of_debt_mean", RATE);
    public static final Term BORROWING_RATE = term("borrowing_rate", RATE);
    public static final Term ISSUANCE_COSTS = term("issuance_costs", RATE, KEYED);
    public static final Term DEBT_SPREAD = term("debt_spread", RATE, OF_METHOD);
    public static final Term DEFAULT_SPREAD = term("default_spread", RATE, OF_METHOD);
    public static final Term LOAN_RATE = term("loan_rate", RATE);
    public static final Term INTEREST = term("interest", AMOUNT);
    public static final Term BANK_RATE = term("bank_rate", RATE, OF_METHOD);

    public static final Term SALES = term("sales", AMOUNT);
    public static final Term OPERATING_PROFIT = term("operating_profit", SIGNED_AMOUNT);
    public static final Term MARGIN = term("margin", RATE);
    public static final Term SPECIAL_TAX = term("special_tax", RATE);
    public static final Term ROYALTY = term("royalty", RATE);
    public static final Term ROYALTY_FLOOR = term("royalty_floor", SHARE, OF_METHOD);
    public static final Term WORKERS_SHARE = term("workers_share", SHARE, OF_METHOD, STATUTORY);
    public static final Term INCOME_TAX = term("income_tax", SHARE, OF_METHOD, STATUTORY);
    public static final Term TAX_SHIELD = term("tax_shield", RATE);

    public static final Term INDICATOR = term("indicator", RATE);

    public static final Term SIZE_PREMIUM = yielding("size_premium", RATE);
    public static final Term STAGE_YEARS = yielding("stage_years", AMOUNT, Term.Role.COUNT);
    public static final Term TERMINAL_GROWTH = yielding("terminal_growth", RATE);
    public static final Term LEVERED_BETA_MEAN = yielding("levered_beta_mean", NUMBER);
    public static final Term LEVERED_BETA_MEDIAN = yielding("levered_beta_median", NUMBER);
    public static final Term OBSERVATIONS = yielding("observations", AMOUNT, OF_PEER, Term.Role.COUNT);
    public static final Term R_SQUARED = yielding("r_squared", NUMBER, OF_PEER);
    public static final Term DAYS_TRADED = yielding("days_traded", PART, OF_PEER);
    public static final Term TURNOVER = yielding("turnover", AMOUNT, OF_PEER, Term.Role.COUNT);
    public static final Term LINE_SHARE_MEAN = yielding("line_share_mean", PART);
    public static final Term LINE_SHARE_GAP = yielding("line_share_squared_gap", NUMBER, OF_PEER);
    public static final Term LINE_SHARE_VARIANCE = yielding("line_share_variance", NUMBER);
    public static final Term PURE_PLAY_WEIGHT = yielding("pure_play_weight", NUMBER, OF_PEER);
    public static final Term OTHER_LINES_BETA = yielding("other_lines_beta", NUMBER);

    public static final Term RANGE_LOW = yielding("range_low", RATE);
    public static final Term RANGE_HIGH = yielding("range_high", RATE);
    public static final Term RESULT_STANDARD_ERROR = yielding("result_standard_error", RATE);
    public static final Term PERCENTILE = yielding("percentile", PART);
    public static final Term AT_PERCENTILE = yielding("at_percentile", RATE);

    /** The figures that say how uncertain a result is. */
    public static final List<Term> UNCERTAINTY = List.of(RANGE_LOW, RANGE_HIGH, RESULT_STANDARD_ERROR, AT_PERCENTILE);

    /** An argument of a summary that could be without a value. No study can name it. */
    public static final Term ARGUMENT = Term.ofPeer("an argument", Phrase.of("formula.argument"), NUMBER);

    /** The figure that a study may call by the word for no value. */
    public static final Term NONE = new Term(Formula.NONE, Phrase.NONE, NUMBER);

    // These two come after every term, since they are made of them.
    public static final List<Term> FORMS = with(FORM);
    public static final List<Term> CROSS_CHECKS = with(CROSS_CHECK);

    /** The weight that a peer has, or last had. It decides only whether enough peers are left, and no study can name it. */
    public static final Term KNOWN_WEIGHT =
            new Term("known weight", Phrase.NONE, AMOUNT, Integer.MAX_VALUE, Set.of(OF_PEER), "");

    private Terms() {}

    private static Term term(String key, Quantity quantity, Term.Role... roles) {
        return term(key, quantity, "", roles);
    }

    private static Term term(String key, Quantity quantity, String formula, Term.Role... roles) {
        Term term = new Term(key, Phrase.of("term." + key), quantity, BUILT_IN.size(), Set.of(roles), formula);
        BUILT_IN.put(key, term);
        return term;
    }

    /**
     * A term whose name a study may have for a figure of its own, which then takes nothing from it. Every new term is one,
     * so that a released study keeps its results.
     */
    private static Term yielding(String key, Quantity quantity, Term.Role... roles) {
        Term term =
                new Term(key, Phrase.of("term." + key), quantity, BUILT_IN.size() + YIELDING.size(), Set.of(roles), "");
        YIELDING.put(key, term);
        return term;
    }

    /** Any built-in term, for a name that the study does not have. */
    public static Optional<Term> findAny(String key) {
        return find(key).or(() -> Optional.ofNullable(YIELDING.get(key)));
    }

    public static List<String> allKeys() {
        return Lists.concat(BUILT_IN.keySet(), YIELDING.keySet());
    }

    /** The built-in terms that have a role, in order. */
    public static List<Term> with(Term.Role role) {
        return BUILT_IN.values().stream().filter(term -> term.is(role)).toList();
    }

    public static List<Term> withFormulas() {
        return BUILT_IN.values().stream()
                .filter(term -> !term.formula().isEmpty())
                .toList();
    }

    /** A built-in term that a study's figure of the same name redefines. */
    public static Optional<Term> find(String key) {
        return Optional.ofNullable(BUILT_IN.get(key));
    }

    public static List<String> keys() {
        return List.copyOf(BUILT_IN.keySet());
    }

    /** By key, every term that a study's figures can have: the built-in ones, and those that its models bring. */
    public static Map<String, Term> of(List<Model> models) {
        Map<String, Term> all = new LinkedHashMap<>(BUILT_IN);
        all.putAll(YIELDING);
        models.forEach(model -> all.putAll(model.names().terms()));
        return Collections.unmodifiableMap(all);
    }
}
