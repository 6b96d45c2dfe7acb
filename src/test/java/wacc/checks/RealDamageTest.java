package wacc.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Shared;

/** The checks on real series that a model has labelled as sound or damaged. docs/detection.md quotes these counts. */
class RealDamageTest {
    @Test
    void fewDamagedSeriesPassInSilenceAndNoSoundOneIsAltered(@TempDir Path folder) {
        Cli cli = new Cli(folder);
        Map<String, Integer> outcomes = new TreeMap<>();
        for (Map<String, String> label : Shared.csv("data/labelled/labels.csv")) {
            Cli.Result result = cli.run(
                    "beta",
                    Shared.file("data/labelled/" + label.get("file")),
                    "--market",
                    Shared.file("data/labelled/" + label.get("index")),
                    "--end",
                    label.get("end"),
                    "--years",
                    label.get("years"),
                    "--strict",
                    "--format",
                    "csv");
            boolean sound = label.get("label").equals("sound");
            List<Map<String, String>> rows = Csv.parse(result.out());
            boolean right = !rows.isEmpty()
                    && Math.abs(Csv.number(rows.get(0), "beta") - Csv.number(label, "right_beta"))
                            <= (sound ? 0.005 : 0.05);
            String outcome = sound
                    ? (!right ? "altered" : result.exit() == 3 ? "doubted" : "untouched")
                    : (right ? "right" : result.exit() != 0 ? "flagged" : "silent");
            outcomes.merge(outcome, 1, Integer::sum);
        }
        assertThat(outcomes).isEqualTo(Map.of("right", 53, "flagged", 13, "silent", 1, "untouched", 72, "doubted", 10));
    }
}
