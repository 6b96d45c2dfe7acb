package wacc.cli;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.study.Case;
import wacc.study.Study;

/** The flags that pick a study's scenario and sector. */
final class CaseOptions {
    @Option(names = "--scenario", paramLabel = "NAME", description = "The study's scenario (default: base).")
    private @Nullable String scenario;

    @Option(names = "--sector", paramLabel = "NAME", description = "The study's sector.")
    private @Nullable String sector;

    /** The cases of one scenario: the sector named, or all. */
    List<Case> of(Study study) {
        require(
                "scenario",
                scenario,
                study.cases().stream().map(Case::scenario).distinct().toList());
        require(
                "sector",
                sector,
                study.cases().stream().map(Case::sector).distinct().toList());
        return study.cases().stream()
                .filter(identity -> identity.scenario().equals(Objects.requireNonNullElse(scenario, Case.BASE))
                        && (sector == null || identity.sector().equals(sector)))
                .toList();
    }

    private static void require(String kind, @Nullable String name, List<String> names) {
        if (name != null && !names.contains(name)) {
            throw new InputException(
                    "the study has no " + kind + " " + InputException.quote(name) + "; " + Nearest.hint(name, names));
        }
    }
}
