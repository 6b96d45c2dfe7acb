package wacc.fetch;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import okhttp3.HttpUrl;
import wacc.fetch.http.Endpoint;
import wacc.fetch.http.FetchException;
import wacc.fetch.http.Http;
import wacc.fetch.http.Transport;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.series.History;
import wacc.text.Words;

/** Finds the source of a series by its name: {@code fred:DGS10} is FRED's, and a bare symbol is Yahoo's. */
public final class Sources implements AutoCloseable {
    private record Route(Endpoint endpoint, Source source) {}

    private final Map<String, Route> routes = new TreeMap<>();
    private final Map<String, String> environment;
    private final Clock clock;
    private final Transport transport;

    public Sources(SourceSettings settings, Optional<String> mirror, Map<String, String> environment, Clock clock) {
        this(settings, mirror, environment, clock, true);
    }

    /** Unless it is {@code patient}, each request is made once. */
    public Sources(
            SourceSettings settings,
            Optional<String> mirror,
            Map<String, String> environment,
            Clock clock,
            boolean patient) {
        this.environment = environment;
        this.clock = clock;
        transport = new Transport(mirror.map(Sources::mirror), environment);
        Http http = new Http(transport, patient);
        add("", settings.endpoint("yahoo"), at -> new YahooChart(http, at, clock));
        add("tiingo", settings.endpoint("tiingo"), at -> new Tiingo(http, at, secret(at)));
        add("fred", settings.endpoint("fred"), at -> new Fred(http, at));
        add(
                "fred-api",
                settings.endpoint("fred-api"),
                at -> new FredApi(http, at, settings.endpoint("fred"), secret(at)));
        add("ecb", settings.endpoint("ecb"), at -> new Ecb(http, at));
        add("treasury", settings.endpoint("treasury"), at -> new Treasury(http, at, clock));
        add("bcrp", settings.endpoint("bcrp"), at -> new Bcrp(http, at, clock));
        add("embi", settings.endpoint("embi"), at -> new WholeFile(http, at, DominicanEmbi::read));
        add("damodaran", settings.endpoint("damodaran"), at -> new Damodaran(http, at, settings::countries));
        add("french", settings.endpoint("french"), at -> new French(http, at));
        for (Filed item : Filed.values()) {
            add(
                    Words.of(item),
                    settings.endpoint("yahoo-fundamentals"),
                    at -> new YahooFundamentals(http, at, item, clock));
            add("sec-" + Words.of(item), settings.endpoint("sec"), at -> new SecFacts(http, at, item, secret(at)));
        }
    }

    private void add(String prefix, Endpoint endpoint, Function<Endpoint, Source> source) {
        routes.put(prefix, new Route(endpoint, source.apply(endpoint)));
    }

    private static HttpUrl mirror(String address) {
        HttpUrl url = HttpUrl.parse(address);
        if (url == null) {
            throw new InputException("--mirror must be an address such as http://127.0.0.1:8765");
        }
        return url;
    }

    private String secret(Endpoint endpoint) {
        return endpoint.variable()
                .map(name -> environment.getOrDefault(name, ""))
                .orElse("")
                .strip();
    }

    private Optional<Route> route(String series) {
        return Optional.ofNullable(routes.get(series.substring(0, Math.max(0, series.indexOf(':')))));
    }

    private static String code(String series) {
        return series.substring(series.indexOf(':') + 1);
    }

    /** The source's own host, whatever the mirror. Series of one host must be fetched by one thread. */
    public String host(String series) {
        return route(series).map(route -> route.endpoint.url().host()).orElse("");
    }

    /** The source as the cache records it. */
    public String name(String series) {
        Endpoint endpoint = route(series).orElseThrow().endpoint;
        return endpoint.name() + " (" + transport.target(endpoint.url()).host() + ")";
    }

    /** Whether the source has the key or contact address that it needs. */
    public boolean isUsable(String series) {
        return route(series)
                .filter(route -> route.endpoint.variable().isEmpty()
                        || !secret(route.endpoint).isEmpty())
                .isPresent();
    }

    public boolean sendsParts(String series) {
        return route(series).filter(route -> route.source.sendsParts()).isPresent();
    }

    /** As {@link Source#firstPage}. */
    public Optional<LocalDate> firstPage(String series, LocalDate needed) {
        return route(series).flatMap(route -> route.source.firstPage(code(series), needed));
    }

    /** The variable that a source needs, if it needs one. */
    public Optional<String> variable(String series) {
        return route(series).flatMap(route -> route.endpoint.variable());
    }

    /** Fetches a series that has at least one value, or throws {@link FetchException}. */
    public History fetch(String series, Optional<LocalDate> since) {
        String keyed = "fred-api:" + code(series);
        if (series.startsWith("fred:") && isUsable(keyed)) {
            try {
                return fetch(keyed, since).withId(series);
            } catch (FetchException e) {
                // The keyless file holds the same values. `wacc doctor` shows what is wrong with the key.
            }
        }
        // A mistyped year would pass for the newest value, and a period in progress has no figure yet. Sydney is a day
        // ahead.
        History history = ask(series, source -> source.fetch(code(series), since))
                .map((field, values) -> values.until(LocalDate.now(clock).plusDays(1)));
        if (history.values().isEmpty()) {
            throw new FetchException(FetchException.NO_VALUES);
        }
        return history.withId(series);
    }

    /** Tries a source with one small request, and says what came. Throws {@link FetchException} if it fails. */
    public String probe(String series) {
        return ask(series, source -> source.probe(code(series), LocalDate.now(clock)));
    }

    private <T> T ask(String series, Function<Source, T> request) {
        Route route = route(series)
                .orElseThrow(() -> new FetchException("no source has this prefix; import the series, or "
                        + Nearest.hint(
                                series.substring(0, series.indexOf(':')),
                                routes.keySet().stream()
                                        .filter(name -> !name.isEmpty())
                                        .toList())));
        String secret = secret(route.endpoint);
        if (!isUsable(series) || !secret.matches("[ -~]*")) {
            throw new FetchException("set " + route.endpoint.variable().orElseThrow() + ", in plain ASCII, to use "
                    + route.endpoint.name());
        }
        if (code(series).matches("\\.*")) {
            throw new FetchException("the name is not a symbol");
        }
        try {
            return request.apply(route.source);
        } catch (FetchException
                | InputException
                | DateTimeException
                | IllegalArgumentException
                | ArithmeticException e) {
            // A server may echo the key, whole or cut short by quoting, so with a key its words are dropped.
            String said = String.valueOf(e.getMessage());
            String message =
                    secret.isEmpty() ? said : said.replace(secret, "***").replaceFirst("(?s):? ?\".*", "");
            throw e instanceof FetchException failure && failure.isHostDown()
                    ? FetchException.hostDown(message)
                    : new FetchException(message);
        }
    }

    @Override
    public void close() {
        transport.close();
    }
}
