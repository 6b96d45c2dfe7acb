title:
  en: Peruvian electricity distribution, 2005
  es: Distribución eléctrica en el Perú, 2005
description:
  en: >
    Pérez-Reyes and García's WACC for six windows of market data and three equity betas. Debt has a beta of 1, and the
    equity beta is used as given. The market's return is the mean year-on-year change of the S&P 500.
  es: >
    El CPPC de Pérez-Reyes y García para seis ventanas de datos de mercado y tres betas del patrimonio. La deuda tiene
    un beta de 1 y el del patrimonio se usa sin reapalancar. El rendimiento del mercado es la variación interanual
    promedio del S&P 500.
citation: >
  Raúl Pérez-Reyes, Raúl García (2006). El Costo de Capital en Industrias Reguladas. Una aplicación a la Distribución
  de Electricidad. Lima: OSINERG.
dates: 2005-06-30
window: since 2005-01

risk_free: {series: "fred:DGS30", average: mean}
market_return: {series: "^GSPC", average: year-on-year}
# The spread of Peru's Global 2033 bond, which no public series gives.
country_risk: {value: 3.50%, rounded: true}
debt_beta: 1
cost_of_debt: {method: capm}
debt_share: {table: t03-debt-share.csv, row: All firms, column: mean}
tax_rate: 30%
# Printed in table 2 and checked, though the WACC does not use it.
indicators:
  treasury_10y: {series: "fred:DGS10", average: mean}

sectors:
  beta-0.46:
    title: Beta 0.46
    # Table 4's unlevered betas, averaged over its companies, are taken for an equity beta.
    beta: {levered: {formula: "round((25 * beta_central + 31 * beta_east + 16 * beta_west) / 72, 2)"}}
    figures:
      beta_central: {table: t04-us-utility-betas.csv, row: Central, column: unlevered_beta, title: {en: Central US utilities, es: Eléctricas del centro de EE. UU.}}
      beta_east: {table: t04-us-utility-betas.csv, row: East, column: unlevered_beta, title: {en: Eastern US utilities, es: Eléctricas del este de EE. UU.}}
      beta_west: {table: t04-us-utility-betas.csv, row: West, column: unlevered_beta, title: {en: Western US utilities, es: Eléctricas del oeste de EE. UU.}}
  beta-0.165: {title: Beta 0.165, beta: {levered: {value: 0.165, rounded: true}}}
  beta-0.20: {title: Beta 0.20, beta: {levered: {value: 0.20, rounded: true}}}

scenarios:
  base:
    title: {en: since January 2005, es: desde enero de 2005}
  since-2004-06:
    title: {en: since June 2004, es: desde junio de 2004}
    window: since 2004-06
    country_risk: {value: 3.83%, rounded: true}
  since-2003-06:
    title: {en: since June 2003, es: desde junio de 2003}
    window: since 2003-06
    country_risk: {value: 3.93%, rounded: true}
  since-2002-06:
    title: {en: since June 2002, es: desde junio de 2002}
    window: since 2002-06
    country_risk: {value: 3.93%, rounded: true}
  since-2001-06:
    title: {en: since June 2001, es: desde junio de 2001}
    window: since 2001-06
    country_risk: {value: 3.93%, rounded: true}
  since-1999-01:
    title: {en: since January 1999, es: desde enero de 1999}
    window: since 1999-01
    country_risk: {value: 3.93%, rounded: true}

benchmarks: benchmarks.csv
returns_on_capital: t13-t16-roic.csv
published: printed/
errata: errata.yaml
side_tables:
  - {table: t03-debt-share.csv, result: mean}
  - {table: t04-us-utility-betas.csv, result: unlevered_beta}
  # Tables 7, 9 and 11 print no accounts to recompute them from, so they are held to the text that cites them.
  - {table: t07-t11-returns.csv, result: in_text, formula: in_table}
  - {table: t13-t16-roic.csv, result: mean}
  - {table: t14-privatisation-usd-m.csv, result: whole_equity}

currency: USD
