package wacc.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import wacc.cache.Stored;
import wacc.cache.Version;
import wacc.calendar.Frequency;
import wacc.diagnostic.Place;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.series.History;
import wacc.series.SecondSource;
import wacc.series.Series;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * {@code pack.json}: all that recomputing needs beside the files. Packs are kept for years, so a name here never changes.
 *
 * @param study the study's own file
 * @param today the day that the computation takes for today
 * @param end its last date, or empty if none was asked for
 * @param files each file's SHA-256
 */
record Contents(
        int format,
        String version,
        String study,
        String language,
        String today,
        String end,
        List<Link> links,
        List<Data> series,
        List<Second> seconds,
        Map<String, String> files) {
    static final String FILE = "pack.json";
    static final int FORMAT = 1;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /** Where a name in one of the study's files leads. */
    record Link(String from, String name, String to) {}

    /** A series, as the cache described it. */
    record Data(
            String series,
            String file,
            String source,
            boolean imported,
            int version,
            String fetched,
            String hash,
            String kind,
            String frequency,
            String currency) {
        static Data of(Stored stored, String file) {
            Version version = stored.version();
            History history = stored.history();
            return new Data(
                    version.series(),
                    file,
                    version.source(),
                    version.imported(),
                    version.number(),
                    version.storedAt().toString(),
                    version.hash(),
                    Words.of(history.kind()),
                    Words.of(history.frequency()),
                    history.currency());
        }

        Stored read(Path path) {
            History history = SeriesCsv.read(
                    path,
                    new History(
                            series,
                            word(History.Kind.class, kind),
                            word(Frequency.class, frequency),
                            currency,
                            Map.of()));
            Series values = history.values();
            return new Stored(
                    new Version(
                            series,
                            version,
                            source,
                            imported,
                            Instant.parse(fetched),
                            history.frequency(),
                            values.span(),
                            values.size(),
                            hash),
                    history);
        }
    }

    /** The second source of a series, as the packer's configuration had it. */
    record Second(
            String first,
            String series,
            String frequency,
            Map<String, String> note,
            String currency,
            boolean inverse,
            boolean independent) {
        static Second of(String first, SecondSource second) {
            Map<String, String> note = second.note().inEveryLanguage();
            return new Second(
                    first,
                    second.series(),
                    Words.of(second.frequency()),
                    note,
                    second.currency(),
                    second.inverse(),
                    second.independent());
        }

        SecondSource read() {
            String english = note.getOrDefault("en", "");
            return new SecondSource(
                    series,
                    word(Frequency.class, frequency),
                    english.isEmpty() ? Phrase.NONE : Phrase.translated(english, note),
                    currency,
                    inverse,
                    independent);
        }
    }

    private static <E extends Enum<E>> E word(Class<E> type, String word) {
        return Words.find(type, word)
                .orElseThrow(() -> new InputException(Place.of(FILE), "pack.unknown-word", InputException.quote(word)));
    }

    static Contents read(Path file, String pack) {
        try {
            JsonNode tree = JSON.readTree(Content.of(file).text(4 * Limits.MEGABYTE));
            if (tree.path("format").asInt() > FORMAT) {
                throw new InputException(Place.of(pack), "pack.newer");
            }
            if (!tree.isObject() || hasNull(tree)) {
                throw new InputException(Place.of(pack), "pack.missing-value", FILE);
            }
            return JSON.treeToValue(tree, Contents.class);
        } catch (JsonProcessingException e) {
            throw new InputException(
                    Place.of(pack), "pack.damaged", FILE, e.getOriginalMessage().replaceFirst("(?s)[;(].*", ""));
        }
    }

    private static boolean hasNull(JsonNode node) {
        return node.isNull() || StreamSupport.stream(node.spliterator(), false).anyMatch(Contents::hasNull);
    }

    byte[] bytes() {
        return (JSON.valueToTree(this).toPrettyString().replace("\r\n", "\n") + "\n").getBytes(UTF_8);
    }
}
