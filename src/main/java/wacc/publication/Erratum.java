package wacc.publication;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import wacc.capital.Term;
import wacc.files.yaml.Node;
import wacc.study.input.Inputs;
import wacc.study.input.StudyFiles;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A failure of a publication's arithmetic that has been looked into.
 * @param verdict that of the figures that it covers; a remark on the wording alone covers none
 * @param standsFor the figure by which to size it, where the one that fails does not feed the WACC
 * @param implied inputs that the printed results imply in place of the printed ones, which size it if given
 */
public record Erratum(
        String id,
        Verdict verdict,
        Phrase text,
        Optional<Term> standsFor,
        Map<Term, Double> implied,
        Optional<AsIf> asIf,
        List<Cover> covers) {

    static Erratum read(Node node, Map<String, Term> terms, StudyFiles files) {
        node.allow("verdict", "text", "stands_for", "follows_from", "as_if", "covers");
        Map<Term, Double> implied = new TreeMap<>();
        node.find("follows_from").ifPresent(inputs -> {
            inputs.allow(terms.keySet());
            inputs.entries()
                    .forEach(input -> Optional.ofNullable(terms.get(input.key()))
                            .ifPresent(term ->
                                    implied.put(term, Inputs.number(term, input).value())));
        });
        String verdict = node.get("verdict").oneOf(List.of("erratum", "not-reproduced", "remark"));

        return new Erratum(
                node.key(),
                Words.find(Verdict.class, verdict).orElseThrow(),
                node.get("text").phrase(),
                node.find("stands_for").map(term -> terms.get(term.oneOf(terms.keySet()))),
                Collections.unmodifiableMap(implied),
                node.find("as_if").map(AsIf::read),
                verdict.equals("remark") && !node.has("covers")
                        ? List.of()
                        : node.get("covers").items().stream()
                                .flatMap(cover -> Cover.read(cover, terms, files).stream())
                                .toList());
    }
}
