package wacc.grid;

import java.io.PrintWriter;
import java.util.List;
import wacc.text.Language;

/** The forms in which a table reaches standard output. */
public enum Format {
    TABLE,
    CSV,
    JSON;

    public GridWriter open(PrintWriter out, List<Column> columns, Language language) {
        return switch (this) {
            case TABLE -> new TableWriter(out, columns, language);
            case CSV -> new CsvWriter(out, columns, language);
            case JSON -> new JsonWriter(out, columns, language);
        };
    }
}
