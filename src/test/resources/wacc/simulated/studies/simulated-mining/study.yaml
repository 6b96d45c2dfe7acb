title: {en: Simulated mining, es: Minería simulada}
description: {en: A made-up publication., es: Una publicación inventada.}
citation: No one (2023). Simulated figures.
sector: mining
dates: {every: year, from: 2021, to: 2022}

risk_free: {series: "sim:yield", average: mean, window: 12 months}
market_premium: {series: "sim:stocks", less: "sim:bonds", average: mean, since: 2010}
country_risk: {series: "sim:spread", average: last}
inflation: 2.5%
legal_floor: {rate: 9%, form: wacc}

beta:
  peers: peers.csv
  adjustment: blume
  market_cap: {table: caps.csv, currency: USD, unit: billions}
  debt: {table: debt.csv, currency: USD, unit: millions}
  tax_rate: {2011: 35%, 2022: 21%}

debt_to_equity: {method: market-values, debt: local-debt.csv, equity: local-equity.csv}
cost_of_debt: {method: loans, debt: local-debt.csv, rates: loan-rates.csv, interest: interest.csv, bank_rate: 9%}
tax_rate:
  method: mining
  sales: sales.csv
  operating_profit: profit.csv
  slices: peru-mining-levies.csv
  royalty_floor: 1%
  workers_share: 8%
  income_tax: 29.5%

scenarios:
  geometric:
    title: {en: Geometric premium, es: Prima geométrica}
    market_premium: {average: geometric}

indicators:
  two-years: {series: "sim:yield", average: sum-of-digits, window: 2 years}
benchmarks: benchmarks.csv
returns_on_capital: roic.csv
published: printed/
errata: errata.yaml
side_tables:
  - {table: side-betas.csv, result: unlevered_beta}
  - {table: side-stakes.csv, result: whole_equity}
conventions: [keep-peers-without-equity]
