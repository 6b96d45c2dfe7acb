package wacc.files.dated;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;
import wacc.text.Words;

/** What vendors call their columns. The words are in {@code headings.properties}. */
final class Headings {
    /** What a column holds. */
    enum Role {
        DATE,
        SYMBOL,
        ADJUSTED,
        CLOSE,
        LAST,
        PRICE,
        RETURN,
        DIVIDEND,
        SPLIT,
        VOLUME,
        CURRENCY,
        OPEN,
        HIGH,
        LOW,
        OTHER,
        UNKNOWN;

        boolean isPrice() {
            return this == ADJUSTED || this == CLOSE || this == LAST || this == PRICE;
        }
    }

    private static final Pattern BRACKETS = Pattern.compile("\\s*[(\\[][^)\\]]*[)\\]]");
    private static final Map<Role, Pattern> ENGLISH = load(true);

    /** Compiled only for a heading that is not English. */
    private static final class Others {
        static final Map<Role, Pattern> WORDS = load(false);
    }

    private Headings() {}

    private static Map<Role, Pattern> load(boolean english) {
        Properties entries = new Properties();
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(Headings.class.getResourceAsStream("headings.properties")), UTF_8)) {
            entries.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException("headings.properties cannot be read", e);
        }
        entries.keySet().removeIf(key -> key.toString().endsWith(".en") != english);
        Map<Role, String> joined = new EnumMap<>(Role.class);
        entries.forEach((key, words) -> joined.merge(
                Words.find(Role.class, key.toString().split("\\.", -1)[0]).orElseThrow(),
                words.toString(),
                (some, more) -> some + "|" + more));
        Map<Role, Pattern> patterns = new EnumMap<>(Role.class);
        joined.forEach((role, words) -> patterns.put(role, Pattern.compile(Words.unstroked(Words.fold(words)))));
        return patterns;
    }

    static boolean is(Role role, String heading) {
        return role(heading) == role;
    }

    /** The role of a heading as it stands, or else less any unit in brackets. */
    static Role role(String heading) {

        Role whole = find(heading);
        return whole != Role.UNKNOWN ? whole : find(BRACKETS.matcher(heading).replaceAll(""));
    }

    private static Role find(String heading) {
        String letters = Words.letters(heading);
        Role english = find(letters, ENGLISH);
        return english != Role.UNKNOWN || letters.isEmpty() ? english : find(letters, Others.WORDS);
    }

    private static Role find(String letters, Map<Role, Pattern> patterns) {
        for (Map.Entry<Role, Pattern> words : patterns.entrySet()) {
            if (words.getValue().matcher(letters).matches()) {
                return words.getKey();
            }
        }
        return Role.UNKNOWN;
    }
}
