package wacc.fetch.http;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;
import wacc.files.Limits;

/** One attempt at one request, with its redirects. */
public final class Transport {
    private static final int REDIRECTS = 5;

    private final Map<String, String> environment;
    private final Optional<HttpUrl> mirror;
    private final Proxies proxies;
    private @Nullable OkHttpClient client;

    public Transport(Optional<HttpUrl> mirror, Map<String, String> environment) {
        this.mirror = mirror;
        this.environment = environment;
        proxies = new Proxies(environment);
    }

    /** Made at the first request, since it takes a third of a second that a warm cache need not pay. */
    private synchronized OkHttpClient client() {
        if (client == null) {
            client = newClient();
        }
        return client;
    }

    private OkHttpClient newClient() {
        OkHttpClient.Builder builder = new OkHttpClient.Builder();
        roots().addTo(builder);
        return builder.followRedirects(false)
                .proxySelector(proxies)
                .proxyAuthenticator((route, response) -> proxies.credentials()
                        .filter(secret -> response.request().header("Proxy-Authorization") == null)
                        .map(secret -> response.request()
                                .newBuilder()
                                .header("Proxy-Authorization", secret)
                                .build())
                        .orElse(null))
                // OkHttp would repeat a 503 with "Retry-After: 0" by itself, outside the count of attempts.
                .addNetworkInterceptor(chain -> {
                    Response response = chain.proceed(chain.request());
                    return "0".equals(response.header("Retry-After"))
                            ? response.newBuilder().removeHeader("Retry-After").build()
                            : response;
                })
                .build();
    }

    /** Where a request really goes. */
    public HttpUrl target(HttpUrl url) {
        return mirror.map(base -> url.newBuilder()
                        .scheme(base.scheme())
                        .host(base.host())
                        .port(base.port())
                        .build())
                .orElse(url);
    }

    Roots roots() {
        return Roots.of(environment);
    }

    Reply send(HttpPolicy policy, HttpUrl first, Map<String, String> headers) throws IOException {
        OkHttpClient timed = client().newBuilder()
                .connectTimeout(policy.connect())
                .readTimeout(policy.read())
                .writeTimeout(policy.read())
                .callTimeout(policy.call())
                .build();
        HttpUrl url = first;
        for (int hop = 0; hop <= REDIRECTS; hop++) {
            Request.Builder request = new Request.Builder().url(target(url)).header("User-Agent", policy.userAgent());
            // A key or a contact address goes only to the host that it is meant for.
            if (url.host().equals(first.host()) && url.port() == first.port()) {
                headers.forEach(request::header);
            }
            try (Response response = timed.newCall(request.build()).execute()) {
                HttpUrl next = response.isRedirect()
                        ? url.resolve(Objects.requireNonNullElse(response.header("Location"), ""))
                        : null;
                if (next == null) {
                    return read(policy, response);
                }
                url = next;
            }
        }
        throw new FetchException("http.redirects", REDIRECTS);
    }

    private static Reply read(HttpPolicy policy, Response response) throws IOException {
        // Counted after any decompression, so a small reply cannot swell past the limit.
        if (response.body().source().request(policy.replyLimit() + 1)) {
            throw new FetchException("reply.too-large", policy.replyLimit() / Limits.MEGABYTE);
        }
        String wait =
                Objects.requireNonNullElse(response.header("Retry-After"), "").strip();
        Optional<Duration> retryAfter = wait.matches("\\d{1,15}")
                ? Optional.of(Duration.ofSeconds(Long.parseLong(wait)))
                : Optional.ofNullable(response.headers().getInstant("Retry-After"))
                        .map(when -> Duration.between(Instant.now(), when))
                        .filter(left -> !left.isNegative());
        return new Reply(response.code(), response.body().bytes(), retryAfter);
    }

    public synchronized void close() {
        if (client != null) {
            client.dispatcher().executorService().shutdown();
            client.connectionPool().evictAll();
        }
    }
}
