package wacc.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.files.InputException;
import wacc.files.dated.DateText;
import wacc.files.yaml.Node;
import wacc.grid.Grid;
import wacc.report.outline.Block;
import wacc.text.Phrase;
import wacc.web.Address;
import wacc.web.FormField;
import wacc.web.Said;
import wacc.web.Visit;
import wacc.workbench.Entries;
import wacc.workbench.OwnSeries;
import wacc.workbench.Uploads;

/** Takes a user's files or pasted cells, and lists the series that have been brought so. */
final class DataPage {
    private DataPage() {}

    /** The fields that name the draft and the case whose peers a table is to replace. */
    static Map<String, String> target(Entries entries) {
        return Stream.of("for", "scenario", "sector").collect(Collectors.toMap(name -> name, entries::text));
    }

    static List<Map<String, String>> hidden(Map<String, String> fields) {
        return new TreeMap<>(fields)
                .entrySet().stream()
                        .filter(field -> !field.getValue().isEmpty())
                        .map(field -> Map.of("name", field.getKey(), "value", field.getValue()))
                        .toList();
    }

    static void show(Visit visit) {
        Entries entries = visit.entries();
        List<OwnSeries> own = OwnSeries.all(visit.desk());
        visit.show(
                "data",
                Phrase.of("web.menu-data"),
                Node.map(
                        "hidden", hidden(target(entries)),
                        "forDraft", entries.given("for").isPresent(),
                        "limits", Uploads.limits(),
                        "most", Uploads.MOST_BYTES,
                        "fileError", entries.faultIn("files"),
                        "cells", FormField.area(entries, "cells", Phrase.of("web.cells"), Phrase.of("web.cells-help")),
                        "anyOwn", !own.isEmpty(),
                        "own",
                                visit.drawn(List.of(Block.table(Grid.of(own)
                                        .text(
                                                "column.series",
                                                series -> series.version().series())
                                        .text("column.holds", series -> Phrase.naming("series-kind", series.kind()))
                                        .text(
                                                "column.frequency",
                                                series -> Phrase.naming(
                                                        "frequency",
                                                        series.version().frequency()))
                                        .text(
                                                "column.from",
                                                series ->
                                                        series.version().span().first())
                                        .text(
                                                "column.to",
                                                series ->
                                                        series.version().span().last())
                                        .grid())))));
    }

    static void receive(Visit visit) {
        List<Map.Entry<String, byte[]>> files = new ArrayList<>(visit.files());
        Entries entries = visit.entries();
        // A leading tab is an empty cell, so the text is not stripped.
        entries.given("cells")
                .ifPresent(any -> files.add(Map.entry(
                        loneHeading(entries.text("cells"))
                                        .orElse(Phrase.of("web.pasted").in(visit.language())) + ".tsv",
                        entries.all().getOrDefault("cells", "").getBytes(UTF_8))));
        try {
            visit.go(Address.of("data", visit.desk().uploads().keep(files)).with(target(entries)));
        } catch (InputException e) {
            visit.go(Address.of("data").with(target(entries)), Said.of(Map.of("files", e.reason())));
        }
    }

    /** The heading of the one column of values beside some dates, which names that series. */
    private static Optional<String> loneHeading(String cells) {
        List<String[]> rows =
                cells.lines().limit(2).map(line -> line.split("\t", -1)).toList();
        return rows.size() == 2
                        && rows.get(0).length == 2
                        && DateText.read(rows.get(1)[0].strip()).isPresent()
                ? Optional.of(rows.get(0)[1]
                                .replaceAll("\\(?%\\)?|[/\\\\]", " ")
                                .strip())
                        .filter(heading -> heading.codePoints().anyMatch(Character::isLetter))
                : Optional.empty();
    }
}
