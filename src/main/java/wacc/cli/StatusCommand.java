package wacc.cli;

import java.time.temporal.ChronoUnit;
import java.util.List;
import picocli.CommandLine.Command;
import wacc.app.CheckStatus;
import wacc.cache.Version;
import wacc.grid.Columns;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.grid.Keyword;
import wacc.text.Phrase;
import wacc.text.Words;

@Command(
        name = "status",
        description = "Show what the cache holds, how fresh it is, what failed and what was repaired.",
        footer = "  wacc status --format json --strict")
final class StatusCommand extends Action {

    @Override
    void run(Terminal terminal) {
        List<CheckStatus.Entry> entries = terminal.perform(new CheckStatus());
        Columns<CheckStatus.Entry> table = Grid.of(entries)
                .named("series", CheckStatus.Entry::series)
                .named("state", entry -> new Keyword("series-state", entry.state()))
                .named("frequency", entry -> entry.version().map(own -> new Keyword("periodicity", own.frequency())))
                .named("first", entry -> entry.version().map(own -> own.span().first()))
                .named("last", entry -> entry.version().map(own -> own.span().last()))
                .named("version", entry -> entry.version().map(Version::number))
                .named("last_success", entry -> entry.attempts().lastSuccess())
                .named("source", entry -> entry.version().map(Version::source));
        if (common.format() != Format.TABLE) {
            terminal.print(table.named("stale", CheckStatus.Entry::stale)
                    .named("last_failure", entry -> entry.attempts().lastFailure())
                    .named("last_error", entry -> entry.attempts().error())
                    .named("repairs", CheckStatus.Entry::repairs)
                    .grid());
        } else if (!entries.isEmpty()) {
            terminal.print(table.grid());
            entries.forEach(entry -> details(terminal, entry));
        }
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
