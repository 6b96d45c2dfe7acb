package wacc.fetch;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wacc.fetch.http.Endpoint;
import wacc.fetch.http.HttpPolicy;
import wacc.files.Config;
import wacc.files.Countries;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.series.Frequency;
import wacc.series.SecondSource;
import wacc.text.Phrase;

/** {@code sources.yaml}: the shipped file with the user's laid over it. */
public final class SourceSettings {
    /** Any other exchange's symbol has a suffix, and an index or a currency has a sign. */
    private static final Pattern US_LISTING = Pattern.compile("(debt:|shares:|cash:)?([A-Z]{1,5}(-[A-Z])?)");

    private final Map<String, Endpoint> endpoints = new LinkedHashMap<>();
    private final Map<String, SecondSource> seconds = new HashMap<>();

    private final Config config;
    private @Nullable Countries countries;

    public SourceSettings(Config config) {
        this.config = config;
        List<Node> files =
                config.copies("sources.yaml").stream().map(Yaml::read).toList();
        Node root =
                files.stream().reduce((own, shipped) -> shipped.overlaid(own)).orElseThrow();
        root.allow("http", "sources", "second_sources");
        Node shippedFile = files.get(files.size() - 1);
        Optional<Node> ownFile = Optional.of(files.get(0)).filter(any -> files.size() > 1);
        List<String> names =
                shippedFile.get("sources").entries().stream().map(Node::key).toList();
        root.get("sources").allow(names);
        names.forEach(name ->
                endpoints.put(name, new Endpoint(root.get("sources").get(name), policy(name, shippedFile, ownFile))));
        for (Node second : root.find("second_sources").map(Node::entries).orElse(List.of())) {
            second.allow("series", "frequency", "note", "currency", "inverse", "same_origin");
            seconds.put(
                    second.key(),
                    new SecondSource(
                            second.get("series").text(),
                            second.choice("frequency", Frequency.DAILY),
                            second.phrase("note"),
                            second.text("currency", ""),
                            second.flag("inverse"),
                            !second.flag("same_origin")));
        }
    }

    public synchronized Countries countries() {
        if (countries == null) {
            countries = new Countries(config);
        }
        return countries;
    }

    public Optional<SecondSource> second(String series) {
        Matcher listing = US_LISTING.matcher(series);
        if (!seconds.containsKey(series) && listing.matches()) {
            return Optional.of(new SecondSource(
                    (listing.group(1) == null ? "tiingo:" : "sec-") + series,
                    Frequency.DAILY,
                    Phrase.NONE,
                    "",
                    false,
                    true));
        }
        if (!seconds.containsKey(series) && series.matches("[A-Z]{6}=X")) {
            return Optional.of(
                    new SecondSource("ecb:" + series.substring(0, 6), Frequency.DAILY, Phrase.NONE, "", false, true));
        }
        return Optional.ofNullable(seconds.get(series));
    }

    /** What a user sets for all sources wins over what is shipped for one. A copy of a shipped value is no choice. */
    private static HttpPolicy policy(String source, Node shipped, Optional<Node> own) {
        Node usual = shipped.get("http");
        Function<Node, Optional<Node>> ofSource =
                file -> file.find("sources").flatMap(all -> all.find(source)).flatMap(entry -> entry.find("http"));
        Optional<Node> chosen = own.flatMap(file -> file.find("http"))
                .map(http -> http.withChildren(http.entries().stream()
                        .filter(key -> !key.scalar().equals(usual.text(key.key(), "")))
                        .toList()));
        return HttpPolicy.of(Stream.of(ofSource.apply(shipped), chosen, own.flatMap(ofSource))
                .flatMap(Optional::stream)
                .reduce(usual, Node::overlaid));
    }

    /** For each source, a small series by which to try it. */
    public List<String> probes() {
        return endpoints.values().stream()
                .flatMap(endpoint -> endpoint.node().find("probe").stream())
                .map(Node::text)
                .toList();
    }

    Endpoint endpoint(String source) {
        return Objects.requireNonNull(endpoints.get(source));
    }
}
