http: {backoff_seconds: 0.01}
sources:
  yahoo: {requests_per_second: 10000}
second_sources:
  sim:spread: {series: "sim:daily-spread", frequency: monthly, note: {en: another made-up index, es: otro índice inventado}}
