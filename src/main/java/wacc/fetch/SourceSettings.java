package wacc.fetch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wacc.files.Config;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.series.Frequency;
import wacc.series.SecondSource;
import wacc.text.Phrase;

/** {@code sources.yaml}: the shipped file with the user's laid over it. */
public final class SourceSettings {
    /** Any other exchange's symbol has a suffix, and an index or a currency has a sign. */
    private static final Pattern US_LISTING = Pattern.compile("(debt:|shares:)?([A-Z]{1,5}(-[A-Z])?)");

    private final HttpPolicy policy;
    private final Map<String, Endpoint> endpoints = new HashMap<>();
    private final Map<String, SecondSource> seconds = new HashMap<>();

    public SourceSettings(Config config) {
        List<Node> files =
                config.copies("sources.yaml").stream().map(Yaml::read).toList();
        Node root =
                files.stream().reduce((own, shipped) -> shipped.overlaid(own)).orElseThrow();
        root.allow("http", "sources", "second_sources");
        policy = HttpPolicy.of(root.get("http"));
        List<String> names = files.get(files.size() - 1).get("sources").entries().stream()
                .map(Node::key)
                .toList();
        root.get("sources").allow(names);
        names.forEach(
                name -> endpoints.put(name, new Endpoint(root.get("sources").get(name))));
        for (Node second : root.find("second_sources").map(Node::entries).orElse(List.of())) {
            second.allow("series", "frequency", "note");
            seconds.put(
                    second.key(),
                    new SecondSource(
                            second.get("series").text(),
                            second.choice("frequency", Frequency.DAILY),
                            second.phrase("note")));
        }
    }

    public Optional<SecondSource> second(String series) {
        Matcher listing = US_LISTING.matcher(series);
        if (!seconds.containsKey(series) && listing.matches()) {
            return Optional.of(new SecondSource(
                    (listing.group(1) == null ? "tiingo:" : "sec-") + series, Frequency.DAILY, Phrase.NONE));
        }
        return Optional.ofNullable(seconds.get(series));
    }

    HttpPolicy policy() {
        return policy;
    }

    Endpoint endpoint(String source) {
        return Objects.requireNonNull(endpoints.get(source));
    }
}
