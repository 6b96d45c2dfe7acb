package wacc.study;

import static wacc.study.Quantity.AMOUNT;
import static wacc.study.Quantity.NUMBER;
import static wacc.study.Quantity.PART;
import static wacc.study.Quantity.RATE;
import static wacc.study.Quantity.RATIO;
import static wacc.study.Quantity.SHARE;
import static wacc.study.Quantity.SIGNED_AMOUNT;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import wacc.capital.Figure;
import wacc.text.Phrase;
import wacc.text.Words;

/** The names of figures. In lower case they are the study keys, the output columns and the printed tables' names. */
public enum Term {
    WACC(RATE),
    WACC_PRE_TAX(RATE),
    WACC_VANILLA(RATE),
    WACC_REAL(RATE),
    WACC_ALLOWED(RATE),
    LEGAL_FLOOR(RATE),
    INFLATION(RATE),
    TAX_RATE(SHARE),
    WEIGHT(PART),

    COST_OF_EQUITY(RATE),
    COST_OF_EQUITY_BEFORE_COUNTRY_RISK(RATE),
    COST_OF_EQUITY_CAPM(RATE),
    COST_OF_EQUITY_FACTORS(RATE),
    COST_OF_EQUITY_DIVIDENDS(RATE),
    RISK_FREE(RATE),
    MARKET_PREMIUM(RATE),
    MARKET_RETURN(RATE),
    COUNTRY_RISK(RATE),
    SOVEREIGN_SPREAD(RATE),
    LAMBDA(NUMBER),
    VOLATILITY(RATE),
    SLOPE(NUMBER),
    FIRM_REVENUE_SHARE(PART),
    INDUSTRY_REVENUE_SHARE(PART),
    LOADING(NUMBER),
    FACTOR_PREMIUM(RATE),
    DIVIDEND(AMOUNT),
    PRICE(AMOUNT),
    GROWTH(RATE),

    LEVERED_BETA(NUMBER),
    UNLEVERED_BETA(NUMBER),
    BASE_BETA(NUMBER),
    REGULATORY_RISK(NUMBER),
    DEBT_BETA(NUMBER),
    ASSET_BETA(NUMBER),
    BETA_WITH_COUNTRY_RISK(NUMBER),
    UNLEVERED_BETA_MEAN(NUMBER),
    UNLEVERED_BETA_MEDIAN(NUMBER),
    UNLEVERED_BETA_BY_MARKET_CAP(NUMBER),
    BETA(NUMBER),
    STANDARD_ERROR(NUMBER),
    ADJUSTED_BETA(NUMBER),
    BLUME_WEIGHT(PART),
    PRIOR_MEAN(NUMBER),
    PRIOR_VARIANCE(RATIO),
    PEER_TAX_RATE(SHARE),
    MARKET_CAP(AMOUNT),
    DEBT(AMOUNT),
    ENTERPRISE_VALUE(AMOUNT),
    TOTAL_MARKET_CAP(AMOUNT),
    TOTAL_ENTERPRISE_VALUE(AMOUNT),

    DEBT_TO_EQUITY(RATIO),
    DEBT_TO_EQUITY_MEAN(RATIO),
    DEBT_SHARE(SHARE),
    EQUITY_SHARE(PART),
    FIRM_DEBT(AMOUNT),
    FIRM_EQUITY(SIGNED_AMOUNT),
    FIRM_VALUE(AMOUNT),
    FIRM_DEBT_TO_EQUITY(RATIO),
    TOTAL_FIRM_DEBT(AMOUNT),
    TOTAL_FIRM_VALUE(AMOUNT),

    COST_OF_DEBT(RATE),
    COST_OF_DEBT_AFTER_TAX(RATE),
    COST_OF_DEBT_MEAN(RATE),
    BORROWING_RATE(RATE),
    ISSUANCE_COSTS(RATE),
    DEBT_SPREAD(RATE),
    LOAN_RATE(RATE),
    INTEREST(AMOUNT),
    BANK_RATE(RATE),

    SALES(AMOUNT),
    OPERATING_PROFIT(SIGNED_AMOUNT),
    MARGIN(RATE),
    SPECIAL_TAX(RATE),
    ROYALTY(RATE),
    ROYALTY_FLOOR(SHARE),
    WORKERS_SHARE(SHARE),
    INCOME_TAX(SHARE),
    TAX_SHIELD(RATE),

    INDICATOR(RATE);

    /** The forms in which a study gives its result. */
    public static final List<Term> FORMS = List.of(WACC, WACC_PRE_TAX, WACC_VANILLA, WACC_REAL, WACC_ALLOWED);

    public static final List<Term> CROSS_CHECKS =
            List.of(COST_OF_EQUITY_CAPM, COST_OF_EQUITY_FACTORS, COST_OF_EQUITY_DIVIDENDS);

    private static final Map<String, Term> BY_KEY =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Term::key, term -> term));

    private final Quantity quantity;

    private final String key = name().toLowerCase(Locale.ROOT);

    Term(Quantity quantity) {
        this.quantity = quantity;
    }

    public static Optional<Term> find(String key) {
        return Optional.ofNullable(BY_KEY.get(key));
    }

    public static Term of(Figure named) {
        return find(named.name()).orElseThrow();
    }

    public static List<String> keys() {
        return Arrays.stream(values()).map(Term::key).toList();
    }

    public String key() {
        return key;
    }

    public Quantity quantity() {
        return quantity;
    }

    public Phrase label() {
        return Phrase.of("term." + key);
    }

    /** A value as a reader sees it. */
    public String show(double value) {
        return quantity.isPercent() ? Words.percent(value, 2) : Words.fixed(value, quantity.isAmount() ? 2 : 4);
    }
}
