extends: simulated-mining
title: {en: "Simulated mining, live", es: "Minería simulada, al día"}
dates: {every: quarter, from: 2022-12}
beta:
  fundamentals: {lag_days: 60}
  debt: {currency: GBP}
scenarios: ~
benchmarks: ~
returns_on_capital: ~
