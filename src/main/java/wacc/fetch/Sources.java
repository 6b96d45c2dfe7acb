package wacc.fetch;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import okhttp3.HttpUrl;
import wacc.diagnostic.Failure;
import wacc.fetch.http.Endpoint;
import wacc.fetch.http.FetchException;
import wacc.fetch.http.Http;
import wacc.fetch.http.Transport;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.series.Editions;
import wacc.series.History;
import wacc.series.SeriesId;
import wacc.text.Phrase;

/** Finds the source of a series by its name: {@code fred:DGS10} is FRED's, and a bare symbol is Yahoo's. */
public final class Sources implements AutoCloseable {
    private record Route(Endpoint endpoint, Descriptor descriptor, Source source, Access access) {}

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
        Descriptor.byPrefix().forEach((prefix, descriptor) -> {
            Endpoint endpoint = settings.endpoint(descriptor.entry().key());
            Access access = new Access(prefix, endpoint, () -> http, secret(endpoint), clock, settings);
            routes.put(prefix, new Route(endpoint, descriptor, descriptor.open(access), access));
        });
    }

    private static HttpUrl mirror(String address) {
        HttpUrl url = HttpUrl.parse(address);
        if (url == null) {
            throw new InputException("flag.mirror");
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
        return Optional.ofNullable(routes.get(SeriesId.of(series).prefix()));
    }

    private static String code(String series) {
        return SeriesId.of(series).code();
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

    public Directory directory() {
        return new Directory(
                route("").orElseThrow().access, route(Editions.COUNTRIES).orElseThrow().access);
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
        Optional<String> keyed = route(series)
                .flatMap(route -> route.descriptor.keyedTwin())
                .map(prefix -> new SeriesId(prefix, code(series)).toString())
                .filter(this::isUsable);
        if (keyed.isPresent()) {
            try {
                return fetch(keyed.get(), since).withId(series);
            } catch (FetchException e) {
                // The keyless file holds the same values. `wacc doctor` shows what is wrong with the key.
            }
        }
        // A mistyped year would pass for the newest value, and a period in progress has no figure yet. Sydney is a day
        // ahead.
        History history = ask(series, source -> source.fetch(code(series), since))
                .map((field, values) -> values.until(LocalDate.now(clock).plusDays(1)));
        if (history.values().isEmpty()) {
            throw FetchException.noValues();
        }
        return history.withId(series);
    }

    /** Tries a source with one small request, and says what came. Throws {@link FetchException} if it fails. */
    public Phrase probe(String series) {
        return ask(series, source -> source.probe(code(series), LocalDate.now(clock)));
    }

    private <T> T ask(String series, Function<Source, T> request) {
        Route route = route(series)
                .orElseThrow(() -> new FetchException(
                        "fetch.no-source",
                        Nearest.hint(
                                SeriesId.of(series).prefix(),
                                routes.keySet().stream()
                                        .filter(name -> !name.isEmpty())
                                        .toList())));
        String secret = secret(route.endpoint);
        if (!isUsable(series) || !secret.matches("[ -~]*")) {
            throw new FetchException(
                    "fetch.needs-variable", route.endpoint.variable().orElseThrow(), route.endpoint.name());
        }
        if (code(series).matches("\\.*")) {
            throw new FetchException("fetch.not-a-symbol");
        }
        try {
            return request.apply(route.source);
        } catch (Failure | DateTimeException | IllegalArgumentException | ArithmeticException e) {
            FetchException failure =
                    e instanceof FetchException known ? known : new FetchException(InputException.describe(e));
            throw secret.isEmpty() ? failure : failure.hiding(secret);
        }
    }

    @Override
    public void close() {
        transport.close();
    }
}
