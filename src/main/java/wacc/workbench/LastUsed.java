package wacc.workbench;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** The few values that were last asked for, each good while its stamp stays the same. Any thread may call. */
final class LastUsed<K, V> {
    private record Stamped<V>(V value, Object stamp) {}

    private final int most;
    private final Map<K, Stamped<V>> kept = new LinkedHashMap<>();

    LastUsed(int most) {
        this.most = most;
    }

    /** {@code stamp} gives what a value now depends on. */
    V get(K key, Supplier<V> work, Function<V, Object> stamp) {
        Stamped<V> known;
        synchronized (kept) {
            known = kept.get(key);
        }
        if (known == null || !known.stamp.equals(stamp.apply(known.value))) {
            V value = work.get();
            known = new Stamped<>(value, stamp.apply(value));
        }
        synchronized (kept) {
            kept.remove(key);
            kept.put(key, known);
            if (kept.size() > most) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return known.value;
    }
}
