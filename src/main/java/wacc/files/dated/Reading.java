package wacc.files.dated;

import java.util.List;
import wacc.series.History;

/**
 * The series in one file.
 *
 * @param description which column, date format and frequency were read
 */
public record Reading(List<History> histories, String description, List<String> warnings) {}
