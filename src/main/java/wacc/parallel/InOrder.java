package wacc.parallel;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Works on many items at once, but hands over their results in order and holds only a few at a time. */
public final class InOrder {
    private InOrder() {}

    public static <T, R> void each(List<T> items, Function<T, R> work, Consumer<R> results) {
        each(items, item -> 0, work, results);
    }

    /** Of the items first held, the heaviest start first, so that none is left to run alone at the end. */
    public static <T, R> void each(List<T> items, ToIntFunction<T> weight, Function<T, R> work, Consumer<R> results) {
        int threads = Math.min(items.size(), Math.min(8, Runtime.getRuntime().availableProcessors()));
        if (threads <= 1) {
            items.forEach(item -> results.accept(work.apply(item)));
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<CompletableFuture<R>> pending = new ArrayDeque<>();
        try {
            int held = Math.min(items.size(), threads * 4 + 1);
            Map<Integer, CompletableFuture<R>> first = new TreeMap<>();
            IntStream.range(0, held)
                    .boxed()
                    .sorted(Comparator.comparingInt(at -> -weight.applyAsInt(items.get(at))))
                    .forEach(at -> first.put(at, CompletableFuture.supplyAsync(() -> work.apply(items.get(at)), pool)));
            pending.addAll(first.values());
            first.clear();
            for (T item : items.subList(held, items.size())) {
                results.accept(pending.remove().join());
                pending.add(CompletableFuture.supplyAsync(() -> work.apply(item), pool));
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
