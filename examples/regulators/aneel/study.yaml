title: Brazil, ANEEL, transmission, 2026
citation: >
  Secondary, not checked against the original: an analyst's public replication ("Calculadora WACC Regulatório ANEEL")
  of Despacho ANEEL 675/2026, as corrected by 1174/2026.
dates: 2025-12-31
basis: real
headline: wacc_pre_tax

risk_free: {value: 5.1377%, rounded: true, source: "Brazil's own indexed bond, so there is no country risk"}
market_premium:
  {2021: 6.8831%, 2022: 6.7531%, 2023: 6.7300%, 2024: 6.9100%, 2025: 6.9640%, rounded: true, mean_of_years: 5}
beta: {levered: {value: 0.769239, rounded: true}}
cost_of_debt: {value: 6.0685%, rounded: true, source: debentures}
issuance_costs: {value: 0.5181%, rounded: true}
debt_share: {value: 39.7739%, rounded: true}
tax_rate: 34%

published: printed.csv
