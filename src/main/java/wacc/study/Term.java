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
    WACC(RATE, "WACC, nominal after tax", "CPPC nominal después de impuestos"),
    WACC_PRE_TAX(RATE, "WACC, nominal before tax", "CPPC nominal antes de impuestos"),
    WACC_VANILLA(RATE, "Vanilla WACC, nominal", "CPPC nominal sin escudo fiscal"),
    WACC_REAL(RATE, "WACC, real after tax", "CPPC real después de impuestos"),
    WACC_ALLOWED(RATE, "Allowed rate, after the legal floor", "Tasa reconocida, tras el piso legal"),
    LEGAL_FLOOR(RATE, "Legal floor", "Piso legal"),
    INFLATION(RATE, "Expected inflation", "Inflación esperada"),
    TAX_RATE(SHARE, "Tax rate", "Tasa impositiva"),
    WEIGHT(PART, "Weight", "Peso"),

    COST_OF_EQUITY(RATE, "Cost of equity", "Costo del patrimonio"),
    COST_OF_EQUITY_BEFORE_COUNTRY_RISK(
            RATE, "Cost of equity before country risk", "Costo del patrimonio sin riesgo país"),
    COST_OF_EQUITY_CAPM(RATE, "Cost of equity by CAPM", "Costo del patrimonio por CAPM"),
    COST_OF_EQUITY_FACTORS(RATE, "Cost of equity by factors", "Costo del patrimonio por factores"),
    COST_OF_EQUITY_DIVIDENDS(
            RATE, "Cost of equity by dividend growth", "Costo del patrimonio por crecimiento de dividendos"),
    RISK_FREE(RATE, "Risk-free rate", "Tasa libre de riesgo"),
    MARKET_PREMIUM(RATE, "Market premium", "Prima por riesgo de mercado"),
    MARKET_RETURN(RATE, "Market return", "Rendimiento del mercado"),
    COUNTRY_RISK(RATE, "Country risk", "Prima por riesgo país"),
    SOVEREIGN_SPREAD(RATE, "Sovereign spread", "Diferencial soberano"),
    LAMBDA(NUMBER, "Exposure to country risk (λ)", "Exposición al riesgo país (λ)"),
    VOLATILITY(RATE, "Volatility", "Volatilidad"),
    SLOPE(NUMBER, "Slope", "Pendiente"),
    FIRM_REVENUE_SHARE(PART, "Firm's share of revenue in the country", "Ingresos de la empresa en el país"),
    INDUSTRY_REVENUE_SHARE(PART, "Industry's share of revenue in the country", "Ingresos de la industria en el país"),
    LOADING(NUMBER, "Loading", "Sensibilidad"),
    FACTOR_PREMIUM(RATE, "Factor premium", "Prima del factor"),
    DIVIDEND(AMOUNT, "Dividend", "Dividendo"),
    PRICE(AMOUNT, "Price", "Precio"),
    GROWTH(RATE, "Dividend growth", "Crecimiento del dividendo"),

    LEVERED_BETA(NUMBER, "Levered beta", "Beta apalancado"),
    UNLEVERED_BETA(NUMBER, "Unlevered beta", "Beta desapalancado"),
    BASE_BETA(NUMBER, "Beta before regulatory risk", "Beta sin riesgo regulatorio"),
    REGULATORY_RISK(NUMBER, "Regulatory risk", "Riesgo regulatorio"),
    DEBT_BETA(NUMBER, "Debt beta", "Beta de la deuda"),
    ASSET_BETA(NUMBER, "Asset beta", "Beta de los activos"),
    BETA_WITH_COUNTRY_RISK(NUMBER, "Beta with country risk", "Beta con riesgo país"),
    UNLEVERED_BETA_MEAN(NUMBER, "Simple mean of the unlevered betas", "Promedio simple de los betas desapalancados"),
    UNLEVERED_BETA_MEDIAN(NUMBER, "Median of the unlevered betas", "Mediana de los betas desapalancados"),
    UNLEVERED_BETA_BY_MARKET_CAP(
            NUMBER,
            "Unlevered beta weighted by market capitalisation",
            "Beta desapalancado ponderado por capitalización"),
    BETA(NUMBER, "Beta", "Beta"),
    STANDARD_ERROR(NUMBER, "Standard error", "Error estándar"),
    ADJUSTED_BETA(NUMBER, "Adjusted beta", "Beta ajustado"),
    BLUME_WEIGHT(PART, "Blume's weight", "Peso de Blume"),
    PRIOR_MEAN(NUMBER, "Prior mean of beta", "Media a priori del beta"),
    PRIOR_VARIANCE(RATIO, "Prior variance of beta", "Varianza a priori del beta"),
    PEER_TAX_RATE(SHARE, "Peers' tax rate", "Tasa impositiva de las comparables"),
    MARKET_CAP(AMOUNT, "Market capitalisation", "Capitalización bursátil"),
    DEBT(AMOUNT, "Debt", "Deuda"),
    ENTERPRISE_VALUE(AMOUNT, "Enterprise value", "Valor de empresa"),
    TOTAL_MARKET_CAP(AMOUNT, "Peers' market capitalisation", "Capitalización de las comparables"),
    TOTAL_ENTERPRISE_VALUE(AMOUNT, "Peers' enterprise value", "Valor de empresa de las comparables"),

    DEBT_TO_EQUITY(RATIO, "Debt to equity", "Deuda / patrimonio"),
    DEBT_TO_EQUITY_MEAN(RATIO, "Simple mean of debt to equity", "Promedio simple de deuda / patrimonio"),
    DEBT_SHARE(SHARE, "Debt share", "Participación de la deuda"),
    EQUITY_SHARE(PART, "Equity share", "Participación del patrimonio"),
    FIRM_DEBT(AMOUNT, "Local firm's debt", "Deuda de la empresa local"),
    FIRM_EQUITY(SIGNED_AMOUNT, "Local firm's equity", "Patrimonio de la empresa local"),
    FIRM_VALUE(AMOUNT, "Local firm's enterprise value", "Valor de la empresa local"),
    FIRM_DEBT_TO_EQUITY(RATIO, "Local firm's debt to equity", "Deuda / patrimonio de la empresa local"),
    TOTAL_FIRM_DEBT(AMOUNT, "Local firms' debt", "Deuda de las empresas locales"),
    TOTAL_FIRM_VALUE(AMOUNT, "Local firms' enterprise value", "Valor de las empresas locales"),

    COST_OF_DEBT(RATE, "Cost of debt", "Costo de la deuda"),
    COST_OF_DEBT_AFTER_TAX(RATE, "Cost of debt after tax", "Costo de la deuda después de impuestos"),
    COST_OF_DEBT_MEAN(RATE, "Simple mean of the loan rates", "Promedio simple de las tasas de préstamo"),
    BORROWING_RATE(RATE, "Cost of debt before issuance costs", "Costo de la deuda sin costos de emisión"),
    ISSUANCE_COSTS(RATE, "Issuance costs", "Costos de emisión"),
    DEBT_SPREAD(RATE, "Debt spread", "Diferencial de la deuda"),
    LOAN_RATE(RATE, "Loan rate", "Tasa de préstamo"),
    INTEREST(AMOUNT, "Interest paid", "Intereses pagados"),
    BANK_RATE(RATE, "Bank lending rate", "Tasa activa bancaria"),

    SALES(AMOUNT, "Sales", "Ventas"),
    OPERATING_PROFIT(SIGNED_AMOUNT, "Operating profit", "Utilidad operativa"),
    MARGIN(RATE, "Operating margin", "Margen operativo"),
    SPECIAL_TAX(RATE, "Special mining tax", "Impuesto especial a la minería"),
    ROYALTY(RATE, "Mining royalty", "Regalía minera"),
    ROYALTY_FLOOR(SHARE, "Least royalty, on sales", "Regalía mínima sobre ventas"),
    WORKERS_SHARE(SHARE, "Workers' share", "Participación de los trabajadores"),
    INCOME_TAX(SHARE, "Income tax", "Impuesto a la renta"),
    TAX_SHIELD(RATE, "Tax shield", "Escudo fiscal"),

    INDICATOR(RATE, "Indicator", "Indicador");

    /** The forms in which a study gives its result. */
    public static final List<Term> FORMS = List.of(WACC, WACC_PRE_TAX, WACC_VANILLA, WACC_REAL, WACC_ALLOWED);

    public static final List<Term> CROSS_CHECKS =
            List.of(COST_OF_EQUITY_CAPM, COST_OF_EQUITY_FACTORS, COST_OF_EQUITY_DIVIDENDS);

    private static final Map<String, Term> BY_KEY =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Term::key, term -> term));

    private final Quantity quantity;
    private final String english;
    private final String spanish;
    private final String key = name().toLowerCase(Locale.ROOT);

    Term(Quantity quantity, String english, String spanish) {
        this.quantity = quantity;
        this.english = english;
        this.spanish = spanish;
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
        return new Phrase(english, spanish);
    }

    /** A value as a reader sees it. */
    public String show(double value) {
        return quantity.isPercent() ? Words.percent(value, 2) : Words.fixed(value, quantity.isAmount() ? 2 : 4);
    }
}
