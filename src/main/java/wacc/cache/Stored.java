package wacc.cache;

import wacc.series.History;

/** A series as the cache holds it. */
public record Stored(Version version, History history) {}
