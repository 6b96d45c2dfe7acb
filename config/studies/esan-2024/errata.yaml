# Each erratum names the figures that it covers and their values, so that a new misprint still shows.

table-3-betas:
  verdict: erratum
  text:
    en: >
      Table 3's betas do not follow from prices by the stated method. Most follow once they are Blume-adjusted and the
      stock's week ends on Wednesday while the index's ends on Friday. That is an inference from the fit, not the authors'
      word. They credit their method to Bloomberg, whose adjusted beta is Blume's, and their returns to investing.com.
      Still unexplained are 2022, most of 2021, Boliden, London beyond its rough shape, and seven earlier betas of US
      listings.
    es: >
      Los betas del cuadro 3 no se deducen de los precios con el método declarado. La mayoría se deduce si se les aplica
      el ajuste de Blume y la semana de la acción termina el miércoles mientras la del índice termina el viernes. Es una
      inferencia a partir del ajuste a los datos, no lo que dicen los autores. Ellos atribuyen su método a
      Bloomberg, cuyo beta ajustado es el de Blume, y sus retornos a investing.com. Siguen sin explicarse 2022, casi todo
      2021, Boliden, Londres más allá de su forma general, y siete betas anteriores de acciones listadas en EE. UU.
  as_if:
    within: 0.02
    adjustment: blume
    stock_day: wednesday
    index_day: friday
    divisor: mixed    # a spreadsheet's COVAR / VAR
    days_later: 8     # to the first Friday after New Year's Day
    peers:
      TECK-B.TO: {symbol: TECK, market: ^GSPC}
      FSM: {stock_day: friday}
      HBM: {stock_day: friday}
      ANTO.L: {index_lag: earlier}
      AAL.L: {index_lag: earlier}
      BOL.ST: {index_lag: earlier}
  covers:
    # Anglo American's were computed from prices without dividends, so its rows allow more.
    - {check: market, table: t03-recomputed.csv, within: 0.02}

taseko-2022-sign:
  verdict: erratum
  text:
    en: >
      Taseko's 2022 beta of -0.65 unlevers to -0.34. Table 7 prints 0.34, and table 8's mean uses -0.34.
    es: >
      El beta de Taseko de 2022, -0.65, se desapalanca a -0.34. El cuadro 7 imprime 0.34, y el promedio del cuadro 8
      usa -0.34.
  covers:
    - {date: 2022, figure: unlevered_beta_mean, printed: 0.64, computed: 0.6958}
    - {date: 2022, figure: "unlevered_beta[TGB]", printed: 0.34, computed: -0.3350}

taseko-2022-weight:
  verdict: erratum
  text:
    en: >
      Table 8 gives Taseko no enterprise value in 2022, where tables 5 and 6 add up to 0.92 billion.
    es: >
      El cuadro 8 no da valor de empresa a Taseko en 2022, cuando los cuadros 5 y 6 suman 0.92 mil millones.
  covers:
    - {date: 2022, figure: "enterprise_value[TGB]", printed: 0, computed: 0.9200}

tax-shield:
  verdict: remark
  text:
    en: >
      The levies cannot be checked, since the firms' sales and profits are not printed, and nor can a tax shield whose
      special tax is 2% or less. Table 15 has negative royalties, which the statutory slices cannot give, and table 16's
      other 64 shields follow only with a 30% income tax in every year.
    es: >
      Los gravámenes no pueden comprobarse, pues no se imprimen las ventas ni las utilidades, ni tampoco un escudo fiscal
      cuyo impuesto especial sea de 2% o menos. El cuadro 15 tiene regalías negativas, que los tramos legales no pueden
      dar, y los otros 64 escudos del cuadro 16 solo se deducen con 30% de impuesto a la renta todos los años.

december-mean:
  verdict: remark
  text:
    en: >
      The text gives country risk at the year's end. The figures are December's mean.
    es: >
      El texto indica el riesgo país a fin de año. Las cifras son el promedio de diciembre.
