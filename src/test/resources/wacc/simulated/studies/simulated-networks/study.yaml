title: {en: Simulated networks, es: Redes simuladas}
dates: [2022-06-30, 2022-12-31]
window: 24 months
headline: wacc_pre_tax

risk_free: {series: "sim:yield", average: monthly-means}
market_return: {series: ^SIM, average: year-on-year}
country_risk: {method: scaled-spread, spread: {series: "sim:spread"}, local: ^SIML, bond: SIM-BOND}
lambda: {method: correlation, local: ^SIML, reference: ^SIM}
tax_rate: {2020: 30%, 2022: 27.5%}
debt_beta: 0.15
cost_of_debt: {method: spread, spread: {value: 1.2%, as_of: 2021, source: {en: a made-up bond, es: un bono inventado}}}
issuance_costs: 0.2%

sectors:
  power:
    title: {en: Power grids, es: Redes eléctricas}
    beta:
      peers: peers.csv
      adjustment: vasicek
      excess_over: "sim:yield"
      currency: USD
      errors: newey-west
      weights: median
      regulatory_risk: 0.1
    debt_to_equity: {method: book-values, liabilities: liabilities.csv, equity: equity.csv, window: 2 years}
    factor_model: {symbol: SIM-A, frequency: monthly, window: 3 years, premiums: {hml: 3%}}
    dividend_growth: {symbol: SIM-A, growth_years: 2}
  water:
    title: {en: Water, es: Agua}
    beta: {unlevered: 0.45}
    debt_share: {table: gearing.csv}
    cost_of_debt: {method: capm}
    country_risk_in: beta

roll_ups:
  both:
    title: {en: All networks, es: Todas las redes}
    weights: {power: 70%, water: 30%}

scenarios:
  volatile:
    title: {en: Relative volatility, es: Volatilidad relativa}
    country_risk: {method: relative-volatility, local: ^SIML, reference: ^SIM}
    lambda: {method: systematic-share, local: ^SIML, reference: ^SIM}
    sectors:
      power: {beta: {estimator: dimson, prior_mean: 1, prior_variance: 0.04}}
