package wacc.collect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/** Joins lists, and sorts items into lists. Both keep the order, so that every output is the same on each run. */
public final class Lists {
    private Lists() {}

    @SafeVarargs
    public static <T> List<T> concat(Collection<? extends T>... parts) {
        List<T> all = new ArrayList<>();
        for (Collection<? extends T> part : parts) {
            all.addAll(part);
        }
        return Collections.unmodifiableList(all);
    }

    public static <T> T last(List<T> items) {
        return items.get(items.size() - 1);
    }

    /** The groups come in the order of their first items. */
    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupedBy(Function<T, K> key) {
        return groupedBy(key, item -> item);
    }

    public static <T, K, V> Collector<T, ?, Map<K, List<V>>> groupedBy(Function<T, K> key, Function<T, V> value) {
        return Collectors.groupingBy(key, LinkedHashMap::new, Collectors.mapping(value, Collectors.toList()));
    }
}
