# Where the public series come from, and how politely they are asked for.
# A sources.yaml in your own --config folder is laid over this one, key by key.

http:
  user_agent: wacc/1.0
  connect_timeout_seconds: 4
  read_timeout_seconds: 15
  call_timeout_seconds: 90
  attempts: 3                   # for each request, on 429, 5xx and timeouts
  backoff_seconds: 0.5          # doubled after each attempt, with jitter
  longest_wait_seconds: 60      # a longer Retry-After gives the host up for this run
  failures_before_giving_up: 3  # requests in a row, for each host
  reply_limit_megabytes: 32

sources:
  yahoo:
    name: Yahoo Finance
    url: https://query2.finance.yahoo.com/v8/finance/chart
    requests_per_second: 5
  yahoo-fundamentals:
    name: Yahoo Finance fundamentals
    url: https://query2.finance.yahoo.com/ws/fundamentals-timeseries/v1/finance/timeseries
    requests_per_second: 5
  tiingo:
    name: Tiingo
    url: https://api.tiingo.com/tiingo/daily
    requests_per_second: 2
    variable: TIINGO_API_KEY
  fred:
    name: FRED, Federal Reserve Bank of St. Louis
    url: https://fred.stlouisfed.org/graph/fredgraph.csv
    requests_per_second: 2
    # A reply does not give its unit: percent, basis-points, fraction, or level for an index.
    units:
      DGS1: percent
      DGS2: percent
      DGS3: percent
      DGS5: percent
      DGS7: percent
      DGS10: percent
      DGS20: percent
      DGS30: percent
      DGS3MO: percent
      DTB3: percent
      DFII5: percent
      DFII10: percent
      DFII20: percent
      DFII30: percent
  treasury:
    name: US Treasury
    url: https://home.treasury.gov/resource-center/data-chart-center/interest-rates/daily-treasury-rates.csv
    requests_per_second: 5
  bcrp:
    name: Banco Central de Reserva del Perú
    url: https://estadisticas.bcrp.gob.pe/estadisticas/series/api
    requests_per_second: 2
    units:
      PN01129XM: basis-points   # EMBIG Peru, monthly mean
      PD04709XD: basis-points   # EMBIG Peru, daily; reported as discontinued in September 2026
      PD43663XD: basis-points   # its reported successor
      PN01142MM: level          # Lima's general index
    # A saved JSON reply has titles and no codes. These words tell `wacc import` which series it holds.
    titles:
      PN01129XM: (EMBIG) - Perú
      PD04709XD: (EMBIG) - Perú
      PN01142MM: Índice General BVL
  embi:
    name: Banco Central de la República Dominicana
    url: https://cdn.bancentral.gov.do/documents/entorno-internacional/documents/Serie_Historica_Spread_del_EMBI.xlsx
    requests_per_second: 1
  damodaran:
    name: Aswath Damodaran, NYU Stern
    url: https://pages.stern.nyu.edu/~adamodar/pc/datasets/histretSP.xls
    requests_per_second: 1
  french:
    name: Kenneth French's data library
    url: https://mba.tuck.dartmouth.edu/pages/faculty/ken.french/ftp
    requests_per_second: 2
  sec:
    name: SEC EDGAR
    url: https://data.sec.gov/api/xbrl/companyfacts
    tickers: https://www.sec.gov/files/company_tickers.json
    requests_per_second: 5
    variable: SEC_CONTACT

# A second source serves only the dates that the first cannot. The two are never spliced.
# US listings also fall back on Tiingo for prices, and on the SEC for debt and shares.
second_sources:
  fred:DGS10: {series: "treasury:10y"}
  fred:DGS20: {series: "treasury:20y"}
  fred:DGS30: {series: "treasury:30y"}
  fred:DFII10: {series: "treasury:real-10y"}
  bcrp:PN01129XM:
    series: embi:peru
    frequency: monthly
    note: &diversified
      en: a different index, the EMBI Global Diversified
      es: un índice distinto, el EMBI Global Diversified
  bcrp:PD04709XD: {series: "embi:peru", note: *diversified}
  bcrp:PD43663XD: {series: "embi:peru", note: *diversified}
