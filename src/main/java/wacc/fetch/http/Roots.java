package wacc.fetch.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.text.Phrase;

/**
 * The certificates that {@code SSL_CERT_FILE} names, to be trusted beside Java's own. A company's proxy signs every
 * site with one of its own.
 *
 * @param fault why the file cannot be used; empty if it can, or if none is named
 */
public record Roots(List<Certificate> extra, Phrase fault) {
    public static final String VARIABLE = "SSL_CERT_FILE";

    private static final Pattern BLOCK = Pattern.compile("-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----");

    /** A file that is of no use stops nothing, since other programs read the variable too. */
    public static Roots of(Map<String, String> environment) {
        String file = environment.getOrDefault(VARIABLE, "").strip();
        List<Certificate> found = new ArrayList<>();
        try {
            String text = file.isEmpty() ? "" : Content.of(Path.of(file)).text(Limits.PACKED_FILE);
            for (Matcher block = BLOCK.matcher(text); block.find(); ) {
                found.add(CertificateFactory.getInstance("X.509")
                        .generateCertificate(
                                new ByteArrayInputStream(block.group().getBytes(UTF_8))));
            }
            return new Roots(
                    List.copyOf(found),
                    found.isEmpty() && !file.isEmpty() ? Phrase.of("certificate.none", file) : Phrase.NONE);
        } catch (InputException | InvalidPathException e) {
            return new Roots(List.of(), InputException.describe(e));
        } catch (GeneralSecurityException e) {
            return new Roots(List.copyOf(found), Phrase.of("certificate.damaged", file));
        }
    }

    void addTo(OkHttpClient.Builder client) {
        List<Certificate> system = stored("Windows-ROOT");
        if (extra.isEmpty() && system.isEmpty()) {
            return;
        }
        try {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate root : Stream.concat(
                            Stream.of(trusting(null).getAcceptedIssuers()),
                            Stream.concat(extra.stream(), system.stream()))
                    .toList()) {
                store.setCertificateEntry("root-" + store.size(), root);
            }
            X509TrustManager trust = trusting(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, new TrustManager[] {trust}, null);
            client.sslSocketFactory(context.getSocketFactory(), trust);
        } catch (GeneralSecurityException | IOException e) {
            throw new InputException("certificate.unusable", VARIABLE, InputException.describe(e));
        }
    }

    /** The roots in one of the system's stores, where a company puts its proxy's. Java does not look there of itself. */
    private static List<Certificate> stored(String type) {
        try {
            KeyStore store = KeyStore.getInstance(type);
            store.load(null, null);
            List<Certificate> roots = new ArrayList<>();
            for (String alias : Collections.list(store.aliases())) {
                Optional.ofNullable(store.getCertificate(alias)).ifPresent(roots::add);
            }
            return roots;
        } catch (GeneralSecurityException | IOException e) {
            // Only Windows has that store.
            return List.of();
        }
    }

    private static X509TrustManager trusting(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return (X509TrustManager) factory.getTrustManagers()[0];
    }

    /** What to do about a certificate that is not trusted. */
    public Phrase remedy() {
        return Phrase.of(
                "certificate.untrusted",
                VARIABLE,
                !fault.isEmpty()
                        ? Phrase.of("certificate.but", fault)
                        : extra.isEmpty() ? "" : Phrase.of("certificate.lacking"));
    }
}
