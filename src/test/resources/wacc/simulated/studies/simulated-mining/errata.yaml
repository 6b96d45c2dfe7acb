swapped-digits:
  verdict: erratum
  text: {en: 3.57% is printed as 3.75%., es: Se imprime 3.75% por 3.57%.}
  covers:
    - {date: 2021, figure: cost_of_debt_after_tax, printed: 3.75%, computed: 3.566%}
repeated-spread:
  verdict: erratum
  text: The last table repeats 2.40% as 2.04%.
  covers:
    - {date: 2022, figure: country_risk, printed: 2.04%}
real-rate:
  verdict: erratum
  text: 7.07% is printed as 7.70%.
  covers:
    - {date: 2022, figure: wacc_real, printed: 7.70%}
low-beta:
  verdict: not-reproduced
  text: One beta does not follow from prices.
  covers:
    - {check: market, date: 2022, figure: "beta[*]"}
utility:
  verdict: erratum
  text: 0.41 is printed as 0.45.
  covers:
    - {figure: "unlevered_beta[Utility Q]", printed: 0.45, computed: 0.408}
    - {figure: "unlevered_beta[Utility P]"}
wording:
  verdict: remark
  text: The text says daily, and the tables are weekly.
