package wacc.fetch.http;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import wacc.diagnostic.Code;
import wacc.diagnostic.Failure;
import wacc.text.Phrase;

/** A series that could not be fetched. It fails that series alone. */
public final class FetchException extends Failure {
    private static final long serialVersionUID = 1;

    /** Why a fetch failed, as far as that decides what to do about it. */
    public enum Reason {
        CERTIFICATE,
        NO_CONNECTION,
        TOO_MANY_REQUESTS,
        REFUSED,
        SERVER_DOWN,
        TIMED_OUT,
        NO_VALUES,
        UNEXPECTED_REPLY;

        static Reason of(int status) {
            return status == 429
                    ? TOO_MANY_REQUESTS
                    : status >= 500
                            ? SERVER_DOWN
                            : status == 400 || status == 401 || status == 403 ? REFUSED : UNEXPECTED_REPLY;
        }

        public Phrase remedy() {
            return Phrase.naming("remedy", this);
        }
    }

    /** A host that was given up, with what happened as it is said of one host and of several. */
    public record Outage(String host, Phrase ofOne, Phrase ofSeveral) {
        public Phrase of(List<String> hosts) {
            return Phrase.join(" ", Phrase.same(String.join(", ", hosts)), hosts.size() == 1 ? ofOne : ofSeveral);
        }
    }

    private final Reason kind;
    private final transient Optional<Outage> outage;

    public FetchException(String key, Object... arguments) {
        this(Phrase.of(key, arguments));
    }

    public FetchException(Phrase message) {
        this(Reason.UNEXPECTED_REPLY, message);
    }

    FetchException(Reason kind, Phrase message) {
        this(kind, message, Optional.empty());
    }

    FetchException(Reason kind, Outage outage) {
        this(kind, outage.of(List.of(outage.host)), Optional.of(outage));
    }

    private FetchException(Reason kind, Phrase message, Optional<Outage> outage) {
        super(Code.FETCH_FAILED.of(message), true);
        this.kind = kind;
        this.outage = outage;
    }

    public static FetchException noValues() {
        return new FetchException(Reason.NO_VALUES, Phrase.of("reply.no-values"));
    }

    public Reason kind() {
        return kind;
    }

    /** Present where the cause is the host's, so that one message serves for all of its series. */
    public Optional<Outage> outage() {
        return outage;
    }

    /** A server may echo a key, whole or cut short by quoting, so whatever is quoted from its reply is dropped too. */
    public FetchException hiding(String secret) {
        UnaryOperator<String> hide = text -> text.startsWith("\"") ? "***" : text.replace(secret, "***");
        return new FetchException(
                kind,
                reason().withArguments(hide),
                outage.map(down ->
                        new Outage(down.host, down.ofOne.withArguments(hide), down.ofSeveral.withArguments(hide))));
    }
}
