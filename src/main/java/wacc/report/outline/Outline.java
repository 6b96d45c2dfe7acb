package wacc.report.outline;

import java.util.List;
import wacc.text.Phrase;

/**
 * A whole document.
 *
 * @param links the files that go with it, for a format that can lead to them
 */
public record Outline(Phrase title, Phrase subtitle, List<Link> links, List<Block> blocks) {

    /** {@code address} is relative to the document. */
    public record Link(Phrase text, String address) {
        /** A file beside the document, under its own name. */
        public static Link toFile(String name) {
            return new Link(Phrase.same(name), name);
        }
    }

    public Outline(Phrase title, Phrase subtitle, List<Block> blocks) {
        this(title, subtitle, List.of(), blocks);
    }
}
