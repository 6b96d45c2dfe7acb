package wacc.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wacc.app.Job;
import wacc.app.Listener;
import wacc.grid.Column;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.grid.GridWriter;
import wacc.refresh.Outcome;
import wacc.report.Notice;
import wacc.report.Problems;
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
    private Job.Ending ending = Job.Ending.SOUND;
    private boolean logsFetches = true;
    private @Nullable Problems held;

    Terminal(CommonOptions options, Host host) {
        this.options = options;
        this.host = host;
    }

    <T> T perform(Job<T> job) {
        Job.Done<T> done = job.on(options.wacc(host), this);
        ending = done.ending();
        return done.result();
    }

    /** For a command whose answer names its sources, and must fit on a screen. */
    void logNoFetches() {
        logsFetches = false;
    }

    /** Keeps notices back until {@link #tellProblems}, to give them in brief. */
    synchronized void holdNotices() {
        held = new Problems();
        logNoFetches();
    }

    @Override
    public synchronized void tell(String study, Notice notice) {
        if (held == null) {
            Listener.super.tell(study, notice);
        } else {
            held.add(study, notice);
        }
    }

    /** Gives the notices that were kept back, in at most so many lines. */
    synchronized void tellProblems(int room) {
        List<Phrase> lines = held == null ? List.of() : held.lines();
        int shown = lines.size() > room ? room - 1 : lines.size();
        lines.subList(0, shown).forEach(line -> say(Level.WARNING, line));
        if (shown < lines.size()) {
            say(Level.WARNING, Phrase.of("problem.more", lines.size() - shown));
        }
        held = null;
        host.err().flush();
    }

    boolean hasResults() {
        return ending.hasResults();
    }

    int exitCode() {
        return switch (ending) {
            case SOUND -> OK;
            case FLAWED -> options.strict ? NOT_STRICT : OK;
            case NO_RESULT -> NO_RESULT;
            case BAD_INPUT -> BAD_INPUT;
        };
    }

    /** Whether standard output is for a person who wants a summary. */
    boolean wantsSummary() {
        return options.format() == Format.TABLE && !options.quiet;
    }

    void print(String text) {
        host.out().write(text);
    }

    void print(Grid grid) {
        print(grid.render(options.format(), options.language));
    }

    void flush() {
        host.out().flush();
    }

    Rows rows(List<Column> columns) {
        return new Rows(columns);
    }

    /** A table that is printed in batches. The first one opens it, so that no heading stands alone after an error. */
    final class Rows implements AutoCloseable {
        private final List<Column> columns;
        private @Nullable GridWriter writer;

        private Rows(List<Column> columns) {
            this.columns = columns;
        }

        Runnable prepare(List<List<Object>> rows) {
            return writer().prepare(rows);
        }

        private synchronized GridWriter writer() {
            if (writer == null) {
                writer = options.format().open(host.out(), columns, options.language);
            }
            return writer;
        }

        @Override
        public synchronized void close() {
            Optional.ofNullable(writer).ifPresent(GridWriter::close);
        }
    }

    void inform(String message) {
        say(Level.NOTE, Phrase.same(message));
    }

    @Override
    public synchronized void say(Level level, Phrase message) {
        if (options.quiet && (level == Level.NOTE || level == Level.ROUTINE)) {
            return;
        }
        // A problem in brief comes with its own advice.
        if (held != null && level == Level.ADVICE) {
            return;
        }
        host.err()
                .println(Words.printable(
                        switch (level) {
                            case NOTE, ADVICE -> message.in(options.language);
                            case ROUTINE, WARNING ->
                                Phrase.of("text.warning", message).in(options.language);
                            case ERROR -> "error: " + message.in(options.language);
                        }));
    }

    /** A bar for a person at a terminal, and a plain line for each change in a log. */
    @Override
    public Progress fetching(int series) {
        if (host.interactive() && !options.quiet) {
            return new Bar(host.err(), series);
        }
        return outcome -> {
            if (outcome.state() == Outcome.State.STORED && logsFetches) {
                inform("fetched " + outcome.series() + ": " + outcome.detail());
            }
        };
    }
}
