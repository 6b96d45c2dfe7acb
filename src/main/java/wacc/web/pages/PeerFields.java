package wacc.web.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import wacc.app.FindFirms;
import wacc.diagnostic.Failure;
import wacc.series.History;
import wacc.study.Terms;
import wacc.text.Phrase;
import wacc.text.Words;
import wacc.web.FormField;
import wacc.web.Visit;
import wacc.workbench.Entries;
import wacc.workbench.OwnSeries;

/** The fields by which peers are found and described, which several forms share. */
final class PeerFields {
    static final String FIRM = "firm";

    private static final int MOST_OWN = 10;

    private PeerFields() {}

    /** The firms that the search field asks for, among the user's own prices and at the source. Where there are none, the field says why. */
    static List<Map<String, String>> matches(Visit visit, Entries entries) {
        String words = entries.text(FIRM);
        if (words.isEmpty()) {
            return List.of();
        }
        Map<String, String> found = new LinkedHashMap<>();
        OwnSeries.named(visit.desk(), History.Kind.PRICE).stream()
                .filter(symbol -> Words.fold(symbol).contains(Words.fold(words)))
                .limit(MOST_OWN)
                .forEach(symbol -> found.put(symbol, Phrase.of("web.own-prices").in(visit.language())));
        try {
            visit.desk()
                    .fetch(
                            visit.language(),
                            List.of(),
                            notice -> {},
                            new FindFirms(words, Optional.empty(), List.of(), Optional.empty(), Optional.empty()))
                    .rows()
                    .forEach(row -> found.putIfAbsent(
                            row.get(0).toString(),
                            row.stream()
                                    .skip(1)
                                    .map(Object::toString)
                                    .filter(cell -> !cell.isEmpty())
                                    .collect(Collectors.joining(" · "))));
        } catch (Failure e) {
            if (found.isEmpty()) {
                entries.refuse(FIRM, e.reason());
            }
        }
        return found.entrySet().stream()
                .map(firm -> Map.of("symbol", firm.getKey(), "words", firm.getValue()))
                .toList();
    }

    static FormField search(Entries entries) {
        return FormField.text(entries, FIRM, Phrase.of("web.firm"), Phrase.of("web.firm-help"));
    }

    /** For what a table of peers may leave out. */
    static List<FormField> defaults(Entries entries) {
        return List.of(
                FormField.text(entries, "market", Phrase.of("column.index"), Phrase.of("web.market-help")),
                FormField.figure(entries, "peer-gearing", Terms.DEBT_TO_EQUITY, Phrase.of("web.peer-gearing-help")),
                FormField.figure(entries, "peer-tax", Terms.PEER_TAX_RATE, Phrase.of("web.peer-tax-help")));
    }
}
