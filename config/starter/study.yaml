# A starter study. Its figures are made up: replace them with your own.
# `wacc run` computes it, `wacc explain` shows how, and `wacc reproduce` checks printed.csv.
title: My sector (made-up figures)
dates: {every: year, from: 2023, to: 2024}   # without `to`, it runs up to the latest data

# An input is a constant, a value for each year, a table, or an average of a series.
# Write a rate with its percent sign.
risk_free: {2023: 4.0%, 2024: 4.2%}
# risk_free: {series: "fred:DGS10", average: mean, window: 12 months}
market_premium: 6%
# market_premium: {series: "damodaran:sp500", less: "damodaran:t-bond", since: 1928}
country_risk: 1.6%
# country_risk: {series: "embi:peru", average: last}

beta:
  # Leave a peer's beta empty to have it estimated from its prices against its market.
  peers: peers.csv
  # In a backtest on US stocks, two years of weeks without an adjustment foretold later betas worse than guessing 1.
  # The report shows other windows and frequencies, and `wacc beta peers.csv --backtest` ranks them for your peers.
  window: 104 weeks
  adjustment: blume   # or none, vasicek
  weights: mean       # or median; enterprise-value and market-cap need tables
  roll_market_cap: true   # such a table's figure moves with the price after its date
  tax_rate: 21%       # the peers', for unlevering

debt_share: 40%       # or debt_to_equity
tax_rate: 29.5%
cost_of_debt: {method: spread, spread: 1.5%}   # over the risk-free rate and country risk

scenarios:
  more-debt: {debt_share: 60%}

# To audit a publication, list its figures exactly as it prints them.
published: printed.csv
