package wacc.fetch.http;

import dev.failsafe.Failsafe;
import dev.failsafe.FailsafeException;
import dev.failsafe.RateLimiter;
import dev.failsafe.RetryPolicy;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;
import okhttp3.HttpUrl;
import wacc.text.Phrase;

/** The manners of one run: bounded retries, a pace for each host, and giving up on a host that is down. */
public final class Http {
    private static final Duration OWN_BACKOFF = Duration.ofNanos(-1);

    private final boolean patient;
    private final Transport transport;
    private final Map<String, Host> hosts = new ConcurrentHashMap<>();

    /** One thread serves each host, so this needs no lock. */
    private static final class Host {
        final RateLimiter<Reply> pace;
        /** Several series share one reply, or its failure. */
        final Map<HttpUrl, Supplier<Reply>> recent = new LinkedHashMap<>();

        Optional<FetchException> down = Optional.empty();
        int failures;
        /** After a refusal, no request goes before this reading of {@link System#nanoTime}. */
        long resume = System.nanoTime();

        Host(Duration interval) {
            pace = RateLimiter.<Reply>smoothBuilder(interval).build();
        }
    }

    /** Unless it is {@code patient}, each request is made once. */
    public Http(Transport transport, boolean patient) {
        this.patient = patient;
        this.transport = transport;
    }

    public Reply get(Endpoint endpoint, HttpUrl url) {
        return get(endpoint, url, Map.of());
    }

    public Reply get(Endpoint endpoint, HttpUrl url, Map<String, String> headers) {
        Host host = host(endpoint, url);
        return host.recent
                .computeIfAbsent(url, key -> outcome(host, endpoint, url, headers))
                .get();
    }

    /** For a reply that serves one series alone, and so is not kept. */
    public Reply getOnce(Endpoint endpoint, HttpUrl url, Map<String, String> headers) {
        return attempt(host(endpoint, url), endpoint, url, headers);
    }

    private Host host(Endpoint endpoint, HttpUrl url) {
        return hosts.computeIfAbsent(url.host(), name -> new Host(endpoint.pace()));
    }

    private Supplier<Reply> outcome(Host host, Endpoint endpoint, HttpUrl url, Map<String, String> headers) {
        try {
            Reply reply = attempt(host, endpoint, url, headers);
            return () -> reply;
        } catch (FetchException e) {
            return () -> {
                throw e;
            };
        }
    }

    private Reply attempt(Host host, Endpoint endpoint, HttpUrl url, Map<String, String> headers) {
        HttpPolicy policy = patient ? endpoint.policy() : endpoint.policy().once();
        if (host.down.isPresent()) {
            throw host.down.get();
        }
        String name = transport.target(url).host();
        Phrase failure;
        FetchException.Reason reason;
        try {
            Reply reply = Failsafe.with(retries(policy)).get(() -> {
                TimeUnit.NANOSECONDS.sleep(host.resume - System.nanoTime());
                host.pace.acquirePermit();
                return transport.send(policy, url, headers);
            });
            if (!reply.isTransient() && !reply.isRefusal()) {
                host.failures = 0;
                return reply;
            }
            reason = FetchException.Reason.of(reply.status());
            if (asksTooMuch(policy, reply)) {
                long most = policy.longestWait().toSeconds();
                throw giveUp(
                        host,
                        reason,
                        name,
                        Phrase.of("outage.long-wait", reply.status(), most),
                        Phrase.of("outages.long-wait", reply.status(), most));
            }
            failure = after(reply.isTransient() ? policy.attempts() : 1, Phrase.of("http.status", reply.status(), ""));
            if (reply.status() == 429) {
                // The pause is the whole host's, and goes on doubling from one series to the next.
                Duration doubled =
                        policy.backoff().multipliedBy(1L << Math.min(10, policy.attempts() - 1 + host.failures));
                host.resume = System.nanoTime()
                        + reply.retryAfter()
                                .orElse(Collections.min(List.of(doubled, policy.longestWait())))
                                .toNanos();
            }
        } catch (FailsafeException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            reason = isUntrusted(cause)
                    ? FetchException.Reason.CERTIFICATE
                    : isUnreachable(cause)
                            ? FetchException.Reason.NO_CONNECTION
                            : cause instanceof InterruptedIOException
                                    ? FetchException.Reason.TIMED_OUT
                                    : FetchException.Reason.UNEXPECTED_REPLY;
            if (isHopeless(policy, cause)) {
                throw giveUp(
                        host,
                        reason,
                        name,
                        Phrase.of("outage.unreachable", describe(cause)),
                        Phrase.of("outages.unreachable", describe(cause)));
            }
            failure = after(policy.attempts(), describe(cause));
        }
        if (++host.failures >= policy.failuresBeforeGivingUp()) {
            throw giveUp(
                    host,
                    reason,
                    name,
                    Phrase.of("outage.given-up", host.failures, failure),
                    Phrase.of("outages.given-up", host.failures, failure));
        }
        throw new FetchException(reason, failure);
    }

