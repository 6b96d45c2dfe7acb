# Un estudio inicial. Sus cifras son inventadas: reemplácelas por las suyas.
# `wacc run` lo calcula, `wacc explain` muestra cómo, y `wacc reproduce` verifica printed.csv.
title: Mi sector (cifras inventadas)
dates: {every: year, from: 2023, to: 2024}   # sin `to`, llega hasta los últimos datos

# Un insumo es una constante, un valor por año, un cuadro o el promedio de una serie.
# Escriba cada tasa con su signo de porcentaje.
risk_free: {2023: 4.0%, 2024: 4.2%}   # la tasa libre de riesgo
# risk_free: {series: "fred:DGS10", average: mean, window: 12 months}
market_premium: 6%    # la prima por riesgo de mercado
# market_premium: {series: "damodaran:sp500", less: "damodaran:t-bond", since: 1928}
country_risk: 1.6%    # el riesgo país
# country_risk: {series: "embi:peru", average: last}

beta:
  # Deje vacío el beta de una comparable para que se estime con sus precios, contra su índice.
  peers: peers.csv
  # En una prueba con acciones de EE. UU., dos años de semanas sin ajuste predijeron los betas posteriores peor que suponer 1.
  # El informe muestra otras ventanas y frecuencias, y `wacc beta peers.csv --backtest` las ordena para sus comparables.
  window: 104 weeks
  adjustment: blume   # o none, vasicek
  weights: mean       # o median; enterprise-value y market-cap necesitan cuadros
  roll_market_cap: true   # la cifra de uno de esos cuadros sigue al precio después de su fecha
  tax_rate: 21%       # la de las comparables, para desapalancar

debt_share: 40%       # la participación de la deuda; o debt_to_equity
tax_rate: 29.5%       # la tasa impositiva
cost_of_debt: {method: spread, spread: 1.5%}   # sobre la tasa libre de riesgo y el riesgo país

scenarios:
  mas-deuda: {debt_share: 60%}

# Para auditar una publicación, liste sus cifras tal como las imprime.
published: printed.csv
