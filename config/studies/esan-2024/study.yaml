title:
  en: Peruvian polymetallic mining, 2011-2022
  es: Minería polimetálica peruana, 2011-2022
description:
  en: >
    Aguirre and Mendiola's method as published: the two-year weekly betas of twelve foreign miners, unlevered,
    weighted by enterprise value, and relevered at the gearing of ten miners listed in Lima.
  es: >
    El método de Aguirre y Mendiola tal como se publicó: betas semanales a dos años de doce mineras extranjeras,
    desapalancados, ponderados por valor de empresa y reapalancados con la deuda de diez mineras listadas en Lima.
citation: >
  Carlos Aguirre Gamarra, Alfredo Mendiola Cabrera (2024). Cálculo del costo promedio ponderado de capital para
  empresas mineras polimetálicas, 2011 a 2022. Lima: ESAN.
sector: polymetallic-mining
dates: {every: year, from: 2011, to: 2022}

risk_free: {series: "damodaran:t-bond", average: mean, since: 1928}
market_premium: {series: "damodaran:sp500", less: "damodaran:t-bond", average: mean, since: 1928}
# The text says year-end; its figures are the December mean, which is the last monthly value.
country_risk: {series: "bcrp:PN01129XM", average: last}

beta:
  # ^FTSE stands in for the text's "FT SEAS". The text names no index for Boliden.
  peers: peers.csv
  window: 104 weeks
  adjustment: none
  weights: enterprise-value
  market_cap: {table: t05-market-cap-usd-bn.csv, currency: USD, unit: billions}
  debt: {table: t06-debt-usd-bn.csv, currency: USD, unit: billions}
  tax_rate: {2011: 35%, 2018: 21%}   # the US federal rate

debt_to_equity:
  method: market-values
  debt: &local-debt {table: t10-local-debt-usd-m.csv, currency: USD, unit: millions}
  equity: {table: t11-local-equity-usd-m.csv, currency: USD, unit: millions}
cost_of_debt: {method: loans, debt: *local-debt, rates: t19-cost-of-debt.csv}
# Taken as printed, since the sales that weight it are not.
tax_rate: {table: printed/sector.csv, row: tax_shield}

published: printed/
errata: errata.yaml
side_tables: [{table: t01-tax-shield-example.csv, result: tax_shield}]
cross_checks:
  # Table 16 from tables 14 and 15, with the royalty at no less than 1% of sales. A special tax over 2% gives the margin:
  # in each slice it is the slice's rate less a constant over the margin, so the largest of these terms is 1 / margin.
  tax_shield:
    above: {special_tax: 2%}
    formula: >
      1 - (1 - 8%) * (1 - 30%) * (1 - special_tax - max(royalty, 1% * max(
      (2.4% - special_tax) / 0.04%, (2.8% - special_tax) / 0.10%, (3.2% - special_tax) / 0.18%,
      (3.6% - special_tax) / 0.28%, (4.0% - special_tax) / 0.40%, (4.4% - special_tax) / 0.54%,
      (4.8% - special_tax) / 0.70%, (5.2% - special_tax) / 0.88%, (5.6% - special_tax) / 1.08%,
      (6.0% - special_tax) / 1.30%, (6.4% - special_tax) / 1.54%, (6.8% - special_tax) / 1.80%,
      (7.2% - special_tax) / 2.08%, (7.6% - special_tax) / 2.38%, (8.0% - special_tax) / 2.70%,
      (8.4% - special_tax) / 3.04%)))
# Trevali has no market value in 2021-22, yet stays in the mean and median with its levered beta.
conventions: [keep-peers-without-equity]

currency: USD
