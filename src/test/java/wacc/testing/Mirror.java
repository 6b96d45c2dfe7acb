package wacc.testing;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.anyRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;

/** The public sources on loopback. It plays Yahoo's chart from simulated histories; anything else is stubbed by path. */
public final class Mirror implements AutoCloseable {
    private static final String CHART = "/v8/finance/chart/";

    private final Map<String, History> charts = new ConcurrentHashMap<>();
    private final Map<String, Runnable> hooks = new ConcurrentHashMap<>();
    public final WireMockServer server = new WireMockServer(WireMockConfiguration.options()
            .bindAddress("127.0.0.1")
            .dynamicPort()
            .extensions(new Charts(), new Hooks()));

    private final class Hooks implements com.github.tomakehurst.wiremock.extension.ServeEventListener {
        @Override
        public String getName() {
            return "hooks";
        }

        @Override
        public void beforeResponseSent(
                ServeEvent event, com.github.tomakehurst.wiremock.extension.Parameters parameters) {
            hooks.forEach((path, hook) -> {
                if (event.getRequest().getUrl().startsWith(path)) {
                    hook.run();
                }
            });
        }
    }

    private final class Charts implements ResponseDefinitionTransformerV2 {
        @Override
        public String getName() {
            return "charts";
        }

        @Override
        public boolean applyGlobally() {
            return false;
        }

        @Override
        public ResponseDefinition transform(ServeEvent event) {
            History history =
                    charts.get(URI.create(event.getRequest().getUrl()).getPath().substring(CHART.length()));
            if (history == null) {
                return aResponse()
                        .withStatus(404)
                        .withBody(
                                "{\"chart\":{\"result\":null,\"error\":{\"code\":\"Not Found\",\"description\":\"No such symbol\"}}}")
                        .build();
            }
            Window asked = new Window(
                    LocalDate.ofEpochDay(Long.parseLong(
                                    event.getRequest().queryParameter("period1").firstValue())
                            / 86_400),
                    LocalDate.of(2100, 1, 1));
            return okJson(chart(history.map((field, series) -> series.within(asked))))
                    .build();
        }
    }

    public Mirror() {
        server.start();
        reset();
    }

    /** Forgets the stubs and requests, and keeps the histories. */
    public void reset() {
        server.resetAll();
        server.stubFor(WireMock.get(urlPathMatching(CHART + ".*"))
                .atPriority(9)
                .willReturn(aResponse().withTransformers("charts")));
        server.stubFor(
                WireMock.get(anyUrl()).atPriority(10).willReturn(aResponse().withStatus(404)));
    }

    /** Runs something before each reply to the paths that start in some way. */
    public void before(String path, Runnable hook) {
        hooks.put(path, hook);
    }

    public String url() {
        return "http://127.0.0.1:" + server.port();
    }

    public Mirror prices(String symbol, Series levels) {
        return history(new History(
                symbol, History.Kind.PRICE, Frequency.DAILY, "USD", Map.of(Field.VALUE, levels, Field.CLOSE, levels)));
    }

    public Mirror history(History history) {
        charts.put(history.id(), history);
        return this;
    }

    public Mirror reply(String pathPattern, ResponseDefinitionBuilder reply) {
        server.stubFor(WireMock.get(urlPathMatching(pathPattern)).willReturn(reply));
        return this;
    }

    public Mirror reply(String pathPattern, String body) {
        return reply(pathPattern, ok(body));
    }

    public Mirror reply(String pathPattern, byte[] body) {
        return reply(pathPattern, ok().withBody(body));
    }

    /** The requests whose path matches, oldest first. */
    public List<LoggedRequest> requests(String pathPattern) {
        return server.findAll(anyRequestedFor(urlPathMatching(pathPattern)));
    }

    public static String chart(History history) {
        Series values = history.values();
        Function<IntFunction<Object>, String> list = item -> IntStream.range(0, values.size())
                .mapToObj(item)
                .map(String::valueOf)
                .collect(Collectors.joining(",", "[", "]"));
        BiFunction<Field, String, String> events = (field, keys) -> {
            Series series = history.get(field);
            return IntStream.range(0, series.size())
                    .mapToObj(i -> "\"" + i + "\":{\"date\":" + stamp(series.day(i)) + "," + keys + ":"
                            + series.value(i) + "}")
                    .collect(Collectors.joining(",", "{", "}"));
        };
        return """
                {"chart":{"result":[{"meta":{"currency":"%s","exchangeTimezoneName":"America/New_York","dataGranularity":"1d"},"timestamp":%s,
                "events":{"dividends":%s,"splits":%s},"indicators":{"quote":[{"volume":%s,"close":%s}],"adjclose":[{"adjclose":%s}]}}],"error":null}}""".formatted(
                        history.currency(),
                        list.apply(i -> stamp(values.day(i))),
                        events.apply(Field.DIVIDEND, "\"amount\""),
                        events.apply(Field.SPLIT, "\"denominator\":1,\"numerator\""),
                        history.get(Field.VOLUME).isEmpty() ? "[]" : list.apply(history.get(Field.VOLUME)::value),
                        list.apply(history.get(Field.CLOSE)::value),
                        list.apply(values::value));
    }

    private static long stamp(int day) {
        return day * 86_400L + 15 * 3600;
    }

    /** A loopback address on which nothing listens. */
    public static String closedPort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return "http://127.0.0.1:" + socket.getLocalPort();
        }
    }

    @Override
    public void close() {
        server.stop();
    }
}
