title: {en: A simulated proxy group with outlier tests, es: Un grupo simulado de comparables con pruebas de valores atípicos}
description:
  en: A return on equity as in a US rate case. The firms and all their figures are made up.
  es: Un retorno del patrimonio como en un caso tarifario de EE. UU. Las empresas y todas sus cifras son inventadas.
dates: 2024-12-31
currency: USD
headline: roe

risk_free: 4.5%
market_premium: 6.5%
beta:
  peers: group.csv
  levering: none   # the peers' betas are used as they are
  weights: median
  screen: [regulated_share > 50%, yield > 0%]

# Each is worked out for every peer that passes the screen.
peer_figures:
  dcf: {formula: = yield * (1 + growth / 2) + growth, title: {en: Dividend growth, es: Crecimiento del dividendo}}
  above_floor:
    formula: = if(dcf > bond_yield + 20% * market_premium, dcf, none)
    title: {en: After the low-end test, es: Tras la prueba inferior}
  kept:
    formula: = if(above_floor <= 2 * median(peers.dcf), above_floor, none)
    title: {en: After both tests, es: Tras ambas pruebas}
  staged:
    formula: = two_stage(yield, 1, growth, 5, long_run_growth)
    title: {en: Growth in two stages, es: Crecimiento en dos etapas}

figures:
  bond_yield: {value: 5.8%, title: {en: Yield of utilities' bonds, es: Rendimiento de los bonos de servicios públicos}}
  long_run_growth: {value: 4%, title: {en: Long-run growth, es: Crecimiento de largo plazo}}
  roe:
    formula: = mean(median(peers.kept), median(peers.staged), cost_of_equity)
    title: {en: Return on equity, es: Retorno del patrimonio}
  lowest: {formula: = min(peers.kept), title: {en: Lowest result kept, es: Menor resultado conservado}}
  highest: {formula: = max(peers.kept), title: {en: Highest result kept, es: Mayor resultado conservado}}
