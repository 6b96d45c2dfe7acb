package wacc.report.docx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import wacc.files.Zips;
import wacc.grid.Grid;
import wacc.report.outline.Block;
import wacc.report.outline.Outline;
import wacc.report.outline.Plot;
import wacc.text.Language;
import wacc.text.Markdown;
import wacc.text.Phrase;
import wacc.text.Words;

/** Draws an outline as a Word document. Its first section stands before the table of contents. */
public final class WordDocument implements Block.Renderer<WordDocument> {
    private final WordBody body;
    private final List<WordBody.Entry> contents = new ArrayList<>();
    private Phrase heading = Phrase.NONE;
    private int sections;
    private int parts;
    private int depth;

    private WordDocument(WordBody body) {
        this.body = body;
    }

    /** The same outline gives the same bytes. */
    public static byte[] of(Outline outline, Language language, boolean decimalComma) {
        try (XWPFDocument file = new XWPFDocument()) {
            WordBody body =
                    new WordBody(file, language, decimalComma, outline.title().in(language));
            body.text("Title", outline.title());
            body.text("Subtitle", outline.subtitle());
            WordDocument document = new WordDocument(body);
            outline.blocks().get(0).drawnBy(document);
            XWPFParagraph place = body.text("TOCHeading", Phrase.of("document.contents"));
            place.setPageBreak(true);
            outline.blocks().stream().skip(1).forEach(block -> block.drawnBy(document));
            body.contents(place, document.contents);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            file.write(bytes);
            return undated(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The package with its parts in order and without the time of writing, and so each chart's workbook. */
    private static byte[] undated(byte[] zipped) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(zipped))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = in.readAllBytes();
                    entries.put(
                            entry.getName(),
                            entry.getName().endsWith(".xlsx")
                                    ? undated(part)
                                    : entry.getName().endsWith(".xml")
                                            ? Zips.withoutReturns(part, 0, part.length)
                                            : part);
                }
            }
        }
        return Zips.of(entries);
    }

    @Override
    public WordDocument paragraph(Block.Paragraph paragraph) {
        if (!paragraph.text().in(body.language).isEmpty()) {
            body.text(
                    switch (paragraph.tone()) {
                        case PLAIN -> "BodyText";
                        case SMALL, STATE -> "Note";
                        case FLAGGED, NOTICE -> "Notice";
                    },
                    paragraph.text());
        }
        return this;
    }

    @Override
    public WordDocument prose(Block.Prose prose) {
        new WordProse(body).write(Markdown.parse(prose.markdown().in(body.language)));
        return this;
    }

    @Override
    public WordDocument bullets(Block.Bullets bullets) {
        bullets.items()
                .forEach(item -> body.text(
                        bullets.tone() == Block.Tone.NOTICE ? "Notice" : "ListBullet",
                        Phrase.same(Words.sentence(body.say(item)))));
        return this;
    }

    /** A column of bars becomes a chart after the table, if the table has a caption to give it. */
    @Override
    public WordDocument table(Block.Tabular table) {
        Phrase caption = table.caption().isEmpty() ? heading : table.caption();
        body.caption(Phrase.of("document.table"), caption);
        WordTable.write(body, table.grid());
        Map<List<Object>, Plot.Bar> bars = new LinkedHashMap<>();
        table.grid()
                .rows()
                .forEach(row -> row.stream()
                        .map(Grid::unwrap)
                        .filter(Plot.Bar.class::isInstance)
                        .forEach(bar -> bars.put(row, (Plot.Bar) bar)));
        if (!bars.isEmpty() && !table.caption().isEmpty()) {
            body.caption(Phrase.of("document.figure"), caption);
            WordCharts.bars(
                    body,
                    bars.keySet().stream()
                            .map(row -> WordTable.words(table.grid().columns().get(0), row.get(0), body))
                            .toList(),
                    List.copyOf(bars.values()));
        }
        return this;
    }

    @Override
    public WordDocument chart(Block.Chart chart) {
        body.caption(Phrase.of("document.figure"), chart.caption());
        WordCharts.overTime(body, chart);
        return this;
    }

    @Override
    public WordDocument cards(Block.Cards cards) {
        for (Block.Card card : cards.cards()) {
            body.text("Result", Phrase.same(card.figure()));
            card.lines().stream().filter(line -> !line.isEmpty()).forEach(line -> body.text("Normal", line));
        }
        return this;
    }

    /** Tiles are for browsing, a chart or two for each peer, and are left to the page. */
    @Override
    public WordDocument group(Block.Group group) {
        if (group.kind() == Block.Group.Kind.TILES) {
            return this;
        }
        Phrase outer = heading;
        heading = group.heading();
        XWPFParagraph title = body.text("Heading" + Math.min(3, ++depth), heading);
        if (group.kind() == Block.Group.Kind.ANNEX) {
            title.setPageBreak(true);
        }
        if (depth == 1) {
            parts = 0;
        }
        if (depth <= 2) {
            contents.add(
                    body.marked(title, depth, depth == 1 ? Integer.toString(++sections) : sections + "." + ++parts));
        }
        group.blocks().forEach(block -> block.drawnBy(this));
        depth--;
        heading = outer;
        return this;
    }

    @Override
    public WordDocument whatIf(Block.WhatIfForm form) {
        return this;
    }
}
