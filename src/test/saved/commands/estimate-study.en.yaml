# Written by "wacc estimate". "wacc run" with this folder keeps it up to date, and any key may be edited.
title: {en: "Peru: SIM-A, SIM-B, SIM-C.L", es: "Perú: SIM-A, SIM-B, SIM-C.L"}
description:
  en: "This is a market estimate, and no rate that a law or a regulator allows."
  es: "Es una estimación de mercado, y no una tasa autorizada por una ley o un regulador."

# The first date, then the end of each period, and the latest day that the data supports.
dates: {every: month, first: 2023-06-30}
currency: USD

# A table that comes out within a month after a date describes that date, and serves it.
editions: month-after

# The 10-year Treasury yield. Beside Damodaran's country spreads, it is less the United States' own default
# spread.
risk_free: {series: "fred:DGS10", average: last, less: "damodaran:countries/US/default-spread"}

# The premium that the S&P 500 implies over that yield: the month's, or else the year's. It holds no country risk.
market_premium:
  series: "damodaran:implied-premium-monthly"
  average: last
  otherwise: {series: "damodaran:implied-premium", average: last}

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
    by_country:
      GB: {series: "damodaran:countries/GB/tax", edition: nearest}
      US: {series: "damodaran:countries/US/tax", edition: nearest}

# The firms' total debt over the market value of their equity. debt_share may stand in its place.
debt_to_equity: {method: peers}

# The risk-free rate, plus the country's default spread, plus the spread of the firm's rating.
cost_of_debt:
  method: spread
  spread: {series: "damodaran:ratings/BBB/spread", edition: nearest}
  default_spread: {series: "damodaran:countries/PE/default-spread"}

# The dollar's expected inflation. It gives the real forms and, with the local one, the WACC in local currency.
inflation: {series: "fred:T10YIE", average: last, optional: true}
real_pre_tax: deflate-last

# The premium since 1928, for comparison. The result does not use it.
indicators:
  historical_premium:
    series: "damodaran:sp500"
    less: "damodaran:t-bond"
    average: mean
    since: 1928
    optional: true

# Added to the cost of equity.
country_risk: {series: "damodaran:countries/PE/premium"}

# The tax rate that the firm pays at the margin.
tax_rate: {series: "damodaran:countries/PE/tax"}
