package wacc.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import wacc.report.outline.Block;
import wacc.study.Results;
import wacc.study.Study;
import wacc.text.Language;
import wacc.text.Phrase;

/** The part of a report in which a reader changes inputs and peers. Without scripts it stays hidden. */
final class WhatIfSection {
    private static final String SCRIPT = script();

    private WhatIfSection() {}

    /** What the template needs: the words, the data and the script. */
    static Map<String, Object> fields(Block.WhatIfForm form, Language language) {
        Results results = form.results();
        Study study = results.study();
        WhatIfData trees = new WhatIfData(results, language);
        ObjectNode data = trees.data().put("study", form.reference()).put("beside", form.savedBeside());
        ArrayNode flags = data.putArray("flags");
        study.whatIf().forEach(flags::add);
        if (!language.equals(Language.EN)) {
            flags.add("--lang " + language.code());
        }
        Map<String, Object> fields = new TreeMap<>();
        Stream.of(
                        "ask.heading",
                        "ask.case",
                        "ask.changed",
                        "ask.difference",
                        "ask.idle",
                        "ask.reset",
                        "ask.command",
                        "ask.path",
                        "ask.build-up",
                        "ask.quorum",
                        "ask.lost-year",
                        "ask.screen",
                        "ask.impossible",
                        "ask.no-peers",
                        "ask.not-a-number",
                        "ask.out-of-range",
                        "ask.huge",
                        "ask.share",
                        "ask.outdated",
                        "ask.replaced",
                        "ask.dropped",
                        "ask.points",
                        "ask.what-if",
                        "column.date",
                        "column.inputs",
                        "column.figure",
                        "page.peers")
                .forEach(key -> fields.put(
                        key.substring(key.indexOf('.') + 1), Phrase.of(key).in(language)));
        fields.put("own", (study.whatIf().isEmpty() ? Phrase.of("ask.own") : Phrase.of("ask.reported")).in(language));
        ObjectNode words = data.putObject("words");
        fields.forEach((name, text) -> words.put(name, text.toString()));
        fields.put("cut", trees.hasEveryDate() ? "" : Phrase.of("ask.cut").in(language));
        // Without a "<", no user's text can end the element or open a comment in it.
        fields.put("data", data.toString().replace("<", "\\u003c"));
        fields.put("script", SCRIPT);
        return fields;
    }

    private static String script() {
        try (InputStream in =
                Objects.requireNonNull(WhatIfSection.class.getResourceAsStream("/wacc/report/what-if.js"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
