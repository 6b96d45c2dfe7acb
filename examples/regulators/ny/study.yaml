title: New York, the Department of Public Service's staff, 2009
description: >-
  A cost of equity from a proxy group, as an exhibit in a rate case and not the final order. The weights of the
  zero-beta CAPM and the sign of the last adjustment are inferred from the fit.
citation: "Primary, in a scanned copy: cases 09-E-0715 and others, exhibit FP-9"
dates: 2009-11-30
currency: USD
headline: allowed_roe

# The means of September to November. The market's return has two series.
risk_free: = mean(treasury_10y, treasury_30y)
market_return: = mean(12.00%, 11.90%, 11.90%, 11.80%, 12.00%, 11.90%)
# The proxy group's median, used as it is. The firms behind it were not seen.
beta: {levered: {value: 0.70, rounded: true}}

figures:
  treasury_10y: {formula: "= mean(3.40%, 3.39%, 3.40%)", title: 10-year Treasury}
  treasury_30y: {formula: "= mean(4.19%, 4.19%, 4.31%)", title: 30-year Treasury}
  dcf: {value: 9.63%, rounded: true, title: The proxy group's cost of equity by dividend growth}
  zero_beta_capm: {formula: = risk_free + (0.75 * levered_beta + 0.25) * market_premium, title: Zero-beta CAPM}
  capm_mean: {formula: "= mean(cost_of_equity, zero_beta_capm)", title: Mean of the two CAPMs}
  proxy_roe: {formula: = 2 / 3 * dcf + 1 / 3 * capm_mean, title: The proxy group's cost of equity}
  other_adjustment: {value: -0.10%, title: Other adjustment}
  allowed_roe: {formula: = proxy_roe + credit_quality + other_adjustment, title: Recommended return on equity}

sectors:
  rge: {title: Rochester Gas and Electric, figures: {credit_quality: {value: 0.18%, rounded: true}}}
  nyseg: {title: New York State Electric & Gas, figures: {credit_quality: {value: 0.02%, rounded: true}}}

published: printed.csv
