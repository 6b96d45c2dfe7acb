package wacc.fetch;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.stubbing.Scenario;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.fetch.http.FetchException;
import wacc.fetch.http.Proxies;
import wacc.files.Config;
import wacc.testing.Cli;
import wacc.testing.Mirror;
import wacc.testing.Simulated;

class HttpTest {
    private final Mirror mirror = new Mirror().prices("X", Simulated.of(1, 2));

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        mirror.close();
    }

    private Sources sources(String yaml) {
        new Cli(folder).write("config/sources.yaml", yaml);
        return new Sources(
                new SourceSettings(new Config(folder.resolve("config"))),
                Optional.of(mirror.url()),
                Map.of(),
                Clock.systemUTC());
    }

    private long gap() {
        return mirror.requests(".*").get(1).getLoggedDate().toInstant().toEpochMilli()
                - mirror.requests(".*").get(0).getLoggedDate().toInstant().toEpochMilli();
    }

    @Test
    void aRefusalIsRetriedNoSoonerThanAsked() {
        mirror.server.stubFor(WireMock.get(anyUrl())
                .inScenario("busy")
                .whenScenarioStateIs(Scenario.STARTED)
                .willSetStateTo("free")
                .willReturn(aResponse().withStatus(429).withHeader("Retry-After", "1")));
        try (Sources sources = sources("http: {backoff_seconds: 0.001}")) {
            assertThat(sources.fetch("X", Optional.empty()).values().size()).isEqualTo(2);
        }
        assertThat(gap()).isGreaterThanOrEqualTo(1000);
    }

    @Test
    void retriesAreBoundedAndAHostThatStaysDownIsGivenUp() {
        mirror.reply(".*", aResponse().withStatus(503));
        try (Sources sources =
                sources("{http: {backoff_seconds: 0.001}, sources: {yahoo: {requests_per_second: 1000}}}")) {
            for (int i = 0; i < 10; i++) {
                assertThatThrownBy(() -> sources.fetch("X", Optional.empty())).hasMessageContaining("HTTP 503");
            }
        }
        assertThat(mirror.requests(".*")).hasSize(9);
    }

    @ParameterizedTest
    @CsvSource({"404,0", "429,86400"})
    void whatCannotSucceedSoonIsNotRetried(int status, String wait) {
        mirror.reply(".*", aResponse().withStatus(status).withHeader("Retry-After", wait));
        try (Sources sources = sources("{}")) {
            assertThatThrownBy(() -> sources.fetch("X", Optional.empty())).hasMessageContaining("HTTP " + status);
        }
        assertThat(mirror.requests(".*")).hasSize(1);
    }

    @Test
    void aHostsPaceIsKept() {
        long start = System.nanoTime();
        try (Sources sources = sources("sources: {yahoo: {requests_per_second: 2}}")) {
            for (int i = 0; i < 3; i++) {
                sources.fetch("X", Optional.empty());
            }
        }
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }

    @Test
    void aReplyThatSwellsPastTheLimitIsRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(new byte[2 << 20]);
        }
        mirror.reply(".*", ok().withHeader("Content-Encoding", "gzip").withBody(packed.toByteArray()));
        try (Sources sources = sources("http: {reply_limit_megabytes: 1}")) {
            assertThatThrownBy(() -> sources.fetch("X", Optional.empty()))
                    .hasMessageContaining("over the limit of 1 MB");
        }
    }

    @Test
    void aRedirectStaysOnTheMirror() throws IOException {
        mirror.reply(
                ".*/OLD",
                aResponse()
                        .withStatus(302)
                        .withHeader("Location", Mirror.closedPort() + "/v8/finance/chart/X?period1=0"));
        try (Sources sources = sources("{}")) {
            assertThat(sources.fetch("OLD", Optional.empty()).values().size()).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "https://data.example.org/x,true",
        "https://example.com/x,false",
        "https://a.example.com/x,false",
        "https://notexample.com/x,true",
        "http://127.0.0.1:8765/x,false"
    })
    void theProxyServesHttpsHostsThatAreNotExempt(String url, boolean proxied) {
        Proxies proxies =
                new Proxies(Map.of("https_proxy", "user:word@127.0.0.1:3128", "NO_PROXY", "localhost, .example.com"));
        assertThat(proxies.select(URI.create(url)))
                .containsExactly(
                        proxied
                                ? new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved("127.0.0.1", 3128))
                                : Proxy.NO_PROXY);
        assertThat(proxies.credentials()).contains("Basic dXNlcjp3b3Jk");
    }

    @Test
    void onlyFailuresInARowGiveAHostUp() {
        mirror.reply(".*/BAD", aResponse().withStatus(503));
        try (Sources sources = sources("{http: {attempts: 1}, sources: {yahoo: {requests_per_second: 1000}}}")) {
            for (int round = 0; round < 3; round++) {
                for (int failure = 0; failure < 2; failure++) {
                    assertThatThrownBy(() -> sources.fetch("BAD", Optional.empty()))
                            .hasMessage("HTTP 503");
                }
                assertThat(sources.fetch("X", Optional.empty()).values().size()).isEqualTo(2);
            }
        }
    }

    @Test
    void aHandshakeThatIsDroppedIsTriedAgain() throws IOException, InterruptedException {
        AtomicInteger connections = new AtomicInteger();
        Thread dropping;
        try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            dropping = new Thread(() -> {
                while (!server.isClosed()) {
                    try (Socket socket = server.accept()) {
                        connections.addAndGet(socket.getInputStream().read(new byte[4096]) > 0 ? 1 : 0);
                    } catch (IOException closed) {
                        return;
                    }
                }
            });
            dropping.start();
            new Cli(folder);
            try (Sources sources = new Sources(
                    new SourceSettings(new Config(folder.resolve("config"))),
                    Optional.of("https://127.0.0.1:" + server.getLocalPort()),
                    Map.of(),
                    Clock.systemUTC())) {
                assertThatThrownBy(() -> sources.fetch("X", Optional.empty()))
                        .isInstanceOf(FetchException.class)
                        .hasMessageNotContaining("certificate");
            }
        }
        dropping.join();
        assertThat(connections.get()).isGreaterThanOrEqualTo(3);
    }

    @Test
    void javasOwnProxyServesWhereTheEnvironmentNamesNone() {
        System.setProperty("https.proxyHost", "127.0.0.1");
        System.setProperty("https.proxyPort", "3129");
        try {
            assertThat(new Proxies(Map.of()).select(URI.create("https://data.example.org/x")))
                    .containsExactly(new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved("127.0.0.1", 3129)));
        } finally {
            System.clearProperty("https.proxyHost");
            System.clearProperty("https.proxyPort");
        }
    }

    @Test
    void yahoosRefusalBlamesNoSymbol() {
        mirror.reply(".*", aResponse().withStatus(429).withHeader("Retry-After", "86400"));
        assertThat(new Cli(folder)
                        .mirror(mirror.url())
                        .run("beta", "A", "--market", "X")
                        .exits(1)
                        .err())
                .contains("wait an hour", "another source");
    }
}
