extends: esan-2024
title:
  en: Peruvian polymetallic mining, month by month
  es: Minería polimetálica peruana, mes a mes
description:
  en: >
    The method of esan-2024 with Blume's adjustment, at every month-end and the latest date that the data supports.
    The peers' market capitalisations move with their prices. After 2022 their debt and market capitalisation are fetched. Local gearing, loan rates and the tax shield
    have no feed, and are carried from the last year of the tables.
  es: >
    El método de esan-2024 con el ajuste de Blume, a cada fin de mes y a la última fecha que permiten los datos.
    La capitalización de las comparables sigue a sus precios. Después de 2022 se descargan su deuda y su capitalización. El apalancamiento local, las tasas
    de préstamo y el escudo fiscal no tienen fuente continua, y se arrastran desde el último año de los cuadros.
dates: {every: month, from: 2011-12}

beta:
  adjustment: blume
  roll_market_cap: true
  # Yahoo gives no filing date. Three months is about the longest that these firms take to report.
  fundamentals: {lag_days: 90}

scenarios:
  base:
    title: {en: Historical rates, es: Tasas históricas}
  market-rates:
    title: {en: Market rates, es: Tasas de mercado}
    risk_free: {series: "fred:DGS10", average: mean, window: 1 month}
    cost_of_debt:
      method: spread
      spread:
        value: 1.5%
        source: {en: "this study's assumption, not a market quote", es: "supuesto de este estudio, no una cotización"}
  lending-rate:
    title: {en: Banks' lending rate, es: Tasa activa bancaria}
    # Loans of over 360 days to corporations, in dollars. The scenario has rows only where the BCRP's series can be had.
    cost_of_debt: {series: "bcrp:PN07824NM", average: last, optional: true}
