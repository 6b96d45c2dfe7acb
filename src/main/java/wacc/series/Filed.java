package wacc.series;

import java.util.Optional;
import wacc.text.Words;

/** The amounts that are read from a firm's accounts. Each is a series, such as {@code debt:FCX}. */
public enum Filed {
    DEBT,
    SHARES,
    CASH,
    /** The market's own value of the firm, or from the SEC its public float. It is a second opinion on a size. */
    CAP;

    /** Whether a study can do without it. Such a figure may also really be ten times what it was a quarter before. */
    public boolean isOptional() {
        return this == CASH || this == CAP;
    }

    public String of(String symbol) {
        return new SeriesId(Words.of(this), symbol).toString();
    }

    /** The amount that a series holds, from any source: {@code sec-debt:FCX} is debt too. */
    public static Optional<Filed> in(SeriesId series) {
        return Words.find(Filed.class, series.prefix().substring(series.prefix().lastIndexOf('-') + 1));
    }
}
