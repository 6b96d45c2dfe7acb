package wacc.cli.console;

import java.io.PrintWriter;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import wacc.app.workspace.Listener;
import wacc.refresh.Outcome;
import wacc.text.Language;
import wacc.text.Phrase;

/** The progress of a fetch, for a person at a terminal. */
public final class Bar implements Listener.Progress {
    private final ProgressBar bar;

    public Bar(PrintWriter err, int steps, Language language) {
        bar = new ProgressBarBuilder()
                .setTaskName(Phrase.of("fetch.progress").in(language))
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(100)
                .hideEta()
                .setConsumer(new Line(err))
                .build();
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
            // A finished bar says nothing, and would take a line of the screen.
            accept(" ".repeat(getMaxRenderedLength()) + "\r");
        }
    }

    @Override
    public void step(Outcome outcome) {
        bar.step();
    }

    @Override
    public void close() {
        bar.close();
    }
}
