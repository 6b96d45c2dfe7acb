# A review of a simulated network, on simulated prices and yields. docs/review.md shows how to run it.
title: {en: The allowed return of a simulated network, es: La rentabilidad permitida de una red simulada}
description:
  en: This is a worked example. The network, its peers, their prices and the yields are all simulated.
  es: Este es un ejemplo. La red, sus comparables, sus precios y los rendimientos son simulados.
notes: {en: notes.md, es: notas.md}
dates: 2022-12-31
percentile: 67

risk_free: {series: "simulated:bond-yield", average: mean, window: 3 months, low: 3.75%, high: 4.75%}
market_premium:
  value: 5.5%
  low: 5%
  high: 6%
  standard_error: 1.5%
  source: {en: the regulator's judgement, es: criterio del regulador}
beta:
  peers: peers.csv
  adjustment: blume
  tax_rate: 21%
  weights: mean
  screen: [days_traded >= 90%]
debt_share: {value: 50%, low: 45%, high: 55%, source: {en: the regulator's judgement, es: criterio del regulador}}
cost_of_debt:
  method: spread
  spread: {series: "simulated:bond-spread", average: mean, window: 12 months, low: 1.25%, high: 1.75%}
tax_rate: {value: 30%, source: {en: the simulated country's tax law, es: la ley tributaria del país simulado}}
inflation: {value: 2%, source: {en: the simulated central bank's target, es: la meta del banco central simulado}}

# A cross-check of the cost of equity, which does not enter the result.
peer_figures:
  dividend_yield: {title: {en: Dividend yield, es: Rendimiento por dividendo}}
  growth: {title: {en: Expected growth, es: Crecimiento esperado}}
  dividend_return:
    formula: dividend_yield * (1 + growth) + growth
    title: {en: Return implied by dividends, es: Retorno implícito en los dividendos}
figures:
  dividend_check:
    formula: median(peers.dividend_return)
    title: {en: Cost of equity by the peers' dividends, es: Costo del patrimonio según los dividendos de las comparables}

scenarios:
  raw-betas:
    title: {en: Betas without adjustment, es: Betas sin ajuste}
    beta: {adjustment: none}
  long-mean:
    title: {en: Yields of five years, es: Rendimientos de cinco años}
    risk_free: {window: 5 years, low: ~, high: ~}
benchmarks: benchmarks.csv
