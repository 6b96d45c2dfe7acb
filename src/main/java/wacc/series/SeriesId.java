package wacc.series;

/**
 * A series' name in its two parts: {@code fred:DGS10} is the code DGS10 of the source whose prefix is fred.
 *
 * @param prefix empty for a market symbol such as {@code FCX}
 */
public record SeriesId(String prefix, String code) {
    /** What a series holds, as far as its name tells. */
    public enum Kind {
        PRICE,
        INDEX,
        EXCHANGE_RATE,
        /** A yield, a spread or a return, at an annual rate. */
        RATE,
        /** A return for each period, which is not an annual rate. */
        FACTOR_RETURN,
        /** A figure of a firm's accounts. */
        AMOUNT,
        /** A publisher's table in all its editions. */
        TABLE
    }

    public static SeriesId of(String name) {
        int colon = name.indexOf(':');
        return new SeriesId(name.substring(0, Math.max(0, colon)), name.substring(colon + 1));
    }

    /** What a market symbol's own signs say: {@code ^GSPC} is an index, and {@code GBPUSD=X} an exchange rate. */
    public Kind kindBySigns() {
        return code.endsWith("=X") ? Kind.EXCHANGE_RATE : code.startsWith("^") ? Kind.INDEX : Kind.PRICE;
    }

    @Override
    public String toString() {
        return prefix.isEmpty() ? code : prefix + ":" + code;
    }
}
