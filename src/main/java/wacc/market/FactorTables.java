package wacc.market;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.beta.Factors;
import wacc.calendar.Frequency;
import wacc.series.History;
import wacc.text.Phrase;
import wacc.text.Words;

/** Factor returns out of French's series or the columns of a user's table. */
public final class FactorTables {
    public static final String FAMA_FRENCH = "fama-french";

    private FactorTables() {}

    /** The series that hold Fama and French's factors. */
    public static List<String> famaFrench(Frequency frequency) {
        return Stream.of("mkt-rf", "smb", "hml", "rf")
                .map(factor -> "french:" + Words.of(frequency) + "-" + factor)
                .toList();
    }

    /** The factors in a table's columns or in French's series. */
    public static Factors of(List<History> histories) {
        Map<String, History> columns = new LinkedHashMap<>();
        histories.forEach(history -> columns.put(history.id().replaceFirst("^french:\\w+-", ""), history));
        return Factors.of(columns);
    }

    /** Why a table cannot give the frequency asked for; empty if it can. */
    public static Optional<Phrase> mismatch(Factors table, Frequency asked) {
        return asked == table.frequency()
                ? Optional.empty()
                : Optional.of(
                        Phrase.of("factors.other-frequency", table.frequency().phrase()));
    }
}
