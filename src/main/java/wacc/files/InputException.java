package wacc.files;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Failure;
import wacc.diagnostic.Place;
import wacc.text.Phrase;

/** Wrong usage or a bad input. Its diagnostic has the file, the line and the key, where they are known. */
public final class InputException extends Failure {
    private static final long serialVersionUID = 1;

    /** What a file leaves open: the option that settles it, by its name without the dashes, and the values that it could have. */
    public record Ambiguity(String option, List<String> answers) {}

    private transient Optional<Ambiguity> ambiguity = Optional.empty();

    public InputException(Diagnostic diagnostic) {
        super(diagnostic, true);
    }

    /** Marks this error as one that the user settles by choosing, so that a form can offer the choices. */
    public InputException settledBy(String option, List<String> answers) {
        ambiguity = Optional.of(new Ambiguity(option, List.copyOf(answers)));
        return this;
    }

    public Optional<Ambiguity> ambiguity() {
        return ambiguity;
    }

    public InputException(Phrase message) {
        this(Code.BAD_INPUT.of(message));
    }

    public InputException(String key, Object... arguments) {
        this(Phrase.of(key, arguments));
    }

    public InputException(Place place, Phrase cause) {
        this(Code.BAD_INPUT.of(cause).at(place));
    }

    public InputException(Place place, String key, Object... arguments) {
        this(place, Phrase.of(key, arguments));
    }

    /** The cause of a failure to read or write. Only the system's own account of a rare one is not translated. */
    public static Phrase describe(Exception failure) {
        if (failure instanceof Failure known) {
            return known.reason();
        }
        if (failure instanceof NoSuchFileException) {
            return Phrase.of("file.absent");
        }
        if (failure instanceof AccessDeniedException) {
            return Phrase.of("file.denied");
        }
        if (failure instanceof FileAlreadyExistsException) {
            return Phrase.of("file.not-a-folder", String.valueOf(failure.getMessage()));
        }
        return Phrase.same(String.valueOf(failure.getMessage()));
    }

    /** A cell's text for a message, cut short and on one line. */
    public static String quote(String text) {
        String line = text.replaceAll("\\p{Cntrl}+", " ");
        return "\"" + (line.length() > 60 ? line.substring(0, 60) + "..." : line) + "\"";
    }
}
