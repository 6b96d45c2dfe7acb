extends: cree-2023
title:
  en: Honduran electricity networks, month by month
  es: Redes eléctricas de Honduras, mes a mes
description:
  en: >
    CREE's ten-year method rolled forward. The rates come from the market. The betas, the debt spread, and the inferred
    gearing and tax rate have no feed, and are carried from 2022.
  es: >
    El método de diez años de la CREE, actualizado cada mes. Las tasas vienen del mercado. Los betas, el diferencial de
    la deuda, y el apalancamiento y el impuesto inferidos no tienen fuente continua, y se arrastran desde 2022.
dates: {every: month, from: 2022-12}
window: 120 months
scenarios: ~
