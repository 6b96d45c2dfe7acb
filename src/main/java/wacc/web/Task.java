package wacc.web;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import wacc.app.workspace.Listener;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Failure;
import wacc.refresh.Outcome;
import wacc.text.Phrase;

/** Work that may wait on the network. It goes on while the browser watches, and can be cancelled. */
public final class Task implements Listener {
    private final Phrase title;
    private final Address back;
    private final List<Diagnostic> diagnostics = Collections.synchronizedList(new ArrayList<>());
    private final AtomicInteger asked = new AtomicInteger();
    private final AtomicInteger answered = new AtomicInteger();
    private final CompletableFuture<Address> destination = new CompletableFuture<>();
    private volatile String newest = "";
    private volatile boolean cancelled;

    /** {@code back} is where a failure or a cancellation leads. */
    Task(Phrase title, Address back) {
        this.title = title;
        this.back = back;
    }

    /** {@code work} gives the page that shows its result. */
    void perform(Function<Task, Address> work) {
        try {
            if (!cancelled) {
                destination.complete(work.apply(this));
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!cancelled) {
                report(Failure.diagnose(e));
            }
        } finally {
            destination.complete(back);
        }
    }

    public void cancel() {
        if (!destination.isDone()) {
            cancelled = true;
            diagnostics.clear();
            diagnostics.add(Code.ADVICE.of("web.cancelled"));
            destination.complete(back);
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void report(Diagnostic diagnostic) {
        if (!cancelled) {
            diagnostics.add(diagnostic);
        }
    }

    @Override
    public Progress fetching(int series) {
        asked.addAndGet(series);
        return outcome -> {
            answered.incrementAndGet();
            newest = outcome.series();
            if (outcome.state() == Outcome.State.UNREACHABLE) {
                report(Code.UNREACHABLE.silently());
            }
        };
    }

    /** Where it leads, if it ends within a moment. */
    public Optional<Address> await(Duration moment) {
        return destination
                .thenApply(Optional::of)
                .completeOnTimeout(Optional.empty(), moment.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    public Said said() {
        return new Said(List.copyOf(diagnostics), Map.of());
    }

    public Map<String, Object> progress() {
        int all = asked.get();
        int done = answered.get();
        return Map.of(
                "title",
                title,
                "all",
                all,
                "done",
                done,
                "counted",
                all > 0,
                "state",
                all == 0
                        ? Phrase.of("web.starting")
                        : Phrase.of(
                                "web.progress", done, all, Phrase.same(newest).aside()));
    }
}
