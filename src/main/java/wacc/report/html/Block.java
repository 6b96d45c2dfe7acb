package wacc.report.html;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.text.Language;
import wacc.text.Phrase;

/** A piece of a page, which gives the template its fields once the language is known. */
interface Block {
    Map<String, Object> view(Language language);

    /** Each block under its kind alone: the template looks outward for a key that is missing, so all are given. */
    static Map<String, Object> of(String kind, Map<String, ?> fields) {
        Map<String, Object> view = new HashMap<>();
        Stream.of("text", "list", "table", "chart", "cards", "group", "ask").forEach(other -> view.put(other, false));
        view.put(kind, fields);
        return view;
    }

    static List<Map<String, Object>> view(List<Block> blocks, Language language) {
        return blocks.stream().map(block -> block.view(language)).toList();
    }

    static Block text(String style, Phrase text) {
        return language -> of("text", Map.of("style", style, "words", text.in(language)));
    }

    static Block list(String style, List<Phrase> items) {
        return language -> of(
                "list",
                Map.of(
                        "style",
                        style,
                        "any",
                        !items.isEmpty(),
                        "items",
                        items.stream().map(item -> sentence(item.in(language))).toList()));
    }

    /** A remark as it stands alone. A symbol or a file name at its start keeps its case. */
    private static String sentence(String text) {
        String opened = text.matches("(?s)\\p{Ll}[\\p{Ll}-]*[ :;,] ?.*") && !text.matches("(?s)\\w+:\\S.*")
                ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1)
                : text;
        return opened.endsWith(".") ? opened : opened + ".";
    }

    /** A cell with more than text: a style, an indent, a link, or a drawing. */
    record Rich(Object content, String style, int indent, String link, String drawing) {
        static Rich styled(Object content, String style) {
            return new Rich(content, style, 0, "", "");
        }

        static Rich drawn(String svg) {
            return new Rich("", "bar", 0, "", svg);
        }
    }

    static Block table(String style, Grid grid) {
        return language -> of(
                "table",
                Map.of(
                        "style",
                        style,
                        "headings",
                        grid.columns().stream()
                                .map(column -> Map.of("words", column.label().in(language), "style", alignment(column)))
                                .toList(),
                        "rows",
                        grid.rows().stream()
                                .map(row -> Map.of(
                                        "cells",
                                        IntStream.range(0, row.size())
                                                .mapToObj(index -> {
                                                    Column column =
                                                            grid.columns().get(index);
                                                    Rich cell = row.get(index) instanceof Rich rich
                                                            ? rich
                                                            : Rich.styled(
                                                                    row.get(index),
                                                                    row.get(index) instanceof LocalDate ? "date" : "");
                                                    return Map.of(
                                                            "words",
                                                            column.show(cell.content, language),
                                                            "style",
                                                            (alignment(column) + " " + cell.style).strip(),
                                                            "indent",
                                                            cell.indent,
                                                            "indented",
                                                            cell.indent > 0,
                                                            "link",
                                                            cell.link,
                                                            "svg",
                                                            cell.drawing);
                                                })
                                                .toList()))
                                .toList()));
    }

    private static String alignment(Column column) {
        return column.style() == Column.Style.TEXT ? "" : "number";
    }

    static Block chart(Phrase caption, String svg, List<Phrase> legend) {
        return language -> of(
                "chart",
                Map.of(
                        "caption",
                        caption.in(language),
                        "svg",
                        svg,
                        "legend",
                        IntStream.range(0, legend.size())
                                .mapToObj(index -> Map.of(
                                        "words", legend.get(index).in(language), "colour", index % Chart.COLOURS))
                                .toList()));
    }

    /** A headline figure with its name above and its basis beneath. */
    record Card(Phrase name, String figure, List<Phrase> lines) {}

    static Block cards(List<Card> cards, boolean supposed) {
        return language -> of(
                "cards",
                Map.of(
                        "style",
                        (cards.size() > 2 ? "many" : "") + (supposed ? " supposed" : ""),
                        "items",
                        cards.stream()
                                .map(card -> Map.of(
                                        "name",
                                        card.name.in(language),
                                        "figure",
                                        card.figure,
                                        "lines",
                                        card.lines.stream()
                                                .filter(line -> !line.isEmpty())
                                                .map(line -> line.in(language))
                                                .toList()))
                                .toList()));
    }

    /** How blocks are held together. */
    enum Group {
        SECTION,
        PART,
        OPEN,
        FOLDED,
        TILES
    }

    static Block group(Group kind, Phrase heading, List<Block> blocks) {
        return language -> of(
                "group",
                Map.of(
                        "section",
                        kind == Group.SECTION,
                        "part",
                        kind == Group.PART,
                        "fold",
                        kind == Group.OPEN || kind == Group.FOLDED,
                        "open",
                        kind == Group.OPEN,
                        "tiles",
                        kind == Group.TILES,
                        "heading",
                        heading.in(language),
                        "blocks",
                        view(blocks, language)));
    }
}
