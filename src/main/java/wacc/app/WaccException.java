package wacc.app;

import java.util.List;
import org.jspecify.annotations.Nullable;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Health;
import wacc.text.Language;

/** A call on {@link Wacc} that has no result. The message is what the command would have said. */
public final class WaccException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean badInput;
    private final transient List<Message> messages;

    WaccException(List<Message> messages, Health health, @Nullable Throwable cause) {
        super(String.join("\n", Message.texts(messages)), cause);
        this.messages = List.copyOf(messages);
        badInput = health == Health.BAD_INPUT;
    }

    WaccException(Diagnostic diagnostic, Language language) {
        this(List.of(Message.of(diagnostic, language)), diagnostic.code().health(), null);
    }

    /** The warnings that came before the failure, and then its errors. Those about an input give its file, line and key. */
    public List<Message> messages() {
        return messages;
    }

    /** True for a wrong option or a bad file, where a command exits 2. False where the data gives no result, or the cache or the disk fails, and a command exits 1. */
    public boolean isBadInput() {
        return badInput;
    }
}
