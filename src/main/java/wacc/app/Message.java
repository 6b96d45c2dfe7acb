package wacc.app;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import wacc.calendar.Window;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Health;
import wacc.diagnostic.Place;
import wacc.text.Language;
import wacc.text.Words;

/**
 * One thing that a call found wrong or worth knowing. A part that does not apply is empty.
 *
 * @param code its kind, such as {@code stale}, {@code doubt} or {@code bad-input}. Later versions may add kinds
 * @param severity {@code routine}, {@code warning}, {@code error} or {@code advice}
 * @param first with {@code last}, the days that it touches
 * @param file with {@code sheet}, {@code line} and {@code key}, the place of a wrong input. The key is a study's key or a table's heading
 * @param text all of it in words, in the chosen language
 */
public record Message(
        String code,
        String severity,
        List<String> subjects,
        Optional<LocalDate> first,
        Optional<LocalDate> last,
        Optional<String> file,
        Optional<String> sheet,
        Optional<Integer> line,
        Optional<String> key,
        String text) {
    static Message of(Diagnostic found, Language language) {
        Function<Function<Place, String>, Optional<String>> part =
                field -> found.place().map(field).filter(text -> !text.isEmpty());
        return new Message(
                Words.of(found.code()),
                Words.of(found.severity()),
                found.subjects().stream().map(subject -> subject.in(language)).toList(),
                found.span().map(Window::first),
                found.span().map(Window::last),
                part.apply(Place::file),
                part.apply(Place::sheet),
                found.place().map(Place::line).filter(line -> line > 0),
                part.apply(Place::key),
                found.text().in(language));
    }

    /** The verdict on a result that a program made itself, and of which it said only whether it is flawed. */
    static String health(boolean flawed) {
        return Words.of(flawed ? Health.IN_DOUBT : Health.OK);
    }

    static List<String> texts(List<Message> messages) {
        return messages.stream().map(Message::text).toList();
    }
}
