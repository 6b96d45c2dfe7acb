extends: cree-2023
title:
  en: Honduran electricity networks, month by month
  es: Redes eléctricas de Honduras, mes a mes
description:
  en: >
    CREE's ten-year method rolled forward. The rates come from the market. The betas, the debt spread, and the inferred
    gearing and tax rate are carried from 2022. A scenario takes the unlevered beta from Damodaran's US utilities
    instead, as the mean of those of the last ten years that the cache has.
  es: >
    El método de diez años de la CREE, actualizado cada mes. Las tasas vienen del mercado. Los betas, el diferencial de
    la deuda, y el apalancamiento y el impuesto inferidos se arrastran desde 2022. Un escenario toma en cambio el beta
    desapalancado de las empresas de servicios públicos de EE. UU. de Damodaran, promediando los años de los últimos diez
    que tiene la caché.
dates: {every: month, from: 2022-12}
window: 120 months
scenarios:
  update-2023-06: ~
  sum-of-digits: ~
  damodaran-betas:
    title: {en: Damodaran's betas, es: Betas de Damodaran}
    # CREE's source, for both networks as its text describes. So transmission's beta is relevered here, not taken as printed.
    beta:
      unlevered: {series: "damodaran:betas-us/Utility (General)/cash-corrected", average: mean, window: 10 years}
      regulatory_risk: {value: 0.17, rounded: true, as_of: 2022}
