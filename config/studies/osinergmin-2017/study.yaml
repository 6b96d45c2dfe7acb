title:
  en: Peruvian mining and energy, 2011-2015
  es: Minería y energía en el Perú, 2011-2015
description:
  en: >
    Osinergmin's estimate for eleven subsectors, rolled up into five sectors. Each subsector's beta is the simple mean
    of its comparables' printed unlevered betas, relevered at its printed book gearing.
  es: >
    La estimación de Osinergmin para once subsectores, agregados en cinco sectores. El beta de cada subsector es el
    promedio simple de los betas desapalancados impresos de sus comparables, reapalancado con su deuda contable impresa.
citation: >
  Osinergmin (2017). El costo promedio ponderado del capital (WACC): una estimación para los sectores de Minería,
  Electricidad, Hidrocarburos Líquidos y Gas Natural en el Perú. Documento de Trabajo N° 37.
dates: {every: year, from: 2011, to: 2015}

risk_free: {series: "fred:DGS20", average: mean, window: 5 years}
# The return on stocks less the bond's yield, not its return.
market_premium: {series: "damodaran:sp500", less: "damodaran:t-bond-yield", average: mean, since: 1928}
country_risk: {series: "bcrp:PN01129XM", average: mean, window: 12 months}
tax_rate: {2011: 30%, 2015: 28%}
beta: {peers: comparables.csv, weights: mean}
cost_of_debt: {table: cost-of-debt.csv}

# No firm's gearing is printed, so each subsector's is taken from the annexes, with the most digits that they give.
sectors:
  precious-metals:
    title: {en: Precious metals, es: Metales preciosos}
    debt_to_equity: {value: 26.10%, rounded: true}
  polymetallic:
    title: {en: Polymetallic mining, es: Minería polimetálica}
    debt_to_equity: {value: 46.77%, rounded: true}
  gas-exploration:
    title: {en: Gas exploration and production, es: Exploración y producción de gas}
    debt_to_equity: {value: 100.95%, rounded: true}
  gas-transport:
    title: {en: Gas transport, es: Transporte de gas}
    debt_to_equity: {value: 184.08%, rounded: true}
  gas-distribution:
    title: {en: Gas distribution, es: Distribución de gas}
    debt_to_equity: {value: 120.95%, rounded: true}
  upstream:
    title: Upstream
    debt_to_equity: {value: 44.98%, rounded: true}
  downstream:
    title: Downstream
    debt_to_equity: {value: 53.38%, rounded: true}
  power-distribution:
    title: {en: Power distribution, es: Distribución eléctrica}
    debt_to_equity: {value: 0.3956, rounded: true}
  power-transmission:
    title: {en: Power transmission, es: Transmisión eléctrica}
    debt_to_equity: {value: 1.3286, rounded: true}
  power-generation:
    title: {en: Power generation, es: Generación eléctrica}
    debt_to_equity: {value: 0.5197, rounded: true}
  renewables:
    title: {en: Renewable generation, es: Generación renovable}
    debt_to_equity: {value: 0.7264, rounded: true}

roll_ups:
  mining:
    title: {en: Mining, es: Minería}
    weights: {precious-metals: 37%, polymetallic: 63%}
  natural-gas:
    title: {en: Natural gas, es: Gas natural}
    weights: {gas-exploration: 29%, gas-transport: 53%, gas-distribution: 18%}
  liquid-hydrocarbons:
    title: {en: Liquid hydrocarbons, es: Hidrocarburos líquidos}
    weights: {upstream: 52%, downstream: 48%}
  electricity:
    title: {en: Electricity, es: Electricidad}
    weights: {power-distribution: 50%, power-transmission: 5%, power-generation: 45%}
  renewable-energy:
    title: {en: Renewables, es: Energías renovables}
    weights: {renewables: 100%}

benchmarks: other-estimates.csv
published: printed/
errata: errata.yaml

currency: USD
