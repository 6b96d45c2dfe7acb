# A review of a simulated network, on simulated prices and yields. docs/review.md shows how to run it.
title: {en: The allowed return of a simulated network, es: La rentabilidad permitida de una red simulada}
description:
  en: This is a worked example. The network, its peers, their prices and the yields are all simulated.
  es: Este es un ejemplo. La red, sus comparables, sus precios y los rendimientos son simulados.
notes: {en: notes.md, es: notas.md}
dates: 2024-12-31
percentile: 67
risk_free: {series: "simulated:yield", average: mean, window: 3 months, low: 4%, high: 4.75%}
market_premium: {value: 5.5%, low: 5%, high: 6%, standard_error: 1.5%, source: {en: assumed, es: supuesto}}
tax_rate: {value: 30%, source: {en: assumed, es: supuesto}}
debt_share: {value: 50%, low: 45%, high: 55%, source: {en: assumed, es: supuesto}}
cost_of_debt: {method: spread, spread: {value: 1.5%, low: 1.25%, high: 1.75%, source: {en: assumed, es: supuesto}}}
beta: {peers: peers.csv, adjustment: blume, tax_rate: 21%, weights: mean}
scenarios:
  raw-betas:
    title: {en: Betas without adjustment, es: Betas sin ajuste}
    beta: {adjustment: none}
benchmarks: benchmarks.csv
