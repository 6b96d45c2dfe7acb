package wacc.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.files.InputException;
import wacc.report.Explanation;
import wacc.report.Format;
import wacc.series.Unavailable;
import wacc.study.Case;
import wacc.study.Computation;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Valuation;
import wacc.text.Phrase;

@Command(
        name = "explain",
        description = "Print how a WACC was built, down to each input's source. Fetches only what the cache lacks.",
        footer = "  wacc explain esan-2024 --date 2022-12-31")
final class ExplainCommand extends Action {
    @Parameters(paramLabel = "STUDY", description = "A study's name, or the path of its YAML file.")
    private String reference = "";

    @Option(
            names = {"--date", "--end"},
            paramLabel = "DATE",
            description = "The valuation date (default: the latest).")
    private @Nullable LocalDate date;

    @Mixin
    private final CaseOptions selection = new CaseOptions();

    @Override
    int run(Workspace workspace) {
        Study study = workspace.catalogue().load(reference);
        List<Case> cases = cases(study);
        workspace.fetching().forStudies(List.of(study), true);
        Computation computation = new Computation(study, workspace.market());
        Results results =
                date == null ? computation.run(workspace.today(), Optional.empty()) : computation.on(cases, date);
        List<Valuation> rows = results.latest().stream()
                .filter(row -> cases.contains(row.identity()))
                .toList();
        List<Results.Gap> gaps = results.gaps().stream()
                .filter(gap -> cases.contains(gap.identity())
                        && rows.stream().noneMatch(row -> row.identity().equals(gap.identity())))
                .toList();
        if (rows.isEmpty()) {
            throw new Unavailable(gaps.stream()
                    .findFirst()
                    .map(gap -> Phrase.of("notice.no-wacc", gap.date(), gap.reason()))
                    .orElse(Phrase.same("the study has no date yet")));
        }
        RunCommand.tell(workspace, new Results(study, rows, gaps, List.of(), results.stale()));
        if (common.format() == Format.TABLE) {
            workspace.print(rows.stream()
                    .map(row -> Explanation.text(row, study, workspace.language()))
                    .collect(Collectors.joining("\n")));
        } else {
            workspace.print(Explanation.grid(rows, study.headline(), workspace.language()));
        }
        return workspace.done();
    }

    /** A study of fixed dates is explained only on those: any other would look like one of its results. */
    private List<Case> cases(Study study) {
        List<Case> chosen = selection.of(study);
        LocalDate wanted = date;
        if (wanted == null) {
            return chosen;
        }
        List<Case> dated = chosen.stream()
                .filter(identity -> study.values(identity, wanted))
                .toList();
        if (dated.isEmpty()) {
            String other = study.cases().stream()
                    .filter(identity -> study.values(identity, wanted))
                    .findFirst()
                    .map(identity -> "; it is a date of " + identity + ", which --scenario and --sector choose")
                    .orElse("");
            throw new InputException(wanted + " is not a valuation date of " + chosen.get(0) + " in " + study.name()
                    + (other.isEmpty() ? ", whose dates are " + study.span() : other));
        }
        return dated;
    }
}
