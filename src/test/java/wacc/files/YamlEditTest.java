package wacc.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.files.yaml.YamlEdit;
import wacc.files.yaml.YamlText;

class YamlEditTest {
    private static final Path FILE = Path.of("study.yaml");

    private static final String WRITTEN = """
            # The head, with 😀 before every setting.
            title: "A # is no comment"   # after the title
            description: >
              Two lines
              of text.

            # Before the rate.
            risk_free: {series: "fred:DGS10", window: 3 months}  # after the rate
            beta:
              # Within beta.
              peers: peers.csv
              screen:
                - days_traded >= 90%   # on an item
              adjustment: blume # after the adjustment

            # Between.
            scenarios: {}
            tax_rate: 30%
            # The foot.
            """;

    private static String with(String text, String path, Object value) {
        return YamlEdit.rewritten(
                FILE, text, Yaml.read(FILE, text).with(List.of(path.split("\\.", -1)), Node.of("", value)));
    }

    private static List<String> comments(String text) {
        return Pattern.compile("(?m)(?<=^|\\s)# [^\"\r\n]*$")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }

    @Test
    void onlyTheChangedValueIsTouched() {
        assertThat(with(WRITTEN, "tax_rate", "25%")).isEqualTo(WRITTEN.replace("30%", "25%"));
        assertThat(with(WRITTEN, "beta.adjustment", "none")).isEqualTo(WRITTEN.replace("blume", "none"));
        assertThat(with(WRITTEN, "risk_free.low", "4%")).isEqualTo(WRITTEN.replace("3 months}", "3 months, low: 4%}"));
        assertThat(with(WRITTEN, "beta.weights", "mean"))
                .isEqualTo(WRITTEN.replace("after the adjustment\n", "after the adjustment\n  weights: mean\n"));
        assertThat(with(WRITTEN, "tax_rate", "30%")).isEqualTo(WRITTEN);
    }

    @Test
    void windowsLineEndingsStay() {
        assertThat(with(WRITTEN.replace("\n", "\r\n"), "inflation", "2%"))
                .isEqualTo(WRITTEN.replace("30%\n", "30%\ninflation: 2%\n").replace("\n", "\r\n"));
    }

    @Test
    void aUsersTextStaysText() {
        String title = "x: {y} # \"z\"\\";
        assertThat(Yaml.read(FILE, with(WRITTEN, "title", title)).get("title").text())
                .isEqualTo(title);
    }

    @Test
    void aValueThatAnAnchorSharesIsRefusedAndItsNeighbourIsNot() {
        String shared = "risk_free: &rate {value: 4%}\ncost_of_debt: *rate\ntax_rate: 30%\n";
        assertThatThrownBy(() -> with(shared, "risk_free.value", "5%")).hasMessageContaining("in the study's text");
        assertThatThrownBy(() -> with(shared, "cost_of_debt.value", "5%")).hasMessageContaining("in the study's text");
        assertThat(with(shared, "tax_rate", "25%")).isEqualTo(shared.replace("30%", "25%"));
    }

    @Test
    void anySequenceOfChangesAndRemovalsKeepsEveryComment() {
        Random random = new Random(26);
        List<String> paths = List.of(
                "title",
                "description",
                "risk_free",
                "risk_free.window",
                "beta",
                "beta.peers",
                "beta.screen",
                "beta.adjustment",
                "scenarios.low.tax_rate",
                "tax_rate",
                "inflation");
        List<Object> values = List.of(
                "1%", List.of("a", "b"), Map.of("value", "2%"), Map.of("source", "long ".repeat(30)), Optional.empty());
        for (int run = 0; run < 200; run++) {
            String text = run % 2 == 0 ? WRITTEN : WRITTEN.replace("\n", "\r\n");
            for (int step = 0; step < 4; step++) {
                List<String> path =
                        List.of(paths.get(random.nextInt(paths.size())).split("\\.", -1));
                Node before = Yaml.read(FILE, text);
                Node wanted = before.with(path, Node.of("", values.get(random.nextInt(values.size()))));
                List<String> parent = path.subList(0, path.size() - 1);
                if (random.nextInt(3) == 0) {
                    Node outer = wanted.at(parent).orElseThrow();
                    wanted = wanted.with(
                            parent,
                            outer.withChildren(outer.children().stream()
                                    .filter(child -> !child.key().equals(path.get(parent.size())))
                                    .toList()));
                }
                text = YamlEdit.rewritten(FILE, text, wanted);
                assertThat(YamlText.flow(sorted(Yaml.read(FILE, text)))).isEqualTo(YamlText.flow(sorted(wanted)));
                assertThat(comments(text)).as(text).hasSize(9).isEqualTo(comments(WRITTEN));
            }
        }
    }

    private static Node sorted(Node node) {
        return node.withChildren(node.children().stream()
                .map(YamlEditTest::sorted)
                .sorted(Comparator.comparing(Node::key))
                .toList());
    }
}
