package wacc.cli;

import java.io.PrintWriter;
import java.util.Optional;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import wacc.refresh.Outcome;

/** A bar for a person at a terminal, and a plain line for each change in a log. */
final class Progress implements AutoCloseable {
    private final Workspace workspace;
    private final Optional<ProgressBar> bar;

    Progress(Workspace workspace, int steps) {
        this.workspace = workspace;
        bar = workspace.host().interactive() && !workspace.options().quiet
                ? Optional.of(new ProgressBarBuilder()
                        .setTaskName("Fetching")
                        .setInitialMax(steps)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(100)
                        .hideEta()
                        .setConsumer(new Line(workspace.host().err()))
                        .build())
                : Optional.empty();
    }

    /** Redraws one line of stderr. The library's own consumer would load a native terminal library to do so. */
    private record Line(PrintWriter err) implements ProgressBarConsumer {
        @Override
        public int getMaxRenderedLength() {
            return 72;
        }

        @Override
        public void accept(String rendered) {
            err.append('\r').append(rendered).flush();
        }

        @Override
        public void close() {
            err.println();
        }
    }

    void step(Outcome outcome) {
        bar.ifPresent(ProgressBar::step);
        if (bar.isEmpty() && outcome.state() == Outcome.State.STORED) {
            workspace.inform("fetched " + outcome.series() + ": " + outcome.detail());
        }
    }

    @Override
    public void close() {
        bar.ifPresent(ProgressBar::close);
    }
}
