package wacc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wacc.text.Phrase;

/** Lets in only the browser of whoever started the server, and only from the workbench's own pages. */
public final class Guard {
    public static final String HOST = "127.0.0.1";

    private static final String POLICY =
            "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src data:; form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

    private final String key;

    public Guard() {
        byte[] secret = new byte[20];
        new SecureRandom().nextBytes(secret);
        key = HexFormat.of().formatHex(secret);
    }

    public String address(int port) {
        return "http://" + HOST + ":" + port + "/?key=" + key;
    }

    /** Throws a {@link Refusal} unless a request may be answered. */
    public void admit(Context request, int port) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "private, no-cache");
        // Another site can point a name of its own at this address.
        String host = String.valueOf(request.header("Host")).toLowerCase(Locale.ROOT);
        boolean ownHost = Stream.of(HOST, "localhost")
                .anyMatch(name -> host.equals(name + ":" + port) || (port == 80 && host.equals(name)));
        String origin = request.header("Origin");
        // A page on another port of this machine is sent the cookie too, and its images and links have no origin.
        boolean foreign = Set.of("same-site", "cross-site").contains(String.valueOf(request.header("Sec-Fetch-Site")));
        boolean hasKey = isKey(request.queryParam("key"));
        if (!ownHost || (origin != null && !origin.equals("http://" + host)) || (foreign && !hasKey)) {
            throw new Refusal(403, Phrase.of("web.foreign"));
        }
        // A browser keeps one set of cookies for all ports, so two workbenches need a name each.
        String cookie = "wacc-" + port;
        if (hasKey) {
            request.res().addHeader("Set-Cookie", cookie + "=" + key + "; Path=/; HttpOnly; SameSite=Strict");
        } else if (!isKey(request.cookie(cookie))) {
            throw new Refusal(401, Phrase.of("web.no-key"));
        }
    }

    private boolean isKey(@Nullable String given) {
        return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), key.getBytes(UTF_8));
    }
}
