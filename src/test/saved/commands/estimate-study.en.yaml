# Written by "wacc estimate". "wacc run" with this folder keeps it up to date, and any key may be edited.
title: {en: "Peru: SIM-A, SIM-B, SIM-C.L", es: "Perú: SIM-A, SIM-B, SIM-C.L"}

# The first date, then the end of each period, and the latest day that the data supports.
dates: {every: month, first: 2023-06-30}

# The 10-year Treasury yield.
risk_free: {series: "fred:DGS10", average: last}

# The premium that the S&P 500 implies over that yield. It holds no country risk.
market_premium: {series: "damodaran:implied-premium", average: last}

# The unlevered beta, which is relevered at the gearing and the tax rate below.
beta:
  peers: peers.csv
  window: 104 weeks
  returns: simple
  estimator: ols
  errors: classical
  adjustment: blume
  weights: enterprise-value
  fundamentals: {lag_days: 90}
  tax_rate:
    by_country: {GB: {series: "damodaran:countries/GB/tax"}, US: {series: "damodaran:countries/US/tax"}}

# The firms' total debt over the market value of their equity. debt_share may stand in its place.
debt_to_equity: {method: peers}

# The risk-free rate, plus the country's default spread, plus the spread of the firm's rating.
cost_of_debt:
  method: spread
  spread: {series: "damodaran:ratings/BBB/spread"}
  default_spread: {series: "damodaran:countries/PE/default-spread"}

# Added to the cost of equity.
country_risk: {series: "damodaran:countries/PE/premium"}

# The tax rate that the firm pays at the margin.
tax_rate: {series: "damodaran:countries/PE/tax"}
