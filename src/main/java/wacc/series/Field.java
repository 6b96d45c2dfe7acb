package wacc.series;

/** One of the dated columns of a {@link History}. The names are stored in the cache. */
public enum Field {
    /** The series itself: for a stock, the adjusted close. */
    VALUE,
    CLOSE,
    DIVIDEND,
    /** New shares for each old one. */
    SPLIT,
    /** For a filed amount, which is dated by its filing: the epoch day that it refers to. */
    PERIOD_END,
    /** For an amount of money: its ISO 4217 number, since a firm may change the currency of its accounts. For prices in several: that of each day, or 0 if it is not known. */
    CURRENCY,
    /** The shares traded, by which a real jump in a price is told from a false one. */
    VOLUME,
    /** For weekly or monthly prices whose file dates them away from their period's end: the epoch day as written. */
    LABEL,
    /** For levels compounded from returns: a day whose return is not known. */
    RESTART,
    /** A day whose value was suspect when it was the newest: 1 if the operator accepted it, 2 if a second source confirmed it. */
    VOUCHED,
    /** The first trade over the close, on the days that {@link DayRange} keeps. */
    OPEN,
    /** The highest trade over the close, on those days. */
    HIGH,
    /** The lowest trade over the close, on those days. */
    LOW
}
