package wacc.study;

import java.util.List;
import java.util.stream.Stream;

/**
 * A what-if: changes to a study that stand in no file.
 *
 * @param settings each {@code KEY=VALUE}, with a dotted key and a value as a study file would have it
 * @param without the symbols of peers to leave out
 */
public record WhatIf(List<String> settings, List<String> without) {
    public static final WhatIf NONE = new WhatIf(List.of(), List.of());

    public boolean isEmpty() {
        return settings.isEmpty() && without.isEmpty();
    }

    /** The what-if as the flags that a user would type. */
    public List<String> flags() {
        return Stream.concat(
                        settings.stream().map(setting -> "--set " + setting),
                        without.stream().map(symbol -> "--without " + symbol))
                .toList();
    }
}
