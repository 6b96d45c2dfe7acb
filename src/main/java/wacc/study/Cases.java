package wacc.study;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import wacc.text.Phrase;

/** A study's cases, found by their names without a search, since there may be tens of thousands. */
public final class Cases {
    private final List<Case> all;
    private final Map<List<String>, Integer> places = new HashMap<>();
    private final Map<String, Phrase> scenarios = new LinkedHashMap<>();
    private final Map<String, Phrase> sectors = new LinkedHashMap<>();

    public Cases(List<Model> models) {
        all = models.stream().map(Model::identity).toList();
        for (int place = 0; place < all.size(); place++) {
            Case identity = all.get(place);
            places.putIfAbsent(List.of(identity.scenario(), identity.sector()), place);
            scenarios.putIfAbsent(identity.scenario(), identity.scenarioTitle());
            sectors.putIfAbsent(identity.sector(), identity.sectorTitle());
        }
    }

    List<Case> all() {
        return all;
    }

    /** A case's place in the study's order, or -1. */
    int place(String scenario, String sector) {
        return places.getOrDefault(List.of(scenario, sector), -1);
    }

    /** The title of each scenario, in the study's order. */
    public Map<String, Phrase> scenarios() {
        return Collections.unmodifiableMap(scenarios);
    }

    /** The title of each sector, in the study's order. */
    public Map<String, Phrase> sectors() {
        return Collections.unmodifiableMap(sectors);
    }
}
