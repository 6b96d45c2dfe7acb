package wacc.series;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Works something out once, or remembers why it cannot be. Any thread may ask. */
public final class Memo {
    private final Map<Object, Supplier<?>> known = new ConcurrentHashMap<>();

    /** One key must always stand for one type of result. */
    @SuppressWarnings("unchecked")
    public <T> T once(Object key, Supplier<T> work) {
        // Not computeIfAbsent: the work may ask for other results.
        Supplier<?> result = known.get(key);
        if (result == null) {
            try {
                T value = work.get();
                result = () -> value;
            } catch (Unavailable e) {
                result = () -> {
                    throw e;
                };
            }
            result = Objects.requireNonNullElse(known.putIfAbsent(key, result), result);
        }
        return (T) result.get();
    }
}
