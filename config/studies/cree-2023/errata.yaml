# Each erratum names the figures that it covers and their values, so that a new misprint still shows.

risk-free-window:
  verdict: remark
  text:
    en: >
      The text takes ten years, from December 2012 to December 2022, which can be read in two ways. The printed 2.14% is
      the mean of the 120 months to November 2022. With that December too, as here, it is 2.15%.
    es: >
      El texto toma diez años, de diciembre de 2012 a diciembre de 2022, lo que admite dos lecturas. El 2.14% impreso es
      el promedio de los 120 meses hasta noviembre de 2022. Con ese diciembre también, como aquí, es 2.15%.
  covers:
    - {check: market, scenario: base, figure: risk_free, printed: 2.14%, computed: 2.151%, within: 0.001%}

transmission-gearing:
  verdict: remark
  text:
    en: >
      Transmission's result implies a debt share of 47.2%, at which its unlevered beta of 0.51 relevers to 0.83. The
      printed 0.72 is therefore taken as given.
    es: >
      El resultado de transmisión implica una deuda de 47.2%, con la cual su beta desapalancado de 0.51 se
      reapalanca a 0.83. Por eso el 0.72 impreso se toma como dato.
