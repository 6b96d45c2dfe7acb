# Each erratum names the figures that it covers and their values, so that a new misprint still shows.

treasury-30y:
  verdict: not-reproduced
  text:
    en: >
      Table 2's 30-year yields are 1 to 14 bp under the means of FRED's series. The Treasury issued no 30-year bond
      for most of these years, so vendors' series may differ.
    es: >
      Los rendimientos a 30 años del cuadro 2 están de 1 a 14 pb bajo los promedios de la serie de FRED. El Tesoro
      no emitió bonos a 30 años durante la mayor parte de esos años, así que las series de los proveedores pueden
      diferir.
  covers:
    - {check: market, scenario: since-1999-01, figure: risk_free, printed: 5.35%}
    - {check: market, scenario: since-2001-06, figure: risk_free, printed: 5.07%}
    - {check: market, scenario: since-2002-06, figure: risk_free, printed: 4.93%}
    - {check: market, scenario: since-2003-06, figure: risk_free, printed: 4.91%}
    - {check: market, scenario: since-2004-06, figure: risk_free, printed: 4.81%}
    - {check: market, scenario: base, figure: risk_free, printed: 4.57%}

treasury-10y:
  verdict: not-reproduced
  text:
    en: >
      Table 2's 10-year yields are 1 to 2 bp under the means of FRED's series. The WACC does not use them.
    es: >
      Los rendimientos a 10 años del cuadro 2 están de 1 a 2 pb bajo los promedios de la serie de FRED. El CPPC no
      los usa.
  covers:
    - {check: market, scenario: since-1999-01, figure: "indicator[treasury_10y]", printed: 4.86%}
    - {check: market, scenario: since-2001-06, figure: "indicator[treasury_10y]", printed: 4.36%}
    - {check: market, scenario: since-2002-06, figure: "indicator[treasury_10y]", printed: 4.16%}
    - {check: market, scenario: since-2003-06, figure: "indicator[treasury_10y]", printed: 4.2%}
    - {check: market, scenario: since-2004-06, figure: "indicator[treasury_10y]", printed: 4.26%}
    - {check: market, scenario: base, figure: "indicator[treasury_10y]", printed: 4.22%}

sp500-return:
  verdict: not-reproduced
  text:
    en: >
      Table 2's S&P 500 returns are 29 to 75 bp from the mean year-on-year change of the index's month-end levels.
    es: >
      Los retornos del S&P 500 del cuadro 2 distan de 29 a 75 pb de la variación interanual promedio del índice a
      fin de mes.
  covers:
    - {check: market, scenario: since-1999-01, figure: market_return, printed: 2.31%}
    - {check: market, scenario: since-2001-06, figure: market_return, printed: -1.41%}
    - {check: market, scenario: since-2002-06, figure: market_return, printed: 3.48%}
    - {check: market, scenario: since-2003-06, figure: market_return, printed: 14.09%}
    - {check: market, scenario: since-2004-06, figure: market_return, printed: 7.55%}
    - {check: market, scenario: base, figure: market_return, printed: 5.6%}

wording:
  verdict: remark
  text:
    en: >
      One paragraph swaps "before" and "after" tax. The "equity beta" of 0.46 is an unlevered beta in table 4.
    es: >
      Un párrafo intercambia "antes" y "después" de impuestos. El "beta del patrimonio" de 0.46 es un beta
      desapalancado en el cuadro 4.
