# Escrito por "wacc estimate". "wacc run" con esta carpeta lo mantiene al día, y toda clave puede editarse.
title: {en: "Peru: SIM-A, SIM-B, SIM-C.L", es: "Perú: SIM-A, SIM-B, SIM-C.L"}
description:
  en: "This is a market estimate, and no rate that a law or a regulator allows."
  es: "Es una estimación de mercado, y no una tasa autorizada por una ley o un regulador."

# La primera fecha, luego el fin de cada período, y el último día que permiten los datos.
dates: {every: month, first: 2023-06-30}
currency: USD

# Una tabla publicada dentro del mes siguiente a una fecha describe esa fecha, y se usa para ella.
editions: month-after

# El rendimiento del bono del Tesoro a 10 años. Junto a los diferenciales por país de Damodaran, se le resta el
# diferencial de impago de Estados Unidos.
risk_free: {series: "fred:DGS10", average: last, less: "damodaran:countries/US/default-spread"}

# La prima implícita en el S&P 500 sobre ese rendimiento: la del mes o, a falta de ella, la del año. No incluye
# riesgo país.
market_premium:
  series: "damodaran:implied-premium-monthly"
  average: last
  otherwise: {series: "damodaran:implied-premium", average: last}

# El beta desapalancado, que se reapalanca con el apalancamiento y el impuesto de abajo.
beta:
  peers: peers.csv
  window: 104 weeks
  returns: simple
  estimator: ols
  errors: classical
  adjustment: blume
  weights: enterprise-value
  fundamentals: {lag_days: 90}
  tax_rate:
    by_country:
      GB: {series: "damodaran:countries/GB/tax", edition: nearest}
      US: {series: "damodaran:countries/US/tax", edition: nearest}

# La deuda total de las empresas sobre el valor de mercado de su patrimonio. Puede usarse debt_share en su lugar.
debt_to_equity: {method: peers}

# La tasa libre de riesgo, más el diferencial de impago del país, más el de la calificación de la empresa.
cost_of_debt:
  method: spread
  spread: {series: "damodaran:ratings/BBB/spread", edition: nearest}
  default_spread: {series: "damodaran:countries/PE/default-spread"}

# La inflación esperada del dólar. Da las formas reales y, con la local, el CPPC en moneda local.
inflation: {series: "fred:T10YIE", average: last, optional: true}
real_pre_tax: deflate-last

# La prima desde 1928, para comparar. El resultado no la usa.
indicators:
  historical_premium:
    series: "damodaran:sp500"
    less: "damodaran:t-bond"
    average: mean
    since: 1928
    optional: true

# Se suma al costo del patrimonio.
country_risk: {series: "damodaran:countries/PE/premium"}

# La tasa impositiva marginal de la empresa.
tax_rate: {series: "damodaran:countries/PE/tax"}
