package wacc.files.dated;

import java.util.List;
import wacc.diagnostic.Diagnostic;
import wacc.series.History;
import wacc.text.Phrase;

/**
 * The series in one file.
 *
 * @param description which column, date format and frequency were read
 */
public record Reading(List<History> histories, Phrase description, List<Diagnostic> warnings) {}
