package wacc.app;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works on many items at once, but hands over their results in order and holds only a few at a time. */
final class InOrder {
    private InOrder() {}

    static <T, R> void each(List<T> items, Function<T, R> work, Consumer<R> results) {
        int threads = Math.min(items.size(), Math.min(8, Runtime.getRuntime().availableProcessors()));
        if (threads <= 1) {
            items.forEach(item -> results.accept(work.apply(item)));
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<CompletableFuture<R>> pending = new ArrayDeque<>();
        try {
            for (T item : items) {
                pending.add(CompletableFuture.supplyAsync(() -> work.apply(item), pool));
                if (pending.size() > threads * 4) {
                    results.accept(pending.remove().join());
                }
            }
            while (!pending.isEmpty()) {
                results.accept(pending.remove().join());
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            // Work in hand is left to finish, since an interrupt would close the cache's file beneath it.
            CompletableFuture.allOf(pending.toArray(CompletableFuture<?>[]::new))
                    .exceptionally(failure -> null)
                    .join();
            pool.shutdown();
        }
    }
}
