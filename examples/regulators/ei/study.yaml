title: Sweden, Energimarknadsinspektionen, electricity networks 2024-27
citation: >
  Secondary, not checked against the original: the default parameters of "Regumetrica", a public model of the
  regulator's revenue caps.
dates: 2024-01-01
headline: wacc_real_pre_tax
real_pre_tax: deflate-last   # deflating first would give 4.01%

risk_free: {value: 2.87%, rounded: true}
market_premium: {value: 6.68%, rounded: true}
beta: {unlevered: {value: 0.37, rounded: true}}
cost_of_debt: {method: spread, spread: {value: 1.14%, rounded: true}}
debt_share: 36%
tax_rate: 20.6%
inflation: {value: 2.02%, rounded: true}

published: printed.csv
