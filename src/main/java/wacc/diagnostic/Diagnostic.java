package wacc.diagnostic;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wacc.calendar.Window;
import wacc.text.Phrase;

/**
 * One thing that is wrong or worth knowing. It becomes words only when it is shown, in the reader's language. {@link Code#of} makes one.
 *
 * @param subjects the series, peers or inputs that it is about
 * @param span the days that it touches
 * @param message a key and its arguments, without the place
 * @param cause what it has in common with others of its code, so that a summary can give them one line
 * @param owner the study or asset whose result it qualifies, where a command has several; else empty
 */
public record Diagnostic(
        Code code,
        Severity severity,
        List<Phrase> subjects,
        Optional<Window> span,
        Optional<Place> place,
        Phrase message,
        Phrase cause,
        String owner) {
    public Diagnostic about(String subject) {
        return about(List.of(Phrase.same(subject)));
    }

    public Diagnostic about(List<Phrase> names) {
        return new Diagnostic(code, severity, names, span, place, message, cause, owner);
    }

    public Diagnostic over(Window days) {
        return over(Optional.of(days));
    }

    public Diagnostic over(Optional<Window> days) {
        return new Diagnostic(code, severity, subjects, days, place, message, cause, owner);
    }

    public Diagnostic at(Place where) {
        return new Diagnostic(code, severity, subjects, span, Optional.of(where), message, cause, owner);
    }

    public Diagnostic causedBy(Phrase shared) {
        return new Diagnostic(code, severity, subjects, span, place, message, shared, owner);
    }

    /** The same matter in other words. Its cause stays. */
    public Diagnostic saying(Phrase words) {
        return new Diagnostic(code, severity, subjects, span, place, words, cause, owner);
    }

    public Diagnostic with(Severity other) {
        return new Diagnostic(code, other, subjects, span, place, message, cause, owner);
    }

    public Diagnostic as(Code other) {
        return new Diagnostic(other, severity, subjects, span, place, message, cause, owner);
    }

    /** As a diagnostic of one study or asset among several. One that names it already needs no label. */
    public Diagnostic ownedBy(String name) {
        boolean named = place.map(where -> where.file().equals(name)).orElse(false)
                || subjects.equals(List.of(Phrase.same(name)));
        return named ? this : new Diagnostic(code, severity, subjects, span, place, message, cause, name);
    }

    public boolean is(Code other) {
        return code == other;
    }

    /** The span of a diagnostic that is known to have one. */
    public Window days() {
        return span.orElseThrow();
    }

    /** The whole of it in words: its owner, its place and its message. */
    public Phrase text() {
        Phrase placed = place.isEmpty()
                ? message
                : Phrase.of("text.labelled", place.get().phrase(), message);
        return owner.isEmpty() ? placed : Phrase.of("text.labelled", owner, placed);
    }

    @Override
    public String toString() {
        return text().english();
    }

    // A record's own two methods take longer to link than a small beta takes to compute.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that
                && code == that.code
                && message.equals(that.message)
                && owner.equals(that.owner)
                && place.equals(that.place)
                && span.equals(that.span);
    }

    @Override
    public int hashCode() {
        return 31 * message.hashCode() + owner.hashCode();
    }
}
