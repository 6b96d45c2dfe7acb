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
    - {check: market, scenario: since-1999-01, figure: risk_free, printed: 5.35%, computed: 5.428%, within: 0.001%}
    - {check: market, scenario: since-2001-06, figure: risk_free, printed: 5.07%, computed: 5.180%, within: 0.001%}
    - {check: market, scenario: since-2002-06, figure: risk_free, printed: 4.93%, computed: 5.065%, within: 0.001%}
    - {check: market, scenario: since-2003-06, figure: risk_free, printed: 4.91%, computed: 5.013%, within: 0.001%}
    - {check: market, scenario: since-2004-06, figure: risk_free, printed: 4.81%, computed: 4.865%, within: 0.001%}
    - {check: market, scenario: base, figure: risk_free, printed: 4.57%, computed: 4.584%, within: 0.001%}

treasury-10y:
  verdict: not-reproduced
  text:
    en: >
      Table 2's 10-year yields are 1 to 2 bp under the means of FRED's series. The WACC does not use them.
    es: >
      Los rendimientos a 10 años del cuadro 2 están de 1 a 2 pb bajo los promedios de la serie de FRED. El CPPC no
      los usa.
  covers:
    - {check: market, scenario: since-1999-01, figure: "indicator[treasury_10y]", printed: 4.86%, computed: 4.879%, within: 0.001%}
    - {check: market, scenario: since-2001-06, figure: "indicator[treasury_10y]", printed: 4.36%, computed: 4.381%, within: 0.001%}
    - {check: market, scenario: since-2002-06, figure: "indicator[treasury_10y]", printed: 4.16%, computed: 4.177%, within: 0.001%}
    - {check: market, scenario: since-2003-06, figure: "indicator[treasury_10y]", printed: 4.2%, computed: 4.220%, within: 0.001%}
    - {check: market, scenario: since-2004-06, figure: "indicator[treasury_10y]", printed: 4.26%, computed: 4.273%, within: 0.001%}
    - {check: market, scenario: base, figure: "indicator[treasury_10y]", printed: 4.22%, computed: 4.229%, within: 0.001%}

sp500-return:
  verdict: not-reproduced
  text:
    en: >
      Table 2's S&P 500 returns are 29 to 75 bp from the mean year-on-year change of the index's month-end levels.
    es: >
      Los retornos del S&P 500 del cuadro 2 distan de 29 a 75 pb de la variación interanual promedio del índice a
      fin de mes.
  covers:
    - {check: market, scenario: since-1999-01, figure: market_return, printed: 2.31%, computed: 2.595%, within: 0.001%}
    - {check: market, scenario: since-2001-06, figure: market_return, printed: -1.41%, computed: -1.902%, within: 0.001%}
    - {check: market, scenario: since-2002-06, figure: market_return, printed: 3.48%, computed: 2.730%, within: 0.001%}
    - {check: market, scenario: since-2003-06, figure: market_return, printed: 14.09%, computed: 13.693%, within: 0.001%}
    - {check: market, scenario: since-2004-06, figure: market_return, printed: 7.55%, computed: 8.220%, within: 0.001%}
    - {check: market, scenario: base, figure: market_return, printed: 5.6%, computed: 4.934%, within: 0.001%}

returns-by-firm:
  verdict: remark
  text:
    en: >
      Table 7 gives Electro Sur Este a return on assets of -8.00% in 1997-2000, and table 9 a return on equity of -1.57%,
      though equity is the smaller base. Table 17 prints no replacement values, so it cannot be checked.
    es: >
      El cuadro 7 da a Electro Sur Este una rentabilidad sobre activos de -8.00% en 1997-2000, y el cuadro 9 una sobre el
      patrimonio de -1.57%, aunque el patrimonio es la base menor. El cuadro 17 no imprime los valores de reemplazo, así
      que no puede comprobarse.

wording:
  verdict: remark
  text:
    en: >
      One paragraph swaps "before" and "after" tax. The "equity beta" of 0.46 is an unlevered beta in table 4.
    es: >
      Un párrafo intercambia "antes" y "después" de impuestos. El "beta del patrimonio" de 0.46 es un beta
      desapalancado en el cuadro 4.
