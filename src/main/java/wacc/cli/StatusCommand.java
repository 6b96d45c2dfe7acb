package wacc.cli;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import wacc.app.CheckStatus;
import wacc.cache.Attempts;
import wacc.cache.Version;
import wacc.grid.Column;
import wacc.grid.Format;
import wacc.grid.Grid;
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

    @Override
    void run(Terminal terminal) {
        List<CheckStatus.Entry> entries = terminal.perform(new CheckStatus());
        List<List<Object>> rows = entries.stream().map(StatusCommand::row).toList();
        List<Column> columns = COLUMNS.stream().map(Column::text).toList();
        if (common.format() != Format.TABLE) {
            terminal.print(new Grid(columns, rows));
        } else if (!rows.isEmpty()) {
            terminal.print(new Grid(
                    columns.subList(0, NARROW),
                    rows.stream().map(row -> row.subList(0, NARROW)).toList()));
            entries.forEach(entry -> details(terminal, entry));
        }
    }

    private static List<Object> row(CheckStatus.Entry entry) {
        Optional<Version> version = entry.version();
        Attempts attempts = entry.attempts();
        return List.of(
                entry.series(),
                Words.of(entry.state()),
                version.map(own -> Words.of(own.frequency())),
                version.map(own -> own.span().first()),
                version.map(own -> own.span().last()),
                version.map(Version::number),
                attempts.lastSuccess(),
                version.map(Version::source),
                entry.stale(),
                attempts.lastFailure(),
                attempts.error(),
                entry.repairs());
    }

    private void details(Terminal terminal, CheckStatus.Entry entry) {
        entry.attempts()
                .lastFailure()
                .ifPresent(when -> terminal.print(Words.wrap(
                        Phrase.of(
                                        "status.last-error",
                                        entry.series(),
                                        when.truncatedTo(ChronoUnit.SECONDS),
                                        entry.attempts().error())
                                .in(common.language),
                        "")));
        if (!entry.repairs().isEmpty()) {
            terminal.print(
                    Words.wrap(Phrase.of("status.repairs", entry.repairs()).in(common.language), ""));
        }
    }
}
