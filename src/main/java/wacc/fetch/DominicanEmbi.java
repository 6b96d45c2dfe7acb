package wacc.fetch;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import wacc.calendar.Window;
import wacc.diagnostic.Place;
import wacc.fetch.tables.Columns;
import wacc.files.Cell;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.files.dated.DateText;
import wacc.files.dated.ReadOptions;
import wacc.series.History;
import wacc.series.Unit;
import wacc.text.Words;

/** The Dominican central bank's workbook of EMBI spreads: {@code embi:peru}, {@code embi:costa-rica}. */
final class DominicanEmbi implements Source {
    private final Access access;

    /** One workbook holds every country, so it is read once a run. */
    private List<History> histories = List.of();

    DominicanEmbi(Access access) {
        this.access = access;
    }

    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        if (histories.isEmpty()) {
            histories =
                    recognise(Sheets.open(access.get(access.endpoint().url()).content()));
        }
        return Columns.pick(histories, code);
    }

    @Override
    public List<History> recognise(List<Sheet> sheets) {
        return Columns.find(
                        sheets,
                        row -> row.keys().indexOf("fecha") == 0 && row.keys().containsAll(List.of("global", "latino")))
                .map(table -> new Columns(
                                new Mended(table.sheet(), table.header().line()), table.header(), 0, ReadOptions.NONE)
                        .read(
                                Unit.PERCENT,
                                heading -> Optional.of(
                                                "embi:" + Words.fold(heading).replaceAll("[^a-z0-9]+", "-"))
                                        // That column is a difference of two others.
                                        .filter(id -> !id.equals("embi:") && !id.equals("embi:rd-latino"))))
                .orElse(List.of());
    }

    /** The sheet with its typed dates put right: one has the wrong year, which its neighbours show. */
    private record Mended(Sheet sheet, int headerLine) implements Sheet {
        @Override
        public Place place() {
            return sheet.place();
        }

        @Override
        public String name() {
            return sheet.name();
        }

        @Override
        public void scan(Predicate<Row> visitor) {
            List<Row> rows = new ArrayList<>();
            sheet.rowsAfter(headerLine, rows::add);
            List<Optional<LocalDate>> dates =
                    rows.stream().map(row -> DateText.unambiguous(row.text(0))).toList();
            for (int i = 0; i < rows.size(); i++) {
                List<Cell> cells = new ArrayList<>(rows.get(i).cells());
                mend(dates, i).ifPresent(date -> cells.set(0, Cell.of(date.toString())));
                if (!visitor.test(new Row(rows.get(i).line(), cells))) {
                    return;
                }
            }
        }

        private static Optional<LocalDate> mend(List<Optional<LocalDate>> dates, int i) {
            if (i == 0
                    || i == dates.size() - 1
                    || dates.get(i - 1).isEmpty()
                    || dates.get(i + 1).isEmpty()) {
                return dates.get(i);
            }
            Window between = new Window(dates.get(i - 1).get(), dates.get(i + 1).get());
            return dates.get(i)
                    .map(date -> Stream.of(
                                    date,
                                    date.withYear(between.first().getYear()),
                                    date.withYear(between.last().getYear()))
                            .filter(between::contains)
                            .findFirst()
                            .orElse(date));
        }
    }
}
