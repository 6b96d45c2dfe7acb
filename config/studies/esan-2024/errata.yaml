# Each erratum names the figures that it covers and their values, so that a new misprint still shows.

table-3-betas:
  verdict: not-reproduced
  text:
    en: >
      Table 3's betas do not follow from prices by the stated method: most come out higher. Shifting the index by a
      day or two removes much of the gap, so misaligned weeks are a guess. The cause is unknown.
    es: >
      Los betas del cuadro 3 no se deducen de los precios con el método declarado: la mayoría resulta mayor.
      Desplazar el índice uno o dos días elimina buena parte de la brecha, así que podría haber semanas
      desalineadas. La causa se desconoce.
  covers:
    - {check: market, figure: "beta[*]"}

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

table-8-label:
  verdict: erratum
  text:
    en: >
      The row "Ponderado MC" is weighted by enterprise value. Weights by market capitalisation give other figures,
      beyond rounding in three years.
    es: >
      La fila "Ponderado MC" está ponderada por valor de empresa. La capitalización bursátil da otras cifras, más
      allá del redondeo en tres años.
  stands_for: unlevered_beta
  covers:
    - {date: 2015, figure: unlevered_beta_by_market_cap, printed: 0.63, computed: 0.6821}
    - {date: 2016, figure: unlevered_beta_by_market_cap, printed: 1.06, computed: 1.0497}
    - {date: 2017, figure: unlevered_beta_by_market_cap, printed: 1.09, computed: 1.0756}

tax-shield:
  verdict: remark
  text:
    en: >
      The levies and tax shields cannot be checked, since the firms' sales and profits are not printed. Table 15 has
      negative royalties, which the statutory slices cannot give, and table 16 uses 30% income tax in every year.
    es: >
      Los gravámenes y escudos fiscales no pueden comprobarse, pues no se imprimen las ventas ni las utilidades. El
      cuadro 15 tiene regalías negativas, que los tramos legales no pueden dar, y el cuadro 16 usa 30% de impuesto a
      la renta todos los años.

december-mean:
  verdict: remark
  text:
    en: >
      The text gives country risk at the year's end. The figures are December's mean.
    es: >
      El texto indica el riesgo país a fin de año. Las cifras son el promedio de diciembre.
