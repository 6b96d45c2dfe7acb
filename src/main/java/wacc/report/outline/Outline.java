package wacc.report.outline;

import java.util.List;
import wacc.text.Phrase;

/** A whole document. */
public record Outline(Phrase title, Phrase subtitle, List<Block> blocks) {}
