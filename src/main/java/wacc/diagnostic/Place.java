package wacc.diagnostic;

import java.nio.file.Path;
import wacc.text.Phrase;

/**
 * Where something stands in a user's file. A part that is not known is empty, or 0 for the line.
 *
 * @param file empty for a server's reply
 * @param key the YAML key, or the heading of the table's column
 */
public record Place(String file, String sheet, int line, String key) {
    public static Place of(String file) {
        return new Place(file, "", 0, "");
    }

    public static Place of(Path file) {
        return of(file.toString());
    }

    public Place at(int newLine) {
        return new Place(file, sheet, newLine, key);
    }

    public Place under(String newKey) {
        return new Place(file, sheet, line, newKey);
    }

    public Phrase phrase() {
        Phrase whole = file.isEmpty() ? Phrase.of("place.reply") : Phrase.same(file);
        Phrase part = sheet.isEmpty() ? whole : Phrase.of("place.sheet", whole, sheet);
        return line == 0 ? part : Phrase.of("place.line", part, line);
    }
}
