title: Norway, NVE, reference rate for networks
citation: "Primary: https://www.nve.no/norwegian-energy-regulatory-authority/economic-regulation/the-wacc-model/"
dates: 2022-12-31
headline: reference_rate

risk_free: = real_rate + expected_inflation
market_premium: 5%
beta: {unlevered: 0.35}
levering: no-tax
debt_share: 60%
tax_rate: 22%
cost_of_debt: = swap_rate + credit_premium

figures:
  real_rate: 1.5%
  expected_inflation:
    formula: = round(mean(3.5%, 5.8%, 4.9%, 1.1%), 4)
    source: last year, this year and the next two; the result fits only if the mean is rounded
  swap_rate: {title: Five-year swap rate, value: 3.04%, rounded: true}
  credit_premium: {value: 1.11%, rounded: true}
  reference_rate:
    title: {en: "Reference rate, nominal before tax", es: Tasa de referencia nominal antes de impuestos}
    formula: = (1 - debt_share) * cost_of_equity / (1 - tax_rate) + debt_share * cost_of_debt

scenarios:
  base: {title: "2022, final"}
  november:
    title: 2023, as estimated in November 2022
    dates: 2022-11-30
    figures:
      expected_inflation: = round(mean(5.7%, 3.5%, 1.0%, 1.80%), 4)
      swap_rate: {value: 3.72%, rounded: true}
      credit_premium: {value: 1.37%, rounded: true}
  april:
    title: 2023, as estimated in April 2023
    dates: 2023-04-30
    figures:
      expected_inflation: = round(mean(5.8%, 5.0%, 2.3%, 1.70%), 4)
      swap_rate: {value: 3.14%, rounded: true}
      credit_premium: {value: 1.19%, rounded: true}

published: printed.csv
