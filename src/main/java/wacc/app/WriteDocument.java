package wacc.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import wacc.app.workspace.Workspace;
import wacc.capital.Term;
import wacc.compare.Bridge;
import wacc.compare.Side;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.files.OutputFiles;
import wacc.report.Alarms;
import wacc.report.docx.WordDocument;
import wacc.report.sections.Determination;
import wacc.report.sections.Report;
import wacc.study.Computation;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;

/**
 * Writes a study's result as a document to file. Internal.
 *
 * @param out the folder of the nightly results, whose alarms stand against the latest one
 */
public record WriteDocument(
        CompareResults.Choice decided, Optional<String> against, boolean decimalComma, Optional<Path> out, Path file)
        implements Job<Path> {
    @Override
    public Path perform(Workspace workspace) {
        if (!file.toString().matches("(?is).*\\.docx")) {
            throw new InputException(Place.of(file), "document.not-docx");
        }
        Results chosen = CompareResults.current(workspace, decided);
        Study study = chosen.study();
        if (chosen.rows().size() > 1 || chosen.rows().get(0).isRollUp()) {
            throw new InputException(
                    chosen.rows().size() > 1 ? "bridge.which-sector" : "document.roll-up",
                    chosen.rows().size() > 1
                            ? study.name()
                            : chosen.rows().get(0).identity().sector(),
                    study.models().stream()
                            .filter(model -> !model.isRollUp())
                            .map(model -> model.identity().sector())
                            .distinct()
                            .collect(Collectors.joining(", ")));
        }
        Valuation row = chosen.rows().get(0);
        Computation computation = new Computation(study, workspace.market());
        Results one = Alarms.of(study, out.filter(any -> decided.date().isEmpty()))
                .on(computation.on(List.of(row.identity()), row.date()).with(chosen.delays()));
        workspace.report(one);
        Results scenarios = computation.on(
                study.cases().stream()
                        .filter(identity ->
                                identity.sector().equals(row.identity().sector()) && study.values(identity, row.date()))
                        .toList(),
                row.date());
        List<LocalDate> dates = computation.run(workspace.today(), Optional.of(row.date())).of(row.identity()).stream()
                .map(Valuation::date)
                .toList();
        Optional<Bridge> bridge =
                against.map(other -> bridge(workspace, other, new Side(study, row, Phrase.of("page.this-study"))));
        Function<Results, Report> report = results ->
                new Report(results, Optional.empty(), decided.reference(), Report.Home.ALONE, Wacc.version());
        OutputFiles.write(Map.of(
                file,
                WordDocument.of(
                        new Determination(report.apply(one), report.apply(scenarios), dates, bridge).outline(),
                        workspace.settings().language(),
                        decimalComma)));
        return file;
    }

    /** From the other result, in the form that is decided if both have it. */
    private Bridge bridge(Workspace workspace, String reference, Side own) {
        Side other = CompareResults.side(
                workspace,
                new CompareResults.Choice(
                        reference,
                        new StudyJobs.Selection(Optional.empty(), sectorOf(workspace, reference)),
                        Optional.empty()));
        // Under the study's own title, a pack's figures would pass for those that are decided.
        boolean earlier = PackJobs.isPack(reference)
                && other.study().title().equals(own.study().title());
        return Bridge.between(
                earlier ? new Side(other.study(), other.row(), Phrase.of("document.earlier")) : other,
                own,
                Optional.of(own.study().result())
                        .filter(form ->
                                Set.of(Terms.WACC_PRE_TAX, Terms.WACC_VANILLA, Terms.WACC_REAL, Terms.WACC_REAL_PRE_TAX)
                                                .contains(form)
                                        && !own.sharesMarginWith(other)
                                        && !own.isReal()
                                        && !other.isReal()
                                        && other.row().find(form).isPresent())
                        .map(Term::key));
    }

    /** The other party's study may be of that one sector, under any name. */
    private Optional<String> sectorOf(Workspace workspace, String other) {
        return decided.selection()
                .sector()
                .filter(any ->
                        CompareResults.study(workspace, other).index().sectors().size() > 1);
    }
}
