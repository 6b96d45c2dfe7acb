package wacc.study.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import wacc.capital.Term;
import wacc.files.Row;
import wacc.files.SummaryRows;
import wacc.files.Table;
import wacc.text.Printed;

/** Tells a firm's row in a table of peers from one of totals or averages. Figures alone never leave a row out, since two decimals agree by chance. */
record PeerRowKind(Table table, Row row) {
    enum Kind {
        FIRM,
        SUMMARY,
        /** It counts as a firm, and the result is in doubt. */
        UNSURE
    }

    private static final List<ToDoubleFunction<double[]>> TOTALS = List.of(StatUtils::sum, StatUtils::mean);
    private static final List<ToDoubleFunction<double[]>> SUMMARIES =
            List.of(StatUtils::sum, StatUtils::mean, values -> StatUtils.percentile(values, 50));

    /** One figure with four decimals is no coincidence. */
    private static final double PRECISE = 0.00005;

    String label() {
        return table.text(row, table.text(row, "symbol").isEmpty() ? "name" : "symbol");
    }

    Kind kind() {
        String label = label();
        if (SummaryRows.isLabel(label) && table.rows().size() > 1) {
            // Total is an oil company, and SUM and MAX are symbols.
            return lacksWhatTheFirstHas()
                    ? Kind.SUMMARY
                    : SummaryRows.mayBeSymbol(label)
                            ? Kind.FIRM
                            : label.matches("(?i)total|media") && isAmongFirms() ? Kind.UNSURE : Kind.SUMMARY;
        }
        if ((SummaryRows.mayBeLabel(label) && sumsUpItsGroup()) || isExtreme()) {
            return Kind.SUMMARY;
        }
        if (row.line() < table.rows().get(table.rows().size() - 1).line()
                || table.rows().size() <= 3
                || !label.matches(".*\\p{Ll}.*")
                || !agrees(above(), SUMMARIES)) {
            return Kind.FIRM;
        }
        boolean telling = columns().size() > 1
                || table.requiredNumber(row, columns().get(0)).rounding() <= PRECISE;
        return SummaryRows.namesAGroup(label) || lacksWhatTheFirstHas()
                ? Kind.SUMMARY
                : telling && agrees(above(), TOTALS) ? Kind.UNSURE : Kind.FIRM;
    }

    private List<Row> above() {
        return table.rows().subList(0, table.rows().indexOf(row));
    }

    private boolean isLabelled() {
        return SummaryRows.isLabel(label()) || SummaryRows.mayBeLabel(label());
    }

    private boolean lacksWhatTheFirstHas() {
        return Stream.of("market", "name")
                .anyMatch(column -> table.text(row, column).isEmpty()
                        && !table.text(table.rows().get(0), column).isEmpty());
    }

    /** Whether a firm follows it, and it sums up neither its group nor the whole table. */
    private boolean isAmongFirms() {
        List<Row> firms = table.rows().stream()
                .filter(other -> !new PeerRowKind(table, other).isLabelled())
                .toList();
        return !columns().isEmpty()
                && firms.stream().anyMatch(firm -> firm.line() > row.line())
                && !sumsUpItsGroup()
                && !agrees(firms, SUMMARIES);
    }

    /** Its group is the rows since the last one with such a label. */
    private boolean sumsUpItsGroup() {
        List<Row> group = new ArrayList<>();
        for (Row other : above()) {
            group.add(other);
            if (new PeerRowKind(table, other).isLabelled()) {
                group.clear();
            }
        }
        return group.size() == 1
                ? !columns().isEmpty()
                        && columns().stream()
                                .allMatch(key -> table.text(row, key).equals(table.text(group.get(0), key)))
                : agrees(group, SUMMARIES);
    }

    private boolean isExtreme() {
        boolean high = label().matches("[Hh]igh(est)?|Alto");
        return (high || label().matches("[Ll]ow(est)?|Bajo"))
                && table.text(row, "market").isEmpty()
                && agrees(above(), List.of(high ? StatUtils::max : StatUtils::min));
    }

    /** The columns in which it has a figure. */
    private List<String> columns() {
        return PeerTable.GIVEN.stream()
                .map(Term::key)
                .filter(key -> table.number(row, key).isPresent())
                .toList();
    }

    /** Whether one way of summing up some rows gives its figure in every column. */
    private boolean agrees(List<Row> rows, List<ToDoubleFunction<double[]>> ways) {
        List<String> columns = columns();
        return columns.size() >= (table.text(row, "market").isEmpty() ? 1 : 2)
                && ways.stream()
                        .anyMatch(way -> columns.stream().allMatch(column -> {
                            double[] values = rows.stream()
                                    .<Printed>flatMap(other -> table.number(other, column).stream())
                                    .mapToDouble(Printed::value)
                                    .toArray();
                            Printed own = table.requiredNumber(row, column);
                            return Arrays.stream(values).distinct().count() > 1
                                    && Math.abs(way.applyAsDouble(values) - own.value())
                                            <= Math.min(own.rounding(), 0.005) + 1e-9;
                        }));
    }
}
