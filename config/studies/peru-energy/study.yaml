extends: osinergmin-2017
# It needs some 170 series, several of them unverified, so a plain `wacc run` passes it over.
runs: by-name
title:
  en: Peruvian mining and energy, with betas from prices
  es: Minería y energía en el Perú, con betas a partir de precios
description:
  en: >
    Osinergmin's method for all eleven subsectors, on those of its comparables that are still listed. Each firm's beta
    is the mean of five yearly ones, from two years of weekly returns with Blume's adjustment. The mapping from
    Bloomberg's tickers is model-labelled: US symbols are checked by name against the SEC's list, and the others are
    unverified. Local gearing and loan rates have no feed, and are carried from 2015.
  es: >
    El método de Osinergmin para los once subsectores, con aquellas de sus comparables que aún cotizan. El beta de cada
    empresa es el promedio de cinco anuales, de dos años de retornos semanales con el ajuste de Blume. La correspondencia
    con los códigos de Bloomberg fue hecha por un modelo: los símbolos de EE. UU. se cotejaron por nombre con la lista de
    la SEC, y los demás no están verificados. El apalancamiento y las tasas de préstamo locales no tienen fuente continua,
    y se arrastran desde 2015.
dates: {every: year, from: 2025}
tax_rate: {2011: 30%, 2015: 28%, 2017: 29.5%}
benchmarks: ~

beta:
  peers: peers.csv
  adjustment: blume
  mean_of_years: 5
  # Yahoo has about four years of accounts, so a new cache cannot unlever the oldest betas. The result says so.
  fewest_years: 3
  fundamentals: {lag_days: 90}
  # Each firm's home country, from the Tax Foundation by way of Damodaran, January 2026. They serve for earlier years too.
  tax_rate:
    by_country: {AR: 35%, AU: 30%, BR: 34%, CA: 26.14%, CN: 25%, DE: 29.93%, ES: 25%, FI: 20%,
                 GB: 25%, GR: 22%, HK: 16.5%, ID: 22%, IT: 27.81%, SE: 20.6%, US: 25.63%}

sectors:
  precious-metals: {debt_to_equity: {as_of: 2015}}
  polymetallic: {debt_to_equity: {as_of: 2015}}
  gas-exploration: {debt_to_equity: {as_of: 2015}}
  gas-transport: {debt_to_equity: {as_of: 2015}}
  gas-distribution: {debt_to_equity: {as_of: 2015}}
  upstream: {debt_to_equity: {as_of: 2015}}
  downstream: {debt_to_equity: {as_of: 2015}}
  power-distribution: {debt_to_equity: {as_of: 2015}}
  power-transmission: {debt_to_equity: {as_of: 2015}}
  power-generation: {debt_to_equity: {as_of: 2015}}
  renewables: {debt_to_equity: {as_of: 2015}}
