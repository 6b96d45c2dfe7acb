package wacc.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import wacc.app.workspace.Assets;
import wacc.app.workspace.Workspace;
import wacc.checks.Findings;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Place;
import wacc.fetch.Descriptor;
import wacc.files.InputException;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.Reading;
import wacc.files.dated.SeriesFiles;
import wacc.market.Checked;
import wacc.market.UserFiles;
import wacc.parallel.InOrder;
import wacc.refresh.Outcome;
import wacc.series.History;
import wacc.series.SeriesId;

/**
 * Puts files in the cache. One that cannot be read stops no other. Internal.
 *
 * @param symbol the name of a lone file's one series
 */
public record ImportFiles(
        List<String> arguments, Optional<String> symbol, Optional<String> currency, ReadOptions options)
        implements Job<List<Outcome>> {
    private static final Set<SeriesId.Kind> RATES =
            Set.of(SeriesId.Kind.RATE, SeriesId.Kind.FACTOR_RETURN, SeriesId.Kind.TABLE);
    private static final int FILES_DESCRIBED = 50;

    @Override
    public List<Outcome> perform(Workspace workspace) {
        List<Path> files = UserFiles.expand(arguments).stream().map(Path::of).toList();
        if (symbol.filter(name -> files.size() > 1 || name.isBlank()).isPresent()) {
            throw new InputException("import.one-name");
        }
        currency.ifPresent(code -> Assets.requireCurrency("--currency", code));
        List<Outcome> outcomes = new ArrayList<>();
        InOrder.each(
                files,
                file -> {
                    try {
                        Reading reading = read(workspace, file);
                        return () -> {
                            if (files.size() <= FILES_DESCRIBED) {
                                workspace.note("file.read", reading.description());
                            }
                            reading.warnings().forEach(workspace::report);
                            reading.histories().forEach(history -> outcomes.add(store(workspace, history, file)));
                        };
                    } catch (InputException e) {
                        return () -> workspace.report(e.diagnostic());
                    }
                },
                Runnable::run);
        if (outcomes.stream().allMatch(Outcome::failed)) {
            workspace.report(Code.NO_RESULT.silently());
        }
        return outcomes;
    }

    /** How one of the files reads. Nothing is stored. */
    public Reading read(Workspace workspace, Path file) {
        String name = symbol.map(String::strip).orElse(SeriesFiles.nameOf(file));
        Reading reading = workspace
                .files()
                .any(file, name, options, options.unit().isPresent() || RATES.contains(Descriptor.kindOf(name)));
        List<History> histories = reading.histories();
        if (symbol.isPresent() && histories.size() > 1) {
            throw new InputException(Place.of(file), "import.several-series", histories.size());
        }
        boolean renamed = symbol.isPresent()
                || (histories.size() == 1
                        && options.unit().isPresent()
                        && SeriesId.of(histories.get(0).id()).prefix().isEmpty());
        return new Reading(
                histories.stream()
                        .map(history -> renamed ? history.withId(name) : history)
                        .map(history -> currency.map(history::withCurrency).orElse(history))
                        .toList(),
                reading.description(),
                reading.warnings());
    }

    /** What the checks find in a series on its own. */
    public static List<Diagnostic> findings(History history, LocalDate today) {
        List<Diagnostic> found = new ArrayList<>();
        if (history.kind() == History.Kind.PRICE) {
            found.addAll(Findings.summary(
                    Checked.of(history).findings(), history.values().span()));
        }
        if (history.values().last().isAfter(history.frequency().periodEnd(today.plusDays(1)))) {
            found.add(Code.CAVEAT.of(
                    "import.future", history.id(), history.values().last()));
        }
        return found;
    }

    private Outcome store(Workspace workspace, History history, Path file) {
        findings(history, workspace.today()).forEach(workspace::report);
        Outcome outcome = workspace
                .intake()
                .take(
                        history,
                        UserFiles.IMPORTED
                                + file.getFileName()
                                + (history.id().endsWith("=X")
                                                && workspace.files().isDayOld(file, history, options)
                                        ? UserFiles.DAY_OLD
                                        : ""),
                        true);
        if (outcome.failed()) {
            workspace.report(Code.HELD
                    .of("text.labelled", outcome.series(), outcome.detail())
                    .about(outcome.series()));
        }
        return outcome;
    }
}
