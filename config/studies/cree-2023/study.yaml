title:
  en: Honduran electricity networks, 2023
  es: Redes eléctricas de Honduras, 2023
description:
  en: >
    CREE's real after-tax WACC for distribution and transmission, from ten-year means. The text prints neither gearing
    nor the tax rate, so all three are inferred from its other figures.
  es: >
    El CPPC real después de impuestos de la CREE para distribución y transmisión, con promedios de diez años. El texto
    no imprime el apalancamiento ni la tasa impositiva, así que los tres valores se infieren de sus demás cifras.
citation: >
  Comisión Reguladora de Energía Eléctrica, CREE (2023). Costo Promedio Ponderado - WACC. Honduras.
dates: 2022-12-31
headline: wacc_real
# December 2012 to December 2022, as the text says.
window: 121 months

risk_free: {series: "fred:DGS10", average: monthly-means}
market_premium: {series: "damodaran:sp500", less: "damodaran:t-bond", average: mean, since: 1928}
country_risk: {series: "embi:honduras", average: monthly-means, starts: 2013-04}
inflation: {series: "fred:DGS10", less: "fred:DFII10", average: monthly-means}
tax_rate: {value: 30%, inferred: true, as_of: 2022}
cost_of_debt:
  method: spread
  spread: {value: 0.63%, rounded: true, as_of: 2022}
# Article 19 of the Ley General de la Industria Eléctrica.
legal_floor: {rate: 7%, form: wacc_real}

sectors:
  distribution:
    title: {en: Distribution, es: Distribución}
    beta:
      unlevered: {value: 0.34, rounded: true, as_of: 2022}
      regulatory_risk: {value: 0.17, rounded: true, as_of: 2022}
    debt_share: {value: 53.4%, rounded: true, inferred_from: levered_beta, as_of: 2022}
  transmission:
    title: {en: Transmission, es: Transmisión}
    # As printed. At the gearing that its result implies, 0.51 would relever to 0.83.
    beta: {levered: {value: 0.72, rounded: true, as_of: 2022}}
    debt_share: {value: 47.2%, rounded: true, inferred_from: wacc_real, as_of: 2022}

scenarios:
  update-2023-06:
    title: {en: Update to June 2023, es: Actualización a junio de 2023}
    dates: 2023-06-30
    window: 120 months
  sum-of-digits:
    title: {en: Sum of digits, es: Suma de dígitos}
    window: 120 months
    risk_free: {average: sum-of-digits}
    market_premium: {average: sum-of-digits}
    country_risk: {average: sum-of-digits}
    inflation: {average: sum-of-digits}

published: printed/
errata: errata.yaml

currency: USD
