package wacc.cache;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * How the requests for one series have gone.
 *
 * @param failing whether the latest one failed
 * @param foundNothing whether the last failure was an answer with no values
 * @param held whether a history is held back until someone accepts it
 */
public record Attempts(
        String series,
        Optional<Instant> lastSuccess,
        Optional<Instant> lastFailure,
        Phrase error,
        boolean failing,
        boolean foundNothing,
        boolean held) {
    static final String SELECT = "SELECT *, series IN (SELECT series FROM held) AS is_held FROM fetch_log";

    public static Attempts none(String series) {
        return new Attempts(series, Optional.empty(), Optional.empty(), Phrase.NONE, false, false, false);
    }

    /** A row of {@link #SELECT}. A cache of schema 1 or 2 has its failures in English alone. */
    static Attempts read(ResultSet row) throws SQLException {
        boolean translated = row.getMetaData().getColumnCount() > 6;
        Map<String, String> translations = (translated ? row.getString("translations") : "")
                .lines()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toMap(line -> line[0], line -> line[1]));
        return new Attempts(
                row.getString("series"),
                Optional.ofNullable(row.getObject("last_success", Instant.class)),
                Optional.ofNullable(row.getObject("last_failure", Instant.class)),
                Phrase.translated(row.getString("last_error"), translations),
                row.getBoolean("failing"),
                translated && row.getBoolean("found_nothing"),
                row.getBoolean("is_held"));
    }

    /** A line for each language: its code, a space, and the words. */
    static String translations(Phrase error) {
        return error.inEveryLanguage().entrySet().stream()
                .map(words -> words.getKey() + " " + Words.printable(words.getValue()))
                .collect(Collectors.joining("\n"));
    }

    /** Whether the latest request succeeded, on that day in UTC. */
    public boolean succeededOn(LocalDate day) {
        return !failing && isOn(lastSuccess, day);
    }

    /** Whether the latest request was answered, on that day in UTC, but with no values. */
    public boolean foundNothingOn(LocalDate day) {
        return failing && foundNothing && isOn(lastFailure, day);
    }

    private static boolean isOn(Optional<Instant> instant, LocalDate day) {
        return instant.filter(when -> LocalDate.ofInstant(when, ZoneOffset.UTC).equals(day))
                .isPresent();
    }
}
