package wacc.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import wacc.checks.Remark;
import wacc.files.InputException;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.Reading;
import wacc.files.dated.SeriesFiles;
import wacc.market.Checked;
import wacc.market.UserFiles;
import wacc.refresh.Outcome;
import wacc.series.History;
import wacc.series.Window;
import wacc.text.Phrase;

/**
 * Puts files in the cache. One that cannot be read stops no other. Internal.
 *
 * @param symbol the name of a lone file's one series
 */
public record ImportFiles(
        List<String> arguments, Optional<String> symbol, Optional<String> currency, ReadOptions options)
        implements Job<List<Outcome>> {
    private static final Pattern RATE_SOURCE = Pattern.compile("(fred|treasury|embi|damodaran|french):.*|bcrp:.*X[DM]");
    private static final int FILES_DESCRIBED = 50;

    private record Read(Path file, Optional<Reading> reading, String error) {}

    @Override
    public List<Outcome> perform(Workspace workspace) {
        List<Path> files = UserFiles.expand(arguments).stream().map(Path::of).toList();
        if (symbol.filter(name -> files.size() > 1 || name.isBlank()).isPresent()) {
            throw new InputException("--as gives one name to one file's series");
        }
        currency.ifPresent(code -> Assets.requireCurrency("--currency", code));
        List<Outcome> outcomes = new ArrayList<>();
        InOrder.each(
                files,
                file -> read(workspace, file),
                read -> read.reading.ifPresentOrElse(
                        reading -> {
                            if (files.size() <= FILES_DESCRIBED) {
                                workspace.inform("read " + reading.description());
                            }
                            reading.warnings().forEach(workspace::warn);
                            reading.histories().forEach(history -> outcomes.add(store(workspace, history, read.file)));
                        },
                        () -> {
                            workspace.end(Job.Ending.BAD_INPUT);
                            workspace.say(Listener.Level.ERROR, Phrase.same(read.error));
                        }));
        if (outcomes.stream().allMatch(Outcome::failed)) {
            workspace.end(Job.Ending.NO_RESULT);
        }
        return outcomes;
    }

    private Read read(Workspace workspace, Path file) {
        try {
            String name = symbol.map(String::strip).orElse(SeriesFiles.nameOf(file));
            Reading reading = workspace
                    .files()
                    .any(
                            file,
                            name,
                            options,
                            options.unit().isPresent()
                                    || RATE_SOURCE.matcher(name).matches());
            List<History> histories = reading.histories();
            if (symbol.isPresent() && histories.size() > 1) {
                throw new InputException(
                        file.toString(),
                        "holds " + histories.size()
                                + " series, and --as names one; leave it out, or pick one with --column");
            }
            boolean renamed = symbol.isPresent()
                    || (histories.size() == 1
                            && options.unit().isPresent()
                            && !histories.get(0).id().contains(":"));
            return new Read(
                    file,
                    Optional.of(new Reading(
                            histories.stream()
                                    .map(history -> renamed ? history.withId(name) : history)
                                    .map(history ->
                                            currency.map(history::withCurrency).orElse(history))
                                    .toList(),
                            reading.description(),
                            reading.warnings())),
                    "");
        } catch (InputException e) {
            return new Read(file, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    private Outcome store(Workspace workspace, History history, Path file) {
        if (history.kind() == History.Kind.PRICE) {
            Remark.summary(
                            Checked.of(history).remarks(),
                            new Window(
                                    history.values().first(), history.values().last()))
                    .forEach(workspace::warn);
        }
        if (history.values()
                .last()
                .isAfter(history.frequency().periodEnd(workspace.today().plusDays(1)))) {
            workspace.warn(history.id() + " has values up to "
                    + history.values().last() + ", which is in the future; check its dates");
        }
        Outcome outcome = workspace
                .intake()
                .take(
                        history,
                        "imported from " + file.getFileName()
                                + (history.id().endsWith("=X")
                                                && workspace.files().isDayOld(file, history, options)
                                        ? UserFiles.DAY_OLD
                                        : ""),
                        true);
        if (outcome.failed()) {
            workspace.flaw(outcome.series() + ": " + outcome.detail());
        }
        return outcome;
    }
}
