title: United States, Surface Transportation Board, railroads 2004-06
description: The Board calls this rate after-tax, but takes no tax shield on debt.
citation: "Primary, in an unofficial copy of the Federal Register: Ex Parte 558, 70 FR 37894, 71 FR 55544 and 73 FR 21175"
dates: {every: year, from: 2004, to: 2006}
headline: wacc_vanilla

cost_of_debt: {2004: 5.25%, 2005: 5.36%, 2006: 5.97%, rounded: true}
cost_of_equity: {2004: 13.16%, 2005: 15.18%, 2006: 11.13%, rounded: true}
debt_share: {2004: 38.5%, 2005: 30.41%, 2006: 23.05%, rounded: true}

published: printed.csv
