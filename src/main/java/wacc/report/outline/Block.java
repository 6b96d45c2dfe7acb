package wacc.report.outline;

import java.util.List;
import wacc.diagnostic.Health;
import wacc.grid.Grid;
import wacc.study.Results;
import wacc.text.Phrase;

/** A piece of a document. It says what is shown, and a {@link Renderer} decides how. */
public sealed interface Block {
    /** One format. A new kind of block is a new method here, so that no format can overlook it. */
    interface Renderer<R> {
        R paragraph(Paragraph paragraph);

        R bullets(Bullets bullets);

        R prose(Prose prose);

        R table(Tabular table);

        R chart(Chart chart);

        R cards(Cards cards);

        R group(Group group);

        R whatIf(WhatIfForm form);
    }

    <R> R drawnBy(Renderer<R> renderer);

    /** How much of the reader's attention some text asks for. */
    enum Tone {
        PLAIN,
        SMALL,
        STATE,
        FLAGGED,
        NOTICE
    }

    /** An empty one is not drawn. */
    record Paragraph(Tone tone, Phrase text) implements Block {
        @Override
        public <R> R drawnBy(Renderer<R> renderer) {
            return renderer.paragraph(this);
        }
    }

    /** An author's own words, in Markdown. */
    record Prose(Phrase markdown) implements Block {
        @Override
        public <R> R drawnBy(Renderer<R> renderer) {
            return renderer.prose(this);
        }
    }

    /** Each item is drawn as a sentence. A list without any is not drawn. */
    record Bullets(Tone tone, List<Phrase> items) implements Block {
        @Override
        public <R> R drawnBy(Renderer<R> renderer) {
            return renderer.bullets(this);
        }
    }

    /**
     * A table. Its cells are plain values, {@link Styled} ones, or a {@link Plot.Bar}.
     *
     * @param caption for a format that numbers its tables; if empty, the heading above it serves
     */
    record Tabular(Shape shape, Grid grid, Phrase caption) implements Block {
        public Tabular(Shape shape, Grid grid) {
            this(shape, grid, Phrase.NONE);
        }

        public Tabular titled(Phrase title) {
            return new Tabular(shape, grid, title);
        }
        /** What its rows are, so that a narrow page can fold it. */
        public enum Shape {
            PLAIN,
            WIDE,
            STACK,
            GRID,
            INDEX
        }

        @Override
        public <R> R drawnBy(Renderer<R> renderer) {
            return renderer.table(this);
        }
    }

    /** The legend names the plot's colours in their order. */
    record Chart(Phrase caption, Plot plot, List<Phrase> legend) implements Block {
        @Override
        public <R> R drawnBy(Renderer<R> renderer) {
            return renderer.chart(this);
        }
    }

    /** A headline figure with its name above and its basis beneath. */
    record Card(Phrase name, String figure, List<Phrase> lines) {}

    /** With {@code whatIf}, the figures are not the study's own. */
    record Cards(List<Card> cards, boolean whatIf) implements Block {
        @Override
        public <R> R drawnBy(Renderer<R> renderer) {
            return renderer.cards(this);
        }
    }

    record Group(Kind kind, Phrase heading, List<Block> blocks) implements Block {
        /** A format that cannot fold draws {@code OPEN} and {@code FOLDED} as parts. */
        public enum Kind {
            SECTION,
            PART,
            /** A section that starts a page. */
            ANNEX,
            /** A part on a study's only case. */
            CASE,
            OPEN,
            FOLDED,
            TILES
        }

        @Override
        public <R> R drawnBy(Renderer<R> renderer) {
            return renderer.group(this);
        }
    }

    /** Lets a reader change inputs and peers. A format without scripts leaves it out. {@code reference} is what a
     * command calls the study, and {@code savedBeside} says that the study is in a folder beside the document. */
    record WhatIfForm(Results results, String reference, boolean savedBeside) implements Block {
        @Override
        public <R> R drawnBy(Renderer<R> renderer) {
            return renderer.whatIf(this);
        }
    }

    static Block text(Phrase text) {
        return new Paragraph(Tone.PLAIN, text);
    }

    static Block small(Phrase text) {
        return new Paragraph(Tone.SMALL, text);
    }

    /** A result's health, flagged if the reader must heed it. */
    static Block health(Health health) {
        return new Paragraph(health.compareTo(Health.CAUTION) >= 0 ? Tone.FLAGGED : Tone.STATE, health.explained());
    }

    static Block notices(List<Phrase> items) {
        return new Bullets(Tone.NOTICE, items);
    }

    static Block part(Phrase heading, List<Block> blocks) {
        return new Group(Group.Kind.PART, heading, blocks);
    }

    static Tabular table(Grid grid) {
        return new Tabular(Tabular.Shape.PLAIN, grid);
    }

    static Block section(Phrase heading, List<Block> blocks) {
        return new Group(Group.Kind.SECTION, heading, blocks);
    }
}
