package wacc.cli;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import wacc.beta.Prices;
import wacc.beta.Rates;
import wacc.beta.Remark;
import wacc.cache.Attempts;
import wacc.cache.Stored;
import wacc.cache.Version;
import wacc.files.InputException;
import wacc.report.Column;
import wacc.report.Format;
import wacc.report.Grid;
import wacc.series.History;
import wacc.series.SecondSource;
import wacc.study.FactorModel;
import wacc.text.Phrase;
import wacc.text.Words;

@Command(
        name = "status",
        description = "Show what the cache holds, how fresh it is, what failed and what was repaired.",
        footer = "  wacc status --format json --strict")
final class StatusCommand extends Action {
    private static final List<String> COLUMNS = List.of(
            "series",
            "state",
            "frequency",
            "first",
            "last",
            "version",
            "last_success",
            "source",
            "stale",
            "last_failure",
            "last_error",
            "repairs");
    private static final int NARROW = 8;

    private record Entry(String series, Optional<Version> version, boolean stale, Attempts attempts, Phrase repairs) {
        boolean isSound() {
            return version.isPresent() && !stale && !attempts.failing();
        }
    }

    @Override
    int run(Workspace workspace) {
        List<Entry> entries = workspace
                .cache()
                .map(cache -> Stream.concat(
                                cache.names().stream(),
                                cache.attempts().stream().map(Attempts::series))
                        .distinct()
                        .sorted()
                        .map(id -> entry(id, workspace.find(id), cache.attempts(id), workspace.today()))
                        .toList())
                .orElse(List.of());
        if (entries.isEmpty()) {
            workspace.flaw("the cache in " + common.cache + " is empty; `wacc refresh` or `wacc import` fills it");
        }
        Set<String> delisted = delisted(workspace);
        // A second source is asked only while its first fails, so its age means nothing otherwise.
        Set<String> standby = entries.stream()
                .filter(entry -> entry.isSound() || delisted.contains(entry.series))
                .flatMap(entry -> workspace.settings().second(entry.series).stream())
                .map(SecondSource::series)
                .collect(Collectors.toSet());
        List<List<Object>> rows = new ArrayList<>();
        for (Entry entry : entries) {
            String state = entry.isSound()
                    ? "ok"
                    : delisted.contains(entry.series)
                            ? "delisted"
                            : standby.contains(entry.series)
                                    ? "standby"
                                    : entry.attempts.failing()
                                            ? entry.attempts.error().startsWith("held back") ? "held" : "failing"
                                            : "stale";
            if (!List.of("ok", "delisted", "standby").contains(state)) {
                workspace.markFlawed();
            }
            rows.add(List.of(
                    entry.series,
                    state,
                    entry.version.map(version -> Words.of(version.frequency())),
                    entry.version.map(version -> version.span().first()),
                    entry.version.map(version -> version.span().last()),
                    entry.version.map(Version::number),
                    entry.attempts.lastSuccess(),
                    entry.version.map(Version::source),
                    entry.stale,
                    entry.attempts.lastFailure(),
                    entry.attempts.error(),
                    entry.repairs));
        }
        List<Column> columns = COLUMNS.stream().map(Column::text).toList();
        if (common.format() != Format.TABLE) {
            workspace.print(new Grid(columns, rows));
        } else if (!rows.isEmpty()) {
            workspace.print(new Grid(
                    columns.subList(0, NARROW),
                    rows.stream().map(row -> row.subList(0, NARROW)).toList()));
            entries.forEach(entry -> details(workspace, entry));
        }
        return workspace.done();
    }

    private static Entry entry(String id, Optional<Stored> stored, Attempts attempts, LocalDate today) {
        return new Entry(
                id,
                stored.map(Stored::version),
                stored.filter(found -> found.isStale(today)).isPresent(),
                attempts,
                Phrase.join(
                        "; ",
                        stored.map(found -> repairs(found.history())).orElse(List.of()).stream()
                                .map(Remark::text)
                                .toList()));
    }

    private static List<Remark> repairs(History history) {
        return switch (history.kind()) {
            case PRICE -> Prices.of(history).remarks();
            case RATE ->
                FactorModel.isPerPeriod(history.id())
                        ? List.of()
                        : Rates.of(history).remarks();
            case AMOUNT -> List.of();
        };
    }

    private static void details(Workspace workspace, Entry entry) {
        entry.attempts
                .lastFailure()
                .ifPresent(when -> workspace.print(Words.wrap(
                        "last error of " + entry.series + ", " + when.truncatedTo(ChronoUnit.SECONDS) + ": "
                                + entry.attempts.error(),
                        "")));
        if (!entry.repairs.isEmpty()) {
            workspace.print(Words.wrap("repairs: " + entry.repairs.in(workspace.language()), ""));
        }
    }

    private static Set<String> delisted(Workspace workspace) {
        Set<String> symbols = new HashSet<>();
        for (String name : workspace.catalogue().names()) {
            try {
                symbols.addAll(workspace.catalogue().load(name).delisted());
            } catch (InputException e) {
                workspace.warn(String.valueOf(e.getMessage()));
            }
        }
        return symbols;
    }
}
