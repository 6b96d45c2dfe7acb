title:
  en: Three Peruvian tariff precedents
  es: Tres precedentes tarifarios peruanos
description:
  en: >
    The WACCs of OSITRAN, OSIPTEL and SUNASS, computed from the inputs in Dávila Philippon's table 2.1. None of the
    three printed results follows from those inputs as they stand: see the errata. SUNASS's month is not printed, and
    December 2009 is assumed.
  es: >
    Los CPPC de OSITRAN, OSIPTEL y SUNASS, calculados con los insumos del cuadro 2.1 de Dávila Philippon. Ninguno de los
    tres resultados impresos se deduce de esos insumos tal como figuran: véanse las erratas. El mes de SUNASS no está
    impreso, y se supone diciembre de 2009.
citation: >
  Santiago Dávila Philippon. ¿Cómo se determina el costo de capital de las empresas sujetas a Regulación Tarifaria en
  el Perú?

sectors:
  ositran-lap:
    title: "OSITRAN: Lima Airport Partners"
    dates: 2007-12-31
    risk_free: {series: "damodaran:t-bond", average: mean, since: 1928}
    market_premium: {series: "damodaran:sp500", less: "damodaran:t-bond", average: mean, since: 1928}
    country_risk: {value: 1.380%, rounded: true}
    beta: {unlevered: {value: 0.597, rounded: true}}
    cost_of_debt: {value: 6.880%, rounded: true}
    tax_rate: {value: 25.90%, rounded: true}
    debt_share: {value: 40.5%, rounded: true}

  osiptel-telefonica:
    title: "OSIPTEL: Telefónica del Perú"
    # Set in 2009, for tariffs from 2010.
    dates: 2010-12-31
    risk_free: {series: "fred:DGS10", average: mean, since: 2009, until: 2009}
    market_premium: {value: 8.02%, rounded: true}
    country_risk: {value: 2.92%, rounded: true}
    lambda:
      value: 0
      source:
        en: country risk is inside the beta already, which was 0.82 without it
        es: el riesgo país ya está dentro del beta, que sin él era 0.82
    beta: {levered: {value: 1.07, rounded: true}}
    figures:
      # Equation 9, solved for the λ that the text does not print, from the figures that it does.
      implied_lambda:
        title: {en: "λ inside the beta, inferred", es: "λ dentro del beta, inferido"}
        formula: (1.07 - 0.82) * 8.02% / 2.92%
        unit: number
    cost_of_debt: {value: 7.37%, rounded: true}
    tax_rate: 37%
    debt_share: {value: 25%, rounded: true}

  sunass-sedapal:
    title: "SUNASS: SEDAPAL"
    dates: 2010-12-31
    # The text says "the last month before the tariff study closed", in 2009. December is this study's assumption.
    risk_free: {series: "fred:DGS30", average: mean, since: 2009-12, until: 2009-12}
    market_premium: {value: 6.57%, rounded: true}
    country_risk: {value: 2.16%, rounded: true}
    beta: {levered: {value: 0.82, rounded: true}}
    cost_of_debt: {value: 2.81%, rounded: true}
    tax_rate: {value: 33.5%, rounded: true}
    debt_share: {value: 61%, rounded: true}

published: printed/
errata: errata.yaml

currency: USD
