package wacc.capital;

/** Where an input came from. */
public enum Origin {
    /** Computed from cached market data. */
    ESTIMATED,
    /** A constant or table of the study. */
    GIVEN,
    /** Brought forward from an earlier date. */
    CARRIED,
    /** A printed figure standing in for missing market data. */
    FALLBACK
}
