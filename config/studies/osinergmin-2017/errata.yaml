# Each erratum names the figures that it covers and their values, so that a new misprint still shows.

gas-transport-beta:
  verdict: erratum
  text:
    en: >
      Gas transport uses an unlevered beta of 0.5023. The mean of its comparables is 0.5652.
    es: >
      El transporte de gas usa un beta desapalancado de 0.5023. El promedio de sus comparables es 0.5652.
  covers:
    - {sector: gas-transport, date: 2011, figure: unlevered_beta, printed: 0.5023, computed: 0.5652}
    - {sector: gas-transport, date: 2011, figure: unlevered_beta, printed: 0.5, computed: 0.5652}
    - {sector: gas-transport, date: 2012, figure: unlevered_beta, printed: 0.5, computed: 0.5652}
    - {sector: gas-transport, date: 2013, figure: unlevered_beta, printed: 0.5, computed: 0.5652}
    - {sector: gas-transport, date: 2014, figure: unlevered_beta, printed: 0.5, computed: 0.5652}
    - {sector: gas-transport, date: 2015, figure: unlevered_beta, printed: 0.5, computed: 0.5652}

gas-transport-gearing:
  verdict: erratum
  follows_from: {debt_to_equity: 105.16%}
  text:
    en: >
      Gas transport's levered betas and WACCs follow from a D/E of 105.16%. The table prints 184.1%.
    es: >
      Los betas apalancados y los CPPC del transporte de gas se deducen de un D/E de 105.16%. El cuadro imprime
      184.1%.
  covers:
    - {sector: gas-transport, date: 2011, figure: debt_to_equity, printed: 1.0516, computed: 1.8408}
    - {sector: gas-transport, date: 2011, figure: levered_beta, printed: 0.872, computed: 1.1443}
    - {sector: gas-transport, date: 2011, figure: wacc, printed: 8.09%, computed: 7.212%}
    - {sector: gas-transport, date: 2012, figure: levered_beta, printed: 0.872, computed: 1.1443}
    - {sector: gas-transport, date: 2012, figure: wacc, printed: 7.86%, computed: 7.104%}
    - {sector: gas-transport, date: 2013, figure: levered_beta, printed: 0.872, computed: 1.1443}
    - {sector: gas-transport, date: 2013, figure: wacc, printed: 7.99%, computed: 7.260%}
    - {sector: gas-transport, date: 2014, figure: levered_beta, printed: 0.872, computed: 1.1443}
    - {sector: gas-transport, date: 2014, figure: wacc, printed: 7.36%, computed: 6.517%}
    - {sector: gas-transport, date: 2015, figure: levered_beta, printed: 0.883, computed: 1.1627}
    - {sector: gas-transport, date: 2015, figure: wacc, printed: 7.47%, computed: 6.629%}

gas-exploration-beta:
  verdict: erratum
  text:
    en: >
      Gas exploration uses an unlevered beta of 0.82. Its comparables and its annex give 0.9068.
    es: >
      La exploración de gas usa un beta desapalancado de 0.82. Sus comparables y su anexo dan 0.9068.
  covers:
    - {sector: gas-exploration, date: 2011, figure: unlevered_beta, printed: 0.82, computed: 0.9068}
    - {sector: gas-exploration, date: 2011, figure: levered_beta, printed: 1.404, computed: 1.5301}
    - {sector: gas-exploration, date: 2012, figure: unlevered_beta, printed: 0.82, computed: 0.9068}
    - {sector: gas-exploration, date: 2012, figure: levered_beta, printed: 1.404, computed: 1.5301}
    - {sector: gas-exploration, date: 2013, figure: unlevered_beta, printed: 0.82, computed: 0.9068}
    - {sector: gas-exploration, date: 2013, figure: levered_beta, printed: 1.404, computed: 1.5301}
    - {sector: gas-exploration, date: 2014, figure: unlevered_beta, printed: 0.82, computed: 0.9068}
    - {sector: gas-exploration, date: 2014, figure: levered_beta, printed: 1.404, computed: 1.5301}
    - {sector: gas-exploration, date: 2015, figure: unlevered_beta, printed: 0.82, computed: 0.9068}
    - {sector: gas-exploration, date: 2015, figure: levered_beta, printed: 1.42, computed: 1.5479}

gas-relevering:
  verdict: erratum
  text:
    en: >
      The annex relevers gas exploration and distribution at a D/E of 0.9818 and 1.1619, against 100.95% and 120.95%
      elsewhere. The results use the latter.
    es: >
      El anexo reapalanca la exploración y la distribución de gas con un D/E de 0.9818 y 1.1619, frente a 100.95% y
      120.95% en el resto. Los resultados usan estos últimos.
  covers:
    - {sector: gas-exploration, date: 2011, figure: debt_to_equity, printed: 0.9818, computed: 1.0095}
    - {sector: gas-distribution, date: 2011, figure: debt_to_equity, printed: 1.1619, computed: 1.2095}
    - {sector: gas-distribution, date: 2011, figure: levered_beta, printed: 0.862, computed: 0.8461}
    - {sector: gas-distribution, date: 2012, figure: levered_beta, printed: 0.862, computed: 0.8461}
    - {sector: gas-distribution, date: 2013, figure: levered_beta, printed: 0.862, computed: 0.8461}
    - {sector: gas-distribution, date: 2014, figure: levered_beta, printed: 0.862, computed: 0.8461}
    - {sector: gas-distribution, date: 2015, figure: levered_beta, printed: 0.873, computed: 0.8570}

