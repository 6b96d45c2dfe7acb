package wacc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page of the workbench. Every name and value in it is encoded, so a user's text stays text. */
public record Address(String path, Map<String, String> query) {
    public static final Address HOME = new Address("/", Map.of());

    public static Address of(String... segments) {
        return new Address("", Map.of()).and(segments);
    }

    /** A page beneath this one. */
    public Address and(String... segments) {
        return new Address(
                path
                        + Stream.of(segments)
                                .map(segment -> "/" + encoded(segment))
                                .collect(Collectors.joining()),
                query);
    }

    /** An empty value takes the parameter away. */
    public Address with(String name, String value) {
        return with(Map.of(name, value));
    }

    public Address with(Map<String, String> parameters) {
        Map<String, String> all = new TreeMap<>(query);
        all.putAll(parameters);
        all.values().removeIf(String::isEmpty);
        return new Address(path, all);
    }

    public static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    @Override
    public String toString() {
        return path
                + (query.isEmpty()
                        ? ""
                        : query.entrySet().stream()
                                .map(entry -> encoded(entry.getKey()) + "=" + encoded(entry.getValue()))
                                .collect(Collectors.joining("&", "?", "")));
    }
}
