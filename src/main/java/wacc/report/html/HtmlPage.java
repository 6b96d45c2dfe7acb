package wacc.report.html;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.report.outline.Block;
import wacc.report.outline.Outline;
import wacc.report.outline.Plot;
import wacc.report.outline.Styled;
import wacc.text.Language;
import wacc.text.Markdown;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * Draws an outline as a self-contained HTML page. All text passes through the templates, which escape it.
 *
 * @param wording what is done to every phrase and number before it is shown
 */
public record HtmlPage(Language language, UnaryOperator<Phrase> wording)
        implements Block.Renderer<Map<String, Object>> {
    private static final int FEWEST_IN_CONTENTS = 4;
    private static final Mustache TEMPLATE = new DefaultMustacheFactory("wacc/report").compile("page.mustache");

    /** Rows are indented by rules of the style sheet, since a content security policy forbids a style on an element. */
    private static final int DEEPEST = 30;

    public HtmlPage(Language language) {
        this(language, phrase -> phrase);
    }

    /** What the style sheet's template needs. */
    public static Map<String, Object> styles() {
        return Map.of(
                "colours",
                        IntStream.range(0, Plot.PALETTE.size())
                                .mapToObj(at -> Map.of("at", at, "hex", Plot.PALETTE.get(at)))
                                .toList(),
                "depths", IntStream.rangeClosed(1, DEEPEST).boxed().toList());
    }

    public String say(Phrase phrase) {
        return wording.apply(phrase).in(language);
    }

    private String number(String text) {
        return say(Phrase.same(text));
    }

    public String of(Outline outline) {
        StringWriter html = new StringWriter();
        TEMPLATE.execute(
                html,
                Map.of(
                        "lang",
                        language.code(),
                        "title",
                        outline.title().in(language),
                        "subtitle",
                        outline.subtitle().in(language),
                        "styles",
                        styles(),
                        "links",
                        outline.links().stream()
                                .map(link -> Map.of("words", link.text().in(language), "address", link.address()))
                                .toList(),
                        "contents",
                        contents(outline),
                        "blocks",
                        drawn(outline.blocks())));
        return html.toString();
    }

    /** A link to each section, on a page that has enough of them to get lost in. */
    public List<Map<String, String>> contents(Outline outline) {
        List<Map<String, String>> entries = outline.blocks().stream()
                .flatMap(block -> block instanceof Block.Group group && group.kind() == Block.Group.Kind.SECTION
                        ? Stream.of(Map.of("words", group.heading().in(language), "id", anchor(group.heading())))
                        : block instanceof Block.WhatIfForm
                                ? Stream.of(Map.of(
                                        "words",
                                        Phrase.of("ask.heading").in(language),
                                        "id",
                                        "what-if",
                                        "hidden",
                                        "hidden"))
                                : Stream.empty())
                .toList();
        return entries.size() < FEWEST_IN_CONTENTS ? List.of() : entries;
    }

    /** It is the same in every language, so that a shared link holds. */
    private static String anchor(Phrase heading) {
        return heading.english().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }

    /** Some blocks as the template of a block takes them. */
    public List<Map<String, Object>> drawn(List<Block> blocks) {
        return blocks.stream().map(block -> block.drawnBy(this)).toList();
    }

    /** Each block under its kind alone. The template looks outward for a key that is missing, so all are given. */
    private static Map<String, Object> view(String kind, Map<String, ?> fields) {
        Map<String, Object> view = new HashMap<>();
        Stream.of("text", "prose", "list", "table", "chart", "cards", "group", "ask")
                .forEach(other -> view.put(other, false));
        view.put(kind, fields);
        return view;
    }

    /** The style sheet's classes are named as the outline's constants are. */
    private static String style(Enum<?> constant) {
        return constant.name().equals("PLAIN") ? "" : Words.of(constant);
    }

    @Override
    public Map<String, Object> paragraph(Block.Paragraph paragraph) {
        return view("text", Map.of("style", style(paragraph.tone()), "words", say(paragraph.text())));
    }

    @Override
    public Map<String, Object> prose(Block.Prose prose) {
        return view("prose", Map.of("html", Markdown.html(prose.markdown().in(language))));
    }

    @Override
    public Map<String, Object> bullets(Block.Bullets bullets) {
        return view(
                "list",
                Map.of(
                        "style",
                        style(bullets.tone()),
                        "any",
                        !bullets.items().isEmpty(),
                        "items",
                        bullets.items().stream()
                                .map(item -> Words.sentence(say(item)))
                                .toList()));
    }

    @Override
    public Map<String, Object> table(Block.Tabular table) {
        List<Column> columns = table.grid().columns();
        return view(
                "table",
                Map.of(
                        "style",
                        style(table.shape()),
                        "headings",
                        columns.stream()
                                .map(column -> Map.of("words", say(column.label()), "style", alignment(column)))
                                .toList(),
                        "rows",
                        table.grid().rows().stream()
                                .map(row -> Map.of(
                                        "cells",
                                        IntStream.range(0, row.size())
                                                .mapToObj(at -> cell(columns.get(at), Grid.unwrap(row.get(at))))
                                                .toList()))
                                .toList()));
    }

    private Map<String, Object> cell(Column column, Object value) {
        if (value instanceof Plot.Bar bar) {
            return Map.of("words", "", "style", "bar", "indented", false, "link", "", "svg", Svg.of(bar));
        }
        Styled cell = value instanceof Styled styled
                ? styled
                : new Styled(value, value instanceof LocalDate ? Styled.Style.UNBROKEN : Styled.Style.PLAIN);
        return Map.of(
                "words",
                Grid.unwrap(cell.content()) instanceof Phrase phrase
                        ? say(phrase)
                        : number(column.show(cell.content(), language)),
                "style",
                (alignment(column) + " " + style(cell.style())).strip(),
                "indent",
                Math.min(DEEPEST, cell.indent()),
                "indented",
                cell.indent() > 0,
                "link",
                cell.link(),
                "svg",
                "");
    }

    private static String alignment(Column column) {
        return column.style() == Column.Style.TEXT ? "" : "number";
    }

    @Override
    public Map<String, Object> chart(Block.Chart chart) {
        List<Phrase> legend = Plot.legend(chart.legend());
        return view(
                "chart",
                Map.of(
                        "caption",
                        say(chart.caption()),
                        "svg",
                        Svg.of(chart.plot(), this::number),
                        "legend",
                        IntStream.range(0, legend.size())
                                .mapToObj(at -> Map.of("words", say(legend.get(at)), "colour", at))
                                .toList()));
    }

    @Override
    public Map<String, Object> cards(Block.Cards cards) {
        return view(
                "cards",
                Map.of(
                        "style",
                        (cards.cards().size() > 2 ? "many" : "") + (cards.whatIf() ? " supposed" : ""),
                        "items",
                        cards.cards().stream().map(this::card).toList()));
    }

    private Map<String, Object> card(Block.Card card) {
        return Map.of(
                "name",
                card.name().in(language),
                "figure",
                number(card.figure()),
                "lines",
                card.lines().stream()
                        .filter(line -> !line.isEmpty())
                        .map(line -> say(line))
                        .toList());
    }

    @Override
    public Map<String, Object> group(Block.Group group) {
        Map<String, Object> fields =
                new HashMap<>(Map.of("heading", say(group.heading()), "blocks", drawn(group.blocks())));
        Stream.of(Block.Group.Kind.values()).forEach(kind -> fields.put(Words.of(kind), kind == group.kind()));
        fields.put("id", anchor(group.heading()));
        fields.put("section", group.kind() == Block.Group.Kind.SECTION || group.kind() == Block.Group.Kind.ANNEX);
        fields.put("part", group.kind() == Block.Group.Kind.PART || group.kind() == Block.Group.Kind.CASE);
        fields.put("fold", group.kind() == Block.Group.Kind.OPEN || group.kind() == Block.Group.Kind.FOLDED);
        return view("group", fields);
    }

    @Override
    public Map<String, Object> whatIf(Block.WhatIfForm form) {
        return view("ask", WhatIfSection.fields(form, language));
    }
}