gas-means:
  verdict: erratum
  text:
    en: >
      The gas sector's WACCs, and the means for exploration and transport, follow from the annexes and not from the
      printed rows, which average 7.86% for the sector against the printed 8.06%.
    es: >
      Los CPPC del sector gas, y los promedios de exploración y transporte, se deducen de los anexos y no de las
      filas impresas, que para el sector promedian 7.86% frente al 8.06% impreso.
  covers:
    - {sector: natural-gas, date: 2011, figure: wacc, printed: 8.2%, computed: 8.106%}
    - {sector: natural-gas, date: 2012, figure: wacc, printed: 8.2%, computed: 8.005%}
    - {sector: natural-gas, date: 2013, figure: wacc, printed: 8.4%, computed: 8.134%}
    - {sector: natural-gas, date: 2014, figure: wacc, printed: 7.6%, computed: 7.368%}
    - {sector: natural-gas, date: 2015, figure: wacc, printed: 7.9%, computed: 7.676%}
    - {sector: gas-exploration, date: mean, figure: wacc, printed: 9.2%, computed: 8.720%}
    - {sector: gas-transport, date: mean, figure: wacc, printed: 7.9%, computed: 7.754%}

electricity-2015-debt:
  verdict: erratum
  text:
    en: >
      The 2015 rows for electricity repeat 2014's cost of debt. The annex gives 4.7%, 4.4% and 6.4%.
    es: >
      Las filas de 2015 de electricidad repiten el costo de la deuda de 2014. El anexo da 4.7%, 4.4% y 6.4%.
  covers:
    - {sector: power-distribution, date: 2015, figure: cost_of_debt, printed: 5.4%, computed: 4.700%}
    - {sector: power-transmission, date: 2015, figure: cost_of_debt, printed: 4.9%, computed: 4.400%}
    - {sector: power-generation, date: 2015, figure: cost_of_debt, printed: 6.9%, computed: 6.400%}

downstream-beta:
  verdict: remark
  text:
    en: >
      Downstream's levered betas are 1.278 and 1.288 in the results, and round to 1.279 and 1.289 in the annex.
    es: >
      Los betas apalancados de downstream son 1.278 y 1.288 en los resultados, y se redondean a 1.279 y 1.289 en el
      anexo.
  covers:
    - {sector: downstream, date: 2011, figure: levered_beta, printed: 1.278, computed: 1.2788}
    - {sector: downstream, date: 2012, figure: levered_beta, printed: 1.278, computed: 1.2788}
    - {sector: downstream, date: 2013, figure: levered_beta, printed: 1.278, computed: 1.2788}
    - {sector: downstream, date: 2014, figure: levered_beta, printed: 1.278, computed: 1.2788}
    - {sector: downstream, date: 2015, figure: levered_beta, printed: 1.288, computed: 1.2887}

table-a1-10:
  verdict: erratum
  text:
    en: >
      Table A1.10 prints the risk-free row as country risk. No WACC uses it: the size is what it would add if one
      did.
    es: >
      El cuadro A1.10 imprime la fila de la tasa libre de riesgo como riesgo país. Ningún CPPC la usa: el tamaño es
      lo que añadiría si se usara.
  covers:
    - {date: 2011, figure: country_risk, printed: 4.2%, computed: 1.910%}
    - {date: 2012, figure: country_risk, printed: 3.7%, computed: 1.570%}
    - {date: 2013, figure: country_risk, printed: 3.5%, computed: 1.620%}
    - {date: 2014, figure: country_risk, printed: 3.3%, computed: 1.620%}
    - {date: 2015, figure: country_risk, printed: 3%, computed: 2.010%}

country-risk-2013:
  verdict: not-reproduced
  text:
    en: >
      The mean of the monthly EMBIG in 2013 is 1.59%, against the printed 1.62%. The other four years match, and
      December's 1.77% is further off.
    es: >
      El promedio del EMBIG mensual de 2013 es 1.59%, frente al 1.62% impreso. Los otros cuatro años coinciden, y el
      1.77% de diciembre queda más lejos.
  covers:
    - {check: market, date: 2013, figure: country_risk, printed: 1.62%, computed: 1.588%, within: 0.001%}

plain-vanilla:
  verdict: remark
  text:
    en: >
      What the text calls the "plain vanilla" WACC is the after-tax form.
    es: >
      Lo que el texto llama CPPC "plain vanilla" es la forma después de impuestos.
