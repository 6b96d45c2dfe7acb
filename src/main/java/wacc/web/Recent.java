package wacc.web;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The last few of something, each under a name that cannot be guessed or met again after a restart. Any thread may call. */
final class Recent<T> {
    private static final int MOST = 200;

    private final Map<String, T> items = new LinkedHashMap<>();

    synchronized String add(T item) {
        String id = UUID.randomUUID().toString().substring(24);
        items.put(id, item);
        if (items.size() > MOST) {
            items.remove(items.keySet().iterator().next());
        }
        return id;
    }

    synchronized Optional<T> find(String id) {
        return Optional.ofNullable(items.get(id));
    }
}
