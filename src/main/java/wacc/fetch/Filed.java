package wacc.fetch;

/** The amounts that are read from a firm's accounts. */
enum Filed {
    DEBT,
    SHARES,
    CASH
}
