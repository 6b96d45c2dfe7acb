# Each erratum names the figures that it covers and their values, so that a new misprint still shows.

lap-shares:
  verdict: erratum
  follows_from: {debt_share: 59.5%}
  text:
    en: >
      LAP's relevered beta and WACC follow from a debt share of 59.5%. The table prints 40.5% debt and 59.5% equity.
    es: >
      El beta reapalancado y el CPPC de LAP se deducen de una deuda de 59.5%. El cuadro imprime 40.5% de deuda y
      59.5% de patrimonio.
  covers:
    - {sector: ositran-lap, figure: levered_beta, printed: 1.247, computed: 0.8981}
    - {sector: ositran-lap, figure: wacc, printed: 8.97%, computed: 10.786%}

lap-debt:
  verdict: erratum
  text:
    en: >
      6.880% after a tax of 25.90% is 5.10%. The table prints 5.11%.
    es: >
      6.880% después de un impuesto de 25.90% es 5.10%. El cuadro imprime 5.11%.
  covers:
    - {sector: ositran-lap, figure: cost_of_debt_after_tax, printed: 5.11%, computed: 5.098%}

sedapal-shares:
  verdict: erratum
  follows_from: {debt_share: 39%}
  text:
    en: >
      SEDAPAL's WACC follows from a debt share of 39%. The table prints 61% debt and 39% equity.
    es: >
      El CPPC de SEDAPAL se deduce de una deuda de 39%. El cuadro imprime 61% de deuda y 39% de patrimonio.
  covers:
    - {sector: sunass-sedapal, figure: wacc, printed: 7.42%, computed: 5.415%}

telefonica-debt:
  verdict: erratum
  text:
    en: >
      7.37% after a tax of 37% is 4.64%. The table prints 4.28%.
    es: >
      7.37% después de un impuesto de 37% es 4.64%. El cuadro imprime 4.28%.
  covers:
    - {sector: osiptel-telefonica, figure: cost_of_debt_after_tax, printed: 4.28%, computed: 4.643%}

telefonica-wacc:
  verdict: erratum
  text:
    en: >
      A quarter at 4.28% and three quarters at 11.81% make 9.93%. The table prints 9.49%.
    es: >
      Un cuarto a 4.28% y tres cuartos a 11.81% dan 9.93%. El cuadro imprime 9.49%.
  covers:
    - {sector: osiptel-telefonica, figure: wacc, printed: 9.49%, computed: 9.928%}

telefonica-lambda:
  verdict: remark
  text:
    en: >
      OSIPTEL's λ is not printed. A beta raised from 0.82 to 1.07, at a premium of 8.02% and country risk of 2.92%,
      implies 0.69.
    es: >
      El λ de OSIPTEL no está impreso. Un beta elevado de 0.82 a 1.07, con una prima de 8.02% y un riesgo país de 2.92%,
      implica 0.69.

lap-premium:
  verdict: not-reproduced
  text:
    en: >
      Damodaran's workbook gives a premium of 6.426% for 1928-2007, which rounds to 6.43%. The table prints 6.42%;
      the edition of the time was not at hand.
    es: >
      El libro de Damodaran da una prima de 6.426% para 1928-2007, que se redondea a 6.43%. El cuadro imprime 6.42%;
      no se dispuso de la edición de entonces.
  covers:
    - {check: market, sector: ositran-lap, figure: market_premium, printed: 6.42%, computed: 6.426%, within: 0.001%}

telefonica-risk-free:
  verdict: not-reproduced
  text:
    en: >
      The mean 10-year yield of 2009 is 3.26%. The table prints 3.25%, and the text does not say which twelve
      months.
    es: >
      El rendimiento promedio a 10 años de 2009 es 3.26%. El cuadro imprime 3.25%, y el texto no dice qué doce
      meses.
  covers:
    - {check: market, sector: osiptel-telefonica, figure: risk_free, printed: 3.25%, computed: 3.264%, within: 0.001%}

sedapal-risk-free:
  verdict: not-reproduced
  text:
    en: >
      The text does not name SUNASS's month, and this study assumes December 2009. No month of 2009 or 2010 has a
      mean 30-year yield of 3.41%.
    es: >
      El texto no nombra el mes de SUNASS, y este estudio supone diciembre de 2009. Ningún mes de 2009 o 2010 tiene
      un rendimiento promedio a 30 años de 3.41%.
  covers:
    - {check: market, sector: sunass-sedapal, figure: risk_free, printed: 3.41%, computed: 4.494%, within: 0.001%}
