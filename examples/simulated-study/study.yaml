# A study on the simulated prices in the folder above. Import those first: see docs/studies.md.
title: A simulated sector
dates: {every: month, from: 2023-12, to: 2024-12}
risk_free: {series: "simulated:yield", average: mean, window: 1 month}
market_premium: 6%
tax_rate: 30%
debt_share: {value: 40%, as_of: 2023}
cost_of_debt: {method: spread, spread: 1.5%}
beta: {peers: peers.csv, adjustment: blume, tax_rate: 21%}
