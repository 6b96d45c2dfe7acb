package wacc.fetch.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.text.Phrase;

/** A server's answer, read whole. */
public final class Reply {

    private final int status;
    private final byte[] body;
    private final Optional<Duration> retryAfter;

    public Reply(int status, byte[] body, Optional<Duration> retryAfter) {
        this.status = status;
        this.body = body;
        this.retryAfter = retryAfter;
    }

    public int status() {
        return status;
    }

    Optional<Duration> retryAfter() {
        return retryAfter;
    }

    boolean isTransient() {
        return status == 429 || status >= 500;
    }

    /** Whether the host turns this client away, so that asking for anything else would only prolong it. */
    boolean isRefusal() {
        return status == 429 || status == 403;
    }

    public boolean isBlank() {
        return status == 200 && opening().isEmpty();
    }

    /** The body, if it can be data: a status of 200 alone does not say so. */
    public Content content() {
        if (status != 200) {
            throw new FetchException(FetchException.Reason.of(status), Phrase.of("http.status", status, detail()));
        }
        if (opening().isEmpty()) {
            throw new FetchException("reply.empty");
        }
        if (opening().startsWith("<")) {
            throw new FetchException("reply.web-page");
        }
        return Content.of("", body);
    }

    public JsonNode json() {
        return Json.of(content())
                .orElseThrow(() -> new FetchException("reply.broken-json", InputException.quote(opening())));
    }

    /** The source's own account of an error. */
    private Phrase detail() {
        return Json.of(Content.of("", body))
                .flatMap(json -> Stream.of("description", "detail")
                        .map(json::findPath)
                        .filter(JsonNode::isTextual)
                        .findFirst())
                .map(text -> Phrase.of("text.labelled", "", InputException.quote(text.asText())))
                .orElse(Phrase.NONE);
    }

    private String opening() {
        return new String(body, 0, Math.min(body.length, 200), UTF_8)
                .replace("\uFEFF", "")
                .strip();
    }
}
