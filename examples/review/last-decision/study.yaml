# The simulated network's last decision, with its parameters as they were set.
title: {en: Last decision, es: Decisión anterior}
dates: 2017-12-31
risk_free: 2.6%
market_premium: 6%
tax_rate: 30%
debt_share: 55%
cost_of_debt: {method: spread, spread: 1.7%}
beta: {unlevered: 0.5}
