# Where the public series come from, and how politely they are asked for.
# A sources.yaml in your own --config folder is laid over this one, key by key.

# For all sources, unless one has an `http` of its own. What you set here in your own file wins over those.
http:
  user_agent: wacc/1.0
  connect_timeout_seconds: 4
  read_timeout_seconds: 15
  call_timeout_seconds: 90
  attempts: 3                   # for each request, on 429, 5xx and timeouts
  backoff_seconds: 0.5          # doubled after each attempt, with jitter
  longest_wait_seconds: 60      # a longer Retry-After gives the host up for this run
  failures_before_giving_up: 3  # requests in a row, for each host
  give_up_on_timeout: false     # whether one request without an answer gives the host up for this run
  reply_limit_megabytes: 32

# These keys describe a source's series. They are read from the shipped file alone.
#   class       the Java class that fetches them, and that recognises files saved from the source
#   prefixes    what their names start with, before the colon (default: the entry's own key)
#   kind        what they hold: price (the default), exchange-rate, rate, factor-return, amount or table
#   kinds       exceptions to that, by a pattern of the code
#   published   how often new values come out, if that is less often than a series has them
#   currency    that of its yields, by a pattern of the code
#   names       what its well-known series are called in a report, by their codes
#   second      the name of a second source, by a pattern of the series' name
#   keyed_twin  a source of the same series that is asked first, if its key is set
sources:
  yahoo:
    name: Yahoo Finance
    class: YahooChart
    prefixes: [""]
    # Any other exchange's symbol has a suffix, and an index has a sign.
    second: {"[A-Z]{1,5}(-[A-Z])?": "tiingo:$0", "([A-Z]{6})=X": "ecb:$1"}
    url: https://query2.finance.yahoo.com/v8/finance/chart
    requests_per_second: 5
    search: https://query2.finance.yahoo.com/v1/finance/search
    probe: ^GSPC                # the series by which `wacc doctor` tries the source
    names: {^GSPC: S&P 500, ^GSPTSE: S&P/TSX Composite, ^FTSE: FTSE 100, ^OMX: OMX Stockholm 30, ^AXJO: S&P/ASX 200,
            ^GDAXI: DAX, ^FCHI: CAC 40, ^IBEX: IBEX 35, FTSEMIB.MI: FTSE MIB, ^N225: Nikkei 225, ^BVSP: Ibovespa,
            ^MXX: S&P/BMV IPC, ^IPSA: S&P IPSA, ^MERV: S&P Merval, ^HSI: Hang Seng, ^NSEI: Nifty 50}
    # Yahoo is reported to refuse an agent without this prefix, and to block for longer the more it is asked.
    http: &yahoo
      user_agent: Mozilla/5.0 (compatible; wacc/1.0)
      backoff_seconds: 1
  yahoo-fundamentals:
    name: Yahoo Finance fundamentals
    class: YahooFundamentals
    prefixes: [debt, shares, cash, cap]
    kind: amount
    second: {".*:[A-Z]{1,5}(-[A-Z])?": "sec-$0"}
    url: https://query2.finance.yahoo.com/ws/fundamentals-timeseries/v1/finance/timeseries
    requests_per_second: 5
    probe: debt:AAPL
    http: *yahoo
  tiingo:
    name: Tiingo
    class: Tiingo
    url: https://api.tiingo.com/tiingo/daily
    requests_per_second: 2
    variable: TIINGO_API_KEY
    probe: tiingo:AAPL
  fred:
    name: FRED, Federal Reserve Bank of St. Louis
    class: Fred
    kind: rate
    kinds: {"DEX.*": exchange-rate}
    keyed_twin: fred-api
    url: https://fred.stlouisfed.org/graph/fredgraph.csv
    requests_per_second: 2
    probe: fred:DGS10
    currency: {"DGS.*|DTB.*|DFII.*": USD}
    names:
      DGS10: {en: US Treasury yield at 10 years, es: Rendimiento del Tesoro de EE. UU. a 10 años}
      DGS20: {en: US Treasury yield at 20 years, es: Rendimiento del Tesoro de EE. UU. a 20 años}
      DGS30: {en: US Treasury yield at 30 years, es: Rendimiento del Tesoro de EE. UU. a 30 años}
      DFII10: {en: US Treasury real yield at 10 years, es: Rendimiento real del Tesoro de EE. UU. a 10 años}
      T10YIE: {en: US breakeven inflation over 10 years, es: Inflación implícita de EE. UU. a 10 años}
    # FRED is reported to hang on any agent but a library's own. If it hangs all the same, the Treasury serves.
    http: {user_agent: okhttp/5 (wacc), read_timeout_seconds: 8, give_up_on_timeout: true}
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
      T10YIE: percent     # breakeven inflation over ten years
      BAA10Y: percent     # Baa bonds' yield over the ten-year Treasury's
      DAAA: percent       # Moody's yields on long corporate bonds
      DBAA: percent
      BAMLC0A1CAAA: percent   # ICE BofA's spreads, from AAA down. They go back three years only
      BAMLC0A2CAA: percent
      BAMLC0A3CA: percent
      BAMLC0A4CBBB: percent
      BAMLH0A1HYBB: percent
      BAMLH0A2HYB: percent
      BAMLH0A0HYM2: percent   # all high-yield bonds
      CPIAUCSL: level
    # Indices and exchange rates, which serve as second sources.
    levels: [SP500, NASDAQOMXS30, DEXUSUK, DEXUSEU, DEXUSAL, DEXUSNZ, DEXCAUS, DEXSDUS, DEXSZUS, DEXJPUS, DEXNOUS,
             DEXMXUS, DEXBZUS, DEXSFUS, DEXCHUS]
  fred-api:
    name: FRED's keyed interface
    class: FredApi
    url: https://api.stlouisfed.org/fred/series/observations
    requests_per_second: 2
    variable: FRED_API_KEY
    probe: fred-api:DGS10
  ecb:
    name: European Central Bank
    class: Ecb
    kind: exchange-rate
    url: https://www.ecb.europa.eu/stats/eurofxref/eurofxref-hist.zip
    requests_per_second: 1
    probe: ecb:EURUSD
  treasury:
    name: US Treasury
    class: Treasury
    kind: rate
    url: https://home.treasury.gov/resource-center/data-chart-center/interest-rates/daily-treasury-rates.csv
    requests_per_second: 5
    probe: treasury:10y
    currency: {".*": USD}
    http: {read_timeout_seconds: 60}   # it is reported to take 17 s over each year
  bcrp:
    name: Banco Central de Reserva del Perú
    class: Bcrp
    kinds: {".*X[DM]|PD3189[3-6][DM]{2}|PN078\\d\\dNM|PD12912AM": rate}
    currency: {"PD31893DD|PD31895MM|PD38026MD": PEN, "PD31894DD|PD31896MM": USD}
    url: https://estadisticas.bcrp.gob.pe/estadisticas/series/api
    requests_per_second: 2
    probe: bcrp:PN01129XM
    names:
      PN01129XM: {en: Peru's EMBIG spread by month, es: Diferencial EMBIG del Perú por mes}
    units:
      PN01129XM: basis-points   # EMBIG Peru, monthly mean
      PD04709XD: basis-points   # EMBIG Peru, daily; reported as discontinued in September 2026
      PD43663XD: basis-points   # its reported successor
      PN01142MM: level          # Lima's general index
      PD38026MD: level          # the same, daily
      PD31893DD: percent        # the ten-year government yield in soles, daily
      PD31895MM: percent        # its monthly mean
      PD31894DD: percent        # the same in dollars, daily
      PD31896MM: percent        # its monthly mean
      PN07804NM: percent        # banks' loans of over 360 days to corporations, in soles
      PN07824NM: percent        # in dollars
      PN07842NM: percent        # the same with large and medium firms, in soles
      PN07851NM: percent        # in dollars
      PN07809NM: percent        # the prime corporate rate for 90 days, in soles
      PN07829NM: percent        # in dollars
      PD12912AM: percent        # the inflation expected in 12 months
      PD04710XD: basis-points   # EMBIG of Argentina, daily
      PN01130XM: basis-points   # monthly
      PD04711XD: basis-points   # EMBIG of Brazil, daily
      PN01131XM: basis-points   # monthly
      PD43665XD: basis-points   # the daily one's reported successor
      PD38581XD: basis-points   # EMBIG of Chile, daily
      PN01132XM: basis-points   # monthly
      PD43671XD: basis-points   # the daily one's reported successor
      PD04715XD: basis-points   # EMBIG of Colombia, daily
      PN01133XM: basis-points   # monthly
      PD43669XD: basis-points   # the daily one's reported successor
      PD04712XD: basis-points   # EMBIG of Ecuador, daily
      PN01134XM: basis-points   # monthly
      PD04713XD: basis-points   # EMBIG of Mexico, daily
      PN01135XM: basis-points   # monthly
      PD43667XD: basis-points   # the daily one's reported successor
      PD04714XD: basis-points   # EMBIG of Venezuela, daily
      PN01136XM: basis-points   # monthly
      PD04708XD: basis-points   # EMBIG of Latin America, daily
      PN01137XM: basis-points   # monthly
      PD38580XD: basis-points   # EMBIG of all emerging markets, daily
      PN01138XM: basis-points   # monthly
    # A saved JSON reply has titles and no codes. These words tell `wacc import` which series it holds.
    titles:
      PN01129XM: (EMBIG) - Perú
      PD04709XD: (EMBIG) - Perú
      PN01142MM: Índice General BVL
      PD31893DD: gobierno peruano a 10 años (en S/)
      PD31895MM: gobierno peruano a 10 años (en S/)
  embi:
    name: Banco Central de la República Dominicana
    class: DominicanEmbi
    kind: rate
    url: https://cdn.bancentral.gov.do/documents/entorno-internacional/documents/Serie_Historica_Spread_del_EMBI.xlsx
    requests_per_second: 1
    probe: embi:peru
  damodaran:
    name: Aswath Damodaran, NYU Stern
    class: Damodaran
    kind: rate
    kinds: {"countries|country-updates|taxes|ratings|betas-[a-z]+": table}
    currency: {"t-bond|t-bill|t-bond-yield": USD}
    url: https://pages.stern.nyu.edu/~adamodar/pc/datasets/histretSP.xls
    requests_per_second: 1
    probe: damodaran:sp500
    names:
      sp500: {en: Yearly return of the S&P 500, es: Retorno anual del S&P 500}
      t-bond: {en: Yearly return of 10-year US Treasury bonds, es: Retorno anual de los bonos del Tesoro de EE. UU. a 10 años}
    # The other workbooks, by their addresses from that one. Of several, the first that answers is taken.
    # Past editions are in ../archives, with the two digits of the year before after the name.
    files:
      implied-premium: histimpl.xls
      implied-premium-monthly: ../implprem/ERPbymonth.xlsx
      firms: [indname.xlsx, indname.xls]
      countries: ctryprem.xlsx
      taxes: countrytaxrates.xls
      ratings: [../ratings.xls, ratings.xls]
      betas-us: betas.xls
      betas-global: betaGlobal.xls
      betas-emerging: betaemerg.xls
      betas-europe: betaEurope.xls
      betas-rest: betaRest.xls
  french:
    name: Kenneth French's data library
    class: French
    kind: factor-return
    published: monthly          # his days and weeks too
    url: https://mba.tuck.dartmouth.edu/pages/faculty/ken.french/ftp
    requests_per_second: 2
    probe: french:monthly-smb
  sec:
    name: SEC EDGAR
    class: SecFacts
    prefixes: [sec-debt, sec-shares, sec-cash, sec-cap]
    kind: amount
    url: https://data.sec.gov/api/xbrl/companyfacts
    tickers: https://www.sec.gov/files/company_tickers.json
    requests_per_second: 5
    variable: SEC_CONTACT
    probe: sec-shares:AAPL
    # A firm that was reorganised files under a new number, and its past stays under the old.
    earlier_ciks: {XOM: 34088}
  oecd:
    name: OECD
    class: Oecd
    kind: rate
    # A country that took the euro after 2001 has yields in two currencies, and is not listed.
    currency: {"EA|AUT|BEL|DEU|ESP|FIN|FRA|GRC|IRL|ITA|LUX|NLD|PRT": EUR, AUS: AUD, CAN: CAD, CHE: CHF, CHL: CLP, CHN: CNY,
               COL: COP, CRI: CRC, CZE: CZK, DNK: DKK, GBR: GBP, HUN: HUF, IDN: IDR, IND: INR, ISL: ISK, ISR: ILS, JPN: JPY,
               KOR: KRW, MEX: MXN, NOR: NOK, NZL: NZD, POL: PLN, ROU: RON, SWE: SEK, USA: USD, ZAF: ZAR}
    url: https://sdmx.oecd.org/public/rest/data/OECD.SDD.STES,DSD_STES@DF_FINMARK,4.0/.M.IRLT.PA.....
    requests_per_second: 1      # it allows 60 an hour, and one reply serves every country
    probe: oecd:USA
    http: {read_timeout_seconds: 60}
  ecb-curve:
    name: European Central Bank, euro area yield curve
    class: EcbCurve
    kind: rate
    currency: {".*": EUR}
    url: https://data-api.ecb.europa.eu/service/data/YC
    requests_per_second: 2
    probe: ecb-curve:10y
  boe:
    name: Bank of England
    class: BankOfEngland
    kind: rate
    currency: {"IUD.[NR].*": GBP}
    url: https://www.bankofengland.co.uk/boeapps/database/_iadb-fromshowcolumns.asp
    requests_per_second: 1
    probe: boe:IUDMNPY
    # Gilts of 5 (S), 10 (M) and 20 (L) years: the par yield, and the nominal, real and inflation zero-coupon rates.
    units: {IUDSNPY: percent, IUDMNPY: percent, IUDLNPY: percent, IUDSNZC: percent, IUDMNZC: percent, IUDLNZC: percent,
            IUDSRZC: percent, IUDMRZC: percent, IUDLRZC: percent, IUDSIZC: percent, IUDMIZC: percent, IUDLIZC: percent}
  imf:
    name: International Monetary Fund, World Economic Outlook
    class: Imf
    kind: table
    published: annual           # twice a year, but an edition's forecasts serve until the next year's end
    url: https://api.imf.org/external/sdmx/2.1/data/IMF.RES,WEO
    requests_per_second: 1
    probe: imf:inflation
    http: {read_timeout_seconds: 60}
  worldbank:
    name: World Bank
    class: WorldBank
    kind: rate
    url: https://api.worldbank.org/v2/country
    requests_per_second: 2
    probe: worldbank:USA

# A second source serves only the dates that the first cannot. The two are never spliced.
# These are by name; `second` above gives others by rule. A second source may have a second source of its own.
# It confirms a suspect newest value, unless both have their figures from the same origin.
second_sources:
  ^GSPC: {series: "fred:SP500", currency: USD, same_origin: true}
  ^OMX: {series: "fred:NASDAQOMXS30", currency: SEK, same_origin: true}
  ecb:GBPUSD: {series: "fred:DEXUSUK"}
  ecb:EURUSD: {series: "fred:DEXUSEU"}
  ecb:AUDUSD: {series: "fred:DEXUSAL"}
  ecb:NZDUSD: {series: "fred:DEXUSNZ"}
  ecb:CADUSD: {series: "fred:DEXCAUS", inverse: true}
  ecb:SEKUSD: {series: "fred:DEXSDUS", inverse: true}
  ecb:CHFUSD: {series: "fred:DEXSZUS", inverse: true}
  ecb:JPYUSD: {series: "fred:DEXJPUS", inverse: true}
  ecb:NOKUSD: {series: "fred:DEXNOUS", inverse: true}
  ecb:MXNUSD: {series: "fred:DEXMXUS", inverse: true}
  ecb:BRLUSD: {series: "fred:DEXBZUS", inverse: true}
  ecb:ZARUSD: {series: "fred:DEXSFUS", inverse: true}
  ecb:CNYUSD: {series: "fred:DEXCHUS", inverse: true}
  fred:DGS10: {series: "treasury:10y", same_origin: true}
  fred:DGS20: {series: "treasury:20y", same_origin: true}
  fred:DGS30: {series: "treasury:30y", same_origin: true}
  fred:DFII10: {series: "treasury:real-10y", same_origin: true}
  fred:T10YIE: {series: "treasury:breakeven-10y", same_origin: true}
  bcrp:PN01129XM:
    series: embi:peru
    frequency: monthly
    note: &diversified
      en: a different index, the EMBI Global Diversified
      es: un índice distinto, el EMBI Global Diversified
  bcrp:PD04709XD: {series: "embi:peru", note: *diversified}
  bcrp:PD43663XD: {series: "embi:peru", note: *diversified}
