package wacc.fetch.http;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import okhttp3.HttpUrl;
import wacc.files.yaml.Node;
import wacc.series.Unit;

/** One source's entry in {@code sources.yaml}. */
public record Endpoint(Node node, HttpPolicy policy) {
    private static final String LEVEL = "level";

    public Endpoint {
        node.allow(
                "name",
                "url",
                "tickers",
                "search",
                "earlier_ciks",
                "currency",
                "files",
                "requests_per_second",
                "variable",
                "units",
                "titles",
                "levels",
                "http",
                "probe",
                "class",
                "prefixes",
                "kind",
                "kinds",
                "published",
                "second",
                "keyed_twin",
                "names");
        Node rate = node.get("requests_per_second");
        if (rate.number().value() < 0.001 || rate.number().value() > 1e6) {
            throw rate.error("settings.pace");
        }
    }

    public String name() {
        return node.get("name").text();
    }

    public HttpUrl url() {
        return url("url");
    }

    public HttpUrl url(String key) {
        HttpUrl url = HttpUrl.parse(node.get(key).text());
        if (url == null) {
            throw node.get(key).error("settings.address", key);
        }
        return url;
    }

    public Duration pace() {
        return Duration.ofNanos(
                Math.round(1e9 / node.get("requests_per_second").number().value()));
    }

    /** The environment variable that holds the source's key or contact address, if it needs one. */
    public Optional<String> variable() {
        return node.find("variable").map(Node::text);
    }

    public boolean knows(String code) {
        return node.get("units").has(code.toUpperCase(Locale.ROOT));
    }

    /** The unit of a code's values; empty for an index level. */
    public Optional<Unit> unit(String code) {
        if (node.find("levels")
                .filter(levels ->
                        levels.items().stream().anyMatch(level -> level.text().equals(code)))
                .isPresent()) {
            return Optional.empty();
        }
        Node unit =
                node.get("units").find(code).orElseThrow(() -> new FetchException("fetch.no-unit", code, node.key()));
        return unit.text().equals(LEVEL) ? Optional.empty() : Optional.of(unit.choice(Unit.class));
    }
}
