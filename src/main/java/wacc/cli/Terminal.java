package wacc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wacc.app.Job;
import wacc.app.workspace.Listener;
import wacc.cli.console.Bar;
import wacc.cli.console.Host;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Failure;
import wacc.diagnostic.Health;
import wacc.diagnostic.Severity;
import wacc.grid.Columns;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.grid.GridWriter;
import wacc.refresh.Outcome;
import wacc.report.Briefing;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** Performs one command's job, prints what it says, and knows the exit code. Those codes are a contract. */
final class Terminal implements Listener {
    static final int OK = 0;
    static final int NO_RESULT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_STRICT = 3;

    private final CommonOptions options;
    private final Host host;
    private Health health = Health.OK;
    private boolean logsFetches = true;
    private @Nullable List<Diagnostic> held;

    Terminal(CommonOptions options, Host host) {
        this.options = options;
        this.host = host;
    }

    <T> T perform(Job<T> job) {
        Job.Done<T> done = job.on(options.wacc(host), this);
        health = done.health();
        return done.result();
    }

    /** For a command whose answer names its sources, and must fit on a screen. */
    void logNoFetches() {
        logsFetches = false;
    }

    /** Keeps warnings back until {@link #brief}, to give one line for each cause. */
    synchronized void holdWarnings() {
        held = new ArrayList<>();
        logNoFetches();
    }

    /** Gives the warnings that were kept back and need action, in at most so many lines. */
    synchronized void brief(int room) {
        List<Phrase> lines = held == null
                ? List.of()
                : Briefing.lines(held.stream().filter(Briefing::needsAction).toList());
        held = null;
        int shown = lines.size() > room ? room - 1 : lines.size();
        lines.subList(0, shown).forEach(line -> report(Code.CAVEAT.of(line)));
        if (shown < lines.size()) {
            report(Code.CAVEAT.of("problem.more", lines.size() - shown));
        }
        host.err().flush();
    }

    boolean hasResults() {
        return health.hasResult();
    }

    int exitCode() {
        return exitCode(health, options.strict);
    }

    static int exitCode(Health health, boolean strict) {
        return health == Health.BAD_INPUT
                ? BAD_INPUT
                : !health.hasResult() ? NO_RESULT : health.isFlawed() && strict ? NOT_STRICT : OK;
    }

    /** Whether standard output is for a person who wants a summary. */
    boolean wantsSummary() {
        return options.format() == Format.TABLE && !options.quiet;
    }

    void print(String text) {
        host.out().write(text);
    }

    void print(Grid grid) {
        print(grid.render(options.format(), language(options.format())));
    }

    /** CSV stays in English, so that a script reads the same text on every machine. */
    private Language language(Format format) {
        return format == Format.CSV ? Language.EN : options.language;
    }

    void flush() {
        host.out().flush();
    }

    <T> Rows<T> rows(Columns<T> columns) {
        return new Rows<>(columns);
    }

    /** A table that is printed in batches. The first one opens it, so that no heading stands alone after an error. */
    final class Rows<T> implements AutoCloseable {
        private final Columns<T> columns;
        private @Nullable GridWriter writer;

        private Rows(Columns<T> columns) {
            this.columns = columns;
        }

        Runnable prepare(List<T> batch) {
            return writer().prepare(columns.rows(batch));
        }

        private synchronized GridWriter writer() {
            if (writer == null) {
                writer = options.format().open(host.out(), columns.headings(), language(options.format()));
            }
            return writer;
        }

        @Override
        public synchronized void close() {
            Optional.ofNullable(writer).ifPresent(GridWriter::close);
        }
    }

    /** Reports an error of the program's own that does not end the command. */
    void fault(Throwable cause) {
        report(Failure.diagnose(cause));
        if (options.debug) {
            cause.printStackTrace(host.err());
        }
    }

    void note(String key, Object... arguments) {
        report(Code.NOTE.of(key, arguments));
    }

    @Override
    public synchronized void report(Diagnostic diagnostic) {
        Severity severity = diagnostic.severity();
        // A warning in brief comes with its own advice, so advice is held too.
        if (held != null && severity != Severity.NOTE && severity != Severity.ERROR) {
            held.add(diagnostic);
        } else if (!options.quiet || severity.compareTo(Severity.ROUTINE) > 0) {
            host.err().println(line(diagnostic, options.language));
        }
    }

    static String line(Diagnostic diagnostic, Language language) {
        Phrase line = switch (diagnostic.severity()) {
            case SILENT, NOTE, ADVICE -> diagnostic.text();
            case ROUTINE, WARNING -> Phrase.of("text.warning", diagnostic.text());
            case ERROR -> Phrase.of("text.error", diagnostic.text());
        };
        return Words.printable(line.in(language));
    }

    /** A bar for a person at a terminal, and a plain line for each change in a log. */
    @Override
    public Progress fetching(int series) {
        if (host.interactive() && !options.quiet) {
            return new Bar(host.err(), series, options.language);
        }
        return outcome -> {
            if (outcome.state() == Outcome.State.STORED && logsFetches) {
                note("fetch.stored", outcome.series(), outcome.detail());
            }
        };
    }
}
