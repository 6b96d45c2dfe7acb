package wacc.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import wacc.capital.Origin;
import wacc.diagnostic.Health;
import wacc.grid.Decimals;
import wacc.study.Headlines;
import wacc.study.Origins;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

/** {@code manifest.json}: what a study's results were made from. It holds no time of the run, so it can be repeated. */
public final class Manifest {
    public static final String FILE = "manifest.json";
    public static final ObjectMapper JSON = new ObjectMapper();

    private Manifest() {}

    public static String of(Results results, String version) {
        return text(json(results, version));
    }

    public static JsonNode json(Results results, String version) {
        Study study = results.study();
        ObjectNode root = JSON.createObjectNode()
                .put("program", "wacc")
                .put("version", version)
                .put("study", study.name())
                .put("study_hash", study.hash())
                .put("health", Words.of(results.health()));
        title(root, study.title());
        root.put("live", study.isLive());
        if (!study.whatIf().isEmpty()) {
            study.whatIf().forEach(root.putArray("what_if")::add);
        }
        ArrayNode series = root.putArray("series");
        results.used()
                .forEach(used -> series.addObject()
                        .put("series", used.series())
                        .put("source", used.source())
                        .put("imported", used.imported())
                        .put("version", used.number())
                        .put("fetched_at", used.storedAt().toString())
                        .put("first", used.span().first().toString())
                        .put("last", used.span().last().toString())
                        .put("hash", used.hash()));
        ArrayNode headline = root.putArray("headline");
        for (Valuation row : Headlines.of(results)) {
            ObjectNode entry = headline.addObject()
                    .put("scenario", row.identity().scenario())
                    .put("sector", row.identity().sector())
                    .put("date", row.date().toString())
                    .put("form", study.headline().key())
                    .put(
                            "value",
                            new BigDecimal(
                                    Decimals.plain(row.known(study.headline()).value())))
                    .put("fallback", !Origins.terms(row, Origin.FALLBACK).isEmpty())
                    .put("carried", !Origins.ages(row).isEmpty())
                    .put("stale", !results.delays().isEmpty())
                    .put("second_source", !row.secondSources().isEmpty());
            if (!row.currency().of(study.headline()).isEmpty()) {
                entry.put("currency", row.currency().of(study.headline()));
            }

            title(entry, Headlines.name(row.identity(), study));
            if (!study.whatIf().isEmpty()) {
                entry.put("what_if", true);
            }
            if (Terms.find(study.headline().key())
                    .filter(usual -> usual.label().equals(study.headline().label())
                            && usual.quantity().isPercent())
                    .isEmpty()) {
                title(
                        entry.putObject("figure")
                                .put("percent", study.headline().quantity().isPercent()),
                        study.headline().label());
            }
        }
        return root;
    }

    /** The manifest in a study's folder; empty if there is no sound one. */
    public static Optional<JsonNode> read(Path folder) {
        try {
            return Optional.of(JSON.readTree(folder.resolve(FILE).toFile())).filter(json -> json.has("study_hash"));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** The verdict in a manifest. One that an earlier version wrote has none, so its flags give the nearest. */
    public static Health health(JsonNode manifest) {
        Predicate<String> flagged =
                flag -> manifest.path("headline").findValues(flag).stream().anyMatch(JsonNode::asBoolean);
        return Words.find(Health.class, manifest.path("health").asText())
                .orElseGet(() -> manifest.path("headline").isEmpty() || flagged.test("old")
                        ? Health.NO_RESULT
                        : Stream.of(Health.FALLBACK, Health.STALE, Health.SECOND_SOURCE, Health.CARRIED)
                                .filter(health -> flagged.test(Words.of(health).replace('-', '_')))
                                .findFirst()
                                .orElse(Health.OK));
    }

    /** A manifest with its results marked as old, for a night that had none; empty if it has none either. */
    public static Optional<String> asOld(JsonNode manifest) {
        ObjectNode copy = manifest.<ObjectNode>deepCopy().put("health", Words.of(Health.NO_RESULT));
        copy.path("headline").forEach(entry -> {
            if (entry instanceof ObjectNode result) {
                result.put("old", true);
            }
        });
        return copy.path("headline").isEmpty() ? Optional.empty() : Optional.of(text(copy));
    }

    private static String text(JsonNode manifest) {
        return manifest.toPrettyString().replace("\r\n", "\n") + "\n";
    }

    private static void title(ObjectNode node, Phrase title) {
        title.inEveryLanguage().forEach(node.putObject("title")::put);
    }
}
