package wacc.fetch.http;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import wacc.files.InputException;

/** The proxy that {@code HTTPS_PROXY} names, or else the one that Java's own settings do, for the hosts that {@code NO_PROXY} does not. */
public final class Proxies extends ProxySelector {
    private final Optional<HttpUrl> proxy;
    private final List<String> exempt;

    public Proxies(Map<String, String> environment) {
        proxy = variable(environment, "HTTPS_PROXY").map(address -> {
            HttpUrl url = HttpUrl.parse(address.contains("://") ? address : "http://" + address);
            if (url == null) {
                // Not quoted: it may hold a password.
                throw new InputException("settings.proxy");
            }
            return url;
        });
        exempt = Arrays.stream(variable(environment, "NO_PROXY")
                        .orElse("")
                        .toLowerCase(Locale.ROOT)
                        .split("[,\\s]+"))
                .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    private static Optional<String> variable(Map<String, String> environment, String name) {
        return Stream.of(name, name.toLowerCase(Locale.ROOT))
                .map(key -> environment.getOrDefault(key, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    public Optional<String> credentials() {
        return proxy.filter(url -> !url.username().isEmpty())
                .map(url -> Credentials.basic(url.username(), url.password()));
    }

    @Override
    public List<Proxy> select(URI uri) {
        String host = String.valueOf(uri.getHost()).toLowerCase(Locale.ROOT);
        String withPort = host + ":" + (uri.getPort() < 0 ? 443 : uri.getPort());
        boolean exempted = exempt.stream()
                .anyMatch(entry -> entry.equals("*")
                        || Stream.of(host, withPort)
                                .anyMatch(name -> name.equals(entry) || name.endsWith("." + entry)));
        boolean direct = exempted || !"https".equals(uri.getScheme());
        if (proxy.isEmpty() && !exempted) {
            ProxySelector own = ProxySelector.getDefault();
            return own == null ? List.of(Proxy.NO_PROXY) : own.select(uri);
        }
        return List.of(proxy.filter(url -> !direct)
                .map(url -> new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(url.host(), url.port())))
                .orElse(Proxy.NO_PROXY));
    }

    @Override
    public void connectFailed(URI uri, SocketAddress address, IOException failure) {
        // There is no other proxy to try; the request reports the failure.
    }
}
