package wacc.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;

/** A server's answer, read whole. */
final class Reply {
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());

    private final int status;
    private final byte[] body;
    private final Optional<Duration> retryAfter;

    Reply(int status, byte[] body, Optional<Duration> retryAfter) {
        this.status = status;
        this.body = body;
        this.retryAfter = retryAfter;
    }

    int status() {
        return status;
    }

    Optional<Duration> retryAfter() {
        return retryAfter;
    }

    boolean isTransient() {
        return status == 429 || status >= 500;
    }

    boolean isBlank() {
        return status == 200 && opening().isEmpty();
    }

    /** The body, if it can be data: a status of 200 alone does not say so. */
    Content content() {
        if (status != 200) {
            throw new FetchException("HTTP " + status + detail());
        }
        if (opening().isEmpty()) {
            throw new FetchException("the reply is empty");
        }
        if (opening().startsWith("<")) {
            throw new FetchException("the reply is a web page, not data");
        }
        return Content.of("the reply", body);
    }

    JsonNode json() {
        return json(content())
                .orElseThrow(
                        () -> new FetchException("the reply is not whole JSON: " + InputException.quote(opening())));
    }

    /** The first JSON value. What trails it is ignored, as one source appends a web page. */
    static Optional<JsonNode> json(Content content) {
        try {
            return Optional.of(JSON.readTree(content.text(Limits.TEXT_FILE))).filter(JsonNode::isContainerNode);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** The source's own account of an error. */
    private String detail() {
        return json(Content.of("the reply", body))
                .flatMap(json -> Stream.of("description", "detail")
                        .map(json::findPath)
                        .filter(JsonNode::isTextual)
                        .findFirst())
                .map(text -> ": " + InputException.quote(text.asText()))
                .orElse("");
    }

    private String opening() {
        return new String(body, 0, Math.min(body.length, 200), UTF_8)
                .replace("\uFEFF", "")
                .strip();
    }
}
