title: Spain, CNMC, electricity and gas networks
citation: "Primary: Circular 2/2019, articles 2 and 8 and the additional provisions, https://www.boe.es/eli/es/cir/2019/11/12/2"
dates: 2019-11-12
headline: wacc_pre_tax
debt_share: 50%
tax_rate: {value: 25%, inferred: true, source: "Spain's statutory rate, which the circular names and does not print"}

sectors:
  electricity:
    title: Electricity networks, 2020-25
    risk_free: {value: 2.97%, rounded: true}
    market_premium: {value: 4.75%, rounded: true}
    beta: {unlevered: {value: 0.41, rounded: true}}
    cost_of_debt: {value: 2.63%, rounded: true}
  gas-transport: &gas
    title: Gas transport, 2021-26
    risk_free: {value: 3.03%, rounded: true, source: "of which 0.80% adjusts for quantitative easing"}
    market_premium: {value: 4.64%, rounded: true}
    beta: {unlevered: {value: 0.42, rounded: true}}
    cost_of_debt: {value: 2.24%, rounded: true}
  gas-distribution:
    <<: *gas
    title: Gas distribution, 2021-26
    figures:
      transport_beta: = unlevered_beta * (1 + (1 - tax_rate) * debt_to_equity)
      levered_beta: = (transport_beta + 1) / 2

published: printed.csv
