package wacc.fetch;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wacc.calendar.Frequency;
import wacc.collect.Lists;
import wacc.fetch.http.Endpoint;
import wacc.fetch.http.HttpPolicy;
import wacc.files.Config;
import wacc.files.Countries;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.series.SecondSource;
import wacc.series.SeriesId;
import wacc.text.Phrase;

/** {@code sources.yaml}: the shipped file with the user's laid over it. */
public final class SourceSettings {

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
        Node shippedFile = Lists.last(files);
        Optional<Node> ownFile = Optional.of(files.get(0)).filter(any -> files.size() > 1);
        List<String> names =
                shippedFile.get("sources").entries().stream().map(Node::key).toList();
        root.get("sources").allow(names);
        names.forEach(name ->
                endpoints.put(name, new Endpoint(root.get("sources").get(name), policy(name, shippedFile, ownFile))));
        for (Node second : root.entriesOf("second_sources")) {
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
        return Optional.ofNullable(seconds.get(series))
                .or(() -> Descriptor.of(SeriesId.of(series))
                        .flatMap(source -> source.second(series))
                        .map(name -> new SecondSource(name, Frequency.DAILY, Phrase.NONE, "", false, true)));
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