    private static Phrase after(int attempts, Phrase failure) {
        return attempts > 1 ? Phrase.of("http.after-attempts", failure, attempts) : failure;
    }

    private static RetryPolicy<Reply> retries(HttpPolicy policy) {
        return RetryPolicy.<Reply>builder()
                .handleIf((reply, failure) -> failure != null
                        ? failure instanceof IOException && !isHopeless(policy, failure)
                        : reply.isTransient() && !asksTooMuch(policy, reply))
                .withMaxAttempts(policy.attempts())
                .withBackoff(policy.backoff(), policy.backoff().multipliedBy(64))
                .withJitter(0.2)
                // A quarter more than was asked for, so that the jitter never makes it less.
                .withDelayFn(context -> Optional.ofNullable(context.getLastResult())
                        .flatMap(Reply::retryAfter)
                        .map(wait -> wait.multipliedBy(5).dividedBy(4))
                        .orElse(OWN_BACKOFF))
                .build();
    }

    private static boolean asksTooMuch(HttpPolicy policy, Reply reply) {
        return reply.retryAfter()
                .filter(wait -> wait.compareTo(policy.longestWait()) > 0)
                .isPresent();
    }

    private static FetchException giveUp(
            Host host, FetchException.Reason reason, String name, Phrase ofOne, Phrase ofSeveral) {
        host.down = Optional.of(new FetchException(reason, new FetchException.Outage(name, ofOne, ofSeveral)));
        return host.down.get();
    }

    private static boolean isHopeless(HttpPolicy policy, Throwable failure) {
        return isUnreachable(failure) || (policy.giveUpOnTimeout() && failure instanceof InterruptedIOException);
    }

    /** A handshake that is only dropped is no certificate's fault, and is tried again. */
    private static boolean isUntrusted(Throwable failure) {
        return failure instanceof SSLHandshakeException
                && Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                        .anyMatch(cause -> cause instanceof java.security.cert.CertificateException);
    }

    /** These are not retried, so that a run without a network ends in seconds. The JDK and OkHttp have no type for the last four, so their own words are all there is to go by. */
    private static boolean isUnreachable(Throwable failure) {
        String message = String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT);
        return failure instanceof UnknownHostException
                || failure instanceof ConnectException
                || failure instanceof NoRouteToHostException
                || isUntrusted(failure)
                || failure instanceof SSLPeerUnverifiedException
                || message.contains("unreachable")
                || message.contains("connect timed out")
                || message.contains("for connect")
                || message.contains("authenticate with proxy");
    }

    private Phrase describe(Throwable failure) {
        if (isUntrusted(failure)) {
            return transport.roots().remedy();
        }
        if (failure instanceof UnknownHostException) {
            return Phrase.of("http.no-address");
        }
        if (failure instanceof ConnectException) {
            return Phrase.of("http.no-connection");
        }
        return failure instanceof InterruptedIOException
                ? Phrase.of("http.timed-out")
                : Phrase.same(String.valueOf(failure.getMessage()));
    }
}
