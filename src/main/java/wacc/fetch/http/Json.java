package wacc.fetch.http;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import wacc.diagnostic.Place;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.text.Phrase;

/** Reads JSON. A tree takes ten times its text's size, so a large document's lists stay as text until an item is asked for. */
public final class Json {
    private static final ObjectMapper MAPPER =
            new ObjectMapper().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());
    private static final int WHOLE_BYTES = 2 << 20;
    private static final int DEEPEST = 20;

    /** About what a member of an object takes in a tree. */
    private static final int MEMBER_BYTES = 300;

    private final String name;
    private final byte[] text;
    private final int wholeBytes;
    private long memory;

    public Json(String name, byte[] text, int wholeBytes) {
        this.name = name;
        this.text = text;
        this.wholeBytes = wholeBytes;
        memory = text.length;
    }

    /** The first JSON value. What trails it is ignored, as one source appends a web page. */
    public static Optional<JsonNode> of(Content content) {
        try {
            return Optional.of(new Json(content.name(), content.utf8(), WHOLE_BYTES).read())
                    .filter(JsonNode::isContainerNode);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public JsonNode read() throws IOException {
        return read(0, text.length, 0);
    }

    private JsonNode read(int from, int to, int depth) throws IOException {
        if (to - from <= wholeBytes) {
            return MAPPER.readTree(text, from, to - from);
        }
        try (JsonParser parser = MAPPER.createParser(text, from, to - from)) {
            return parser.nextToken() == null ? MAPPER.missingNode() : value(parser, from, depth);
        }
    }

    private JsonNode value(JsonParser parser, int origin, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new InputException(Place.of(name), "limit.json-depth", DEEPEST);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            return new ArrayNode(MAPPER.getNodeFactory(), new Items(parser, origin, depth));
        }
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            return MAPPER.readTree(parser);
        }
        ObjectNode object = MAPPER.createObjectNode();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            take(MEMBER_BYTES);
            parser.nextToken();
            object.set(key, value(parser, origin, depth + 1));
        }
        return object;
    }

    private void take(int bytes) {
        memory += bytes;
        Limits.requireRoom(Place.of(name), Phrase.of("limit.values"), memory);
    }

    /** A list as the offsets of its items, and of its end. */
    private final class Items extends AbstractList<JsonNode> {
        private final int[] starts;
        private final Map<Integer, JsonNode> large = new HashMap<>();
        private final int depth;

        Items(JsonParser parser, int origin, int depth) throws IOException {
            this.depth = depth;
            IntStream.Builder found = IntStream.builder();
            for (boolean ended = false; !ended; parser.skipChildren()) {
                ended = parser.nextToken() == JsonToken.END_ARRAY;
                found.add(origin + (int) parser.currentTokenLocation().getByteOffset());
                take(2 * Integer.BYTES);
            }
            starts = found.build().toArray();
        }

        @Override
        public int size() {
            return starts.length - 1;
        }

        @Override
        public JsonNode get(int index) {
            return starts[index + 1] - starts[index] > wholeBytes
                    ? large.computeIfAbsent(index, this::parse)
                    : parse(index);
        }

        private JsonNode parse(int index) {
            int end = starts[index + 1];
            while (text[end - 1] == ',' || (text[end - 1] >= 0 && text[end - 1] <= ' ')) {
                end--;
            }
            try {
                return read(starts[index], end, depth + 1);
            } catch (IOException e) {
                throw new InputException(Place.of(name), "file.broken-json");
            }
        }
    }
}
