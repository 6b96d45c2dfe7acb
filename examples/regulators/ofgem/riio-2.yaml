title: Great Britain, Ofgem, RIIO-2 equity beta
description: It ends at the beta, since no source for the risk-free rate and the cost of debt was at hand.
citation: >
  Secondary, not checked against the original: https://github.com/arianshiraz/ai-utility-cost-of-capital, which cites
  pp. 24 and 40 of the RIIO-2 Final Determinations' Finance Annex (2020).
dates: 2020-12-31
headline: levered_beta

beta: {unlevered: {value: 0.349, rounded: true}}
debt_beta: 0.075
levering: no-tax
debt_share: {value: 60%, source: "a second summary, whose address was not recorded"}

published: riio-2.csv
