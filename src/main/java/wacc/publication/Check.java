package wacc.publication;

/** The kinds of question that an audit asks of a printed figure. */
public enum Check {
    /** Does it follow from the printed figures just before it? */
    STEP,
    /** Does it follow from the publication's rawest tables? */
    CHAIN,
    /** Does it follow from the cached market data? */
    MARKET
}
