title: Great Britain, Ofgem, RIIO-3 cost of equity
citation: >
  Secondary, not checked against the original: https://github.com/arianshiraz/ai-utility-cost-of-capital, which cites
  pp. 45 and 55 of the RIIO-3 Final Determinations' Finance Annex (2025).
dates: 2025-12-31
basis: real
headline: cost_of_equity

risk_free: 2.3%
market_return: 6.9%
beta: {unlevered: 0.375}
debt_beta: 0.075
levering: no-tax

figures:
  levered_beta:
    formula: = round((unlevered_beta - debt_share * debt_beta) / (1 - debt_share), 2)
    source: the results fit only if the beta is rounded
  cost_of_equity:
    title: {en: "Cost of equity, real (CPIH)", es: Costo real del patrimonio (CPIH)}
    formula: = risk_free + levered_beta * market_premium

sectors:
  electricity: {title: Electricity transmission, debt_share: 55%}
  gas: {title: Gas, debt_share: 60%}

published: printed.csv
