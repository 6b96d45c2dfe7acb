package wacc.study.input;

import java.util.List;
import java.util.stream.Stream;
import wacc.calendar.Window;
import wacc.checks.Rulings;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.text.Phrase;

/** Reads the key {@code data}: the analyst's last word on the checks. */
final class DataKeys {
    private DataKeys() {}

    static Rulings read(Node data) {
        data.allow("keep", "drop", "exclude", "repairs", "plausible");
        return new Rulings(
                ruled(data.entriesOf("keep")),
                ruled(data.entriesOf("drop")),
                data.find("exclude").map(DataKeys::spans).orElse(List.of()),
                !data.has("repairs") || data.flag("repairs"));
    }

    /** A name that matches nothing is harmless, since the doubt that it was meant to settle then stands. */
    static List<String> plausible(Node data) {
        return data.itemsOf("plausible").stream().map(Node::text).toList();
    }

    /** Notes each symbol that the case has no use for. Exchange rates are known only once the prices are. */
    static void checkSymbols(Node data, List<String> series, KeyUsage keyUsage) {
        Stream.of("keep", "drop")
                .flatMap(key -> data.find(key).stream())
                .flatMap(all -> all.entries().stream())
                .forEach(symbol -> keyUsage.note(
                        symbol,
                        symbol.key().endsWith("=X") || series.stream().anyMatch(symbol.key()::equalsIgnoreCase),
                        Phrase.of("rulings.unused", symbol.key())));
    }

    private static List<Rulings.Ruled> ruled(List<Node> symbols) {
        return symbols.stream()
                .flatMap(symbol -> spans(symbol).stream().map(span -> new Rulings.Ruled(symbol.key(), span)))
                .toList();
    }

    private static List<Window> spans(Node node) {
        return node.items().stream()
                .map(item -> Rulings.span(item.text())
                        .orElseThrow(() ->
                                item.error("expected.is-not", InputException.quote(item.text()), Rulings.SPAN_EXAMPLE)))
                .toList();
    }
}
