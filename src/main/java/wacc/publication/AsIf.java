package wacc.publication;

import java.time.DayOfWeek;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.beta.Recipe;
import wacc.calendar.Frequency;
import wacc.files.yaml.Node;
import wacc.text.Words;

/**
 * An erratum's account of how printed betas were really computed.
 *
 * @param within the furthest that a printed beta may be from the account's, and still follow from it
 * @param peers the ways of those peers that differ from the rest
 */
public record AsIf(double within, Way usual, Map<String, Way> peers) {
    private static final List<String> KEYS = List.of(
            "symbol",
            "market",
            "frequency",
            "years",
            "returns",
            "dividends",
            "stock_day",
            "index_day",
            "index_lag",
            "adjustment",
            "divisor",
            "days_later");

    /** A recipe, with the listing and the index where they are not the study's. */
    public record Way(Recipe recipe, Optional<String> symbol, Optional<String> market) {}

    static AsIf read(Node node) {
        node.allow(KEYS, "within", "peers");
        Map<String, Way> peers = new LinkedHashMap<>();
        for (Node peer : node.entriesOf("peers")) {
            peer.allow(KEYS);
            peers.put(peer.key(), way(node.overlaid(peer)));
        }
        return new AsIf(Cover.tolerance(node.get("within")), way(node), Collections.unmodifiableMap(peers));
    }

    private static Way way(Node node) {
        Recipe usual = Recipe.USUAL;
        Frequency frequency = node.find("frequency")
                .flatMap(word -> Words.find(Frequency.class, word.oneOf(List.of("daily", "weekly", "monthly"))))
                .orElse(usual.frequency());
        Function<String, DayOfWeek> day = key -> node.find(key)
                .map(word -> {
                    if (frequency != Frequency.WEEKLY) {
                        throw word.error("erratum.weekly-only", key);
                    }
                    return DayOfWeek.valueOf(
                            word.oneOf(Words.all(DayOfWeek.class).subList(0, 5)).toUpperCase(Locale.ROOT));
                })
                .orElse(DayOfWeek.FRIDAY);

        return new Way(
                new Recipe(
                        frequency,
                        node.find("years")
                                .map(years -> (double) years.whole(1, 30))
                                .orElse(usual.years()),
                        node.choice("returns", usual.returns()),
                        !node.has("dividends") || node.flag("dividends"),
                        new Recipe.Timing(
                                day.apply("stock_day"),
                                day.apply("index_day"),
                                node.find("index_lag")
                                        .map(lag -> switch (lag.oneOf(List.of("earlier", "later", "none"))) {
                                            case "earlier" -> -1;
                                            case "later" -> 1;
                                            default -> 0;
                                        })
                                        .orElse(0)),
                        node.chooses("adjustment", "none", "blume"),
                        node.chooses("divisor", "same", "mixed"),
                        node.find("days_later").map(days -> days.whole(0, 366)).orElse(0)),
                node.find("symbol").map(Node::text),
                node.find("market").map(Node::text));
    }

    public Way of(String peer) {
        return peers.getOrDefault(peer, usual);
    }

    /** Those that it names in place of the study's. */
    Stream<String> series() {
        return Stream.concat(Stream.of(usual), peers.values().stream())
                .flatMap(way -> Stream.concat(way.symbol.stream(), way.market.stream()));
    }
}
