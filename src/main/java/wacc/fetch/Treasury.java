package wacc.fetch;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wacc.calendar.Frequency;
import wacc.fetch.http.FetchException;
import wacc.fetch.http.Reply;
import wacc.fetch.tables.Columns;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.files.dated.DateOrder;
import wacc.files.dated.ReadOptions;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unit;

/** The US Treasury's daily yield curves, a year to a request: {@code 10y}, {@code 3m}, {@code real-10y}. {@code breakeven-10y} is the nominal yield less the real one. */
record Treasury(Access access) implements Source {
    /** The real curve's headings are in capitals. */
    private static final Pattern TENOR = Pattern.compile("(\\d{1,2}) (Mo|Yr)", Pattern.CASE_INSENSITIVE);

    private static final String BREAKEVEN = "breakeven-";

    @Override
    public boolean sendsParts() {
        return true;
    }

    @Override
    public Optional<LocalDate> firstPage(String code, LocalDate needed) {
        return Optional.of(LocalDate.of(
                Math.max(needed.getYear(), code.startsWith("real-") || code.startsWith(BREAKEVEN) ? 2003 : 1990),
                1,
                1));
    }

    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        if (code.startsWith(BREAKEVEN)) {
            String tenor = code.substring(BREAKEVEN.length());
            Optional<LocalDate> first = firstPage(code, since.orElse(LocalDate.MIN));
            return History.ofRates(
                    code,
                    Frequency.DAILY,
                    fetch(tenor, first)
                            .values()
                            .combine(fetch("real-" + tenor, first).values(), (nominal, real) -> nominal - real));
        }
        boolean real = code.startsWith("real-");
        Series values = Series.EMPTY;
        for (int year = firstPage(code, since.orElse(LocalDate.MIN))
                        .orElseThrow()
                        .getYear();
                year <= LocalDate.now(access.clock()).getYear();
                year++) {
            Reply reply = access.get(access.address()
                    .addPathSegment(Integer.toString(year))
                    .addPathSegment("all")
                    .addQueryParameter("type", real ? "daily_treasury_real_yield_curve" : "daily_treasury_yield_curve")
                    .addQueryParameter("field_tdr_date_value", Integer.toString(year))
                    .addQueryParameter("page", null)
                    .addQueryParameter("_format", "csv")
                    .build());
            // A year may have no rows yet, or lack a tenor: the 30-year bond was not issued in 2003-2005.
            List<Sheet> sheets = reply.isBlank() ? List.of() : Sheets.open(reply.content());
            if (!sheets.isEmpty() && table(sheets).isEmpty()) {
                throw new FetchException("reply.not-a-curve", year);
            }
            if (!sheets.isEmpty() && sheets.get(0).first(2).size() > 1) {
                for (History history : read(sheets, real)) {
                    values = history.id().equals("treasury:" + code) ? values.overlay(history.values()) : values;
                }
            }
        }
        return History.ofRates(code, Frequency.DAILY, values);
    }

    @Override
    public List<History> recognise(List<Sheet> sheets) {
        return read(
                sheets,
                table(sheets)
                        .filter(table -> table.header().cells().stream()
                                        .anyMatch(cell -> cell.text().endsWith("YR"))
                                && table.header().keys().stream().noneMatch(key -> key.matches("\\d+mo|[123]yr")))
                        .isPresent());
    }

    private static List<History> read(List<Sheet> sheets, boolean real) {
        return table(sheets)
                .map(table -> table.read(Unit.PERCENT, heading -> {
                    Matcher tenor = TENOR.matcher(heading);
                    return tenor.matches()
                            ? Optional.of("treasury:" + (real ? "real-" : "") + tenor.group(1)
                                    + (tenor.group(2).equalsIgnoreCase("Mo") ? "m" : "y"))
                            : Optional.empty();
                }))
                .orElse(List.of());
    }

    private static Optional<Columns> table(List<Sheet> sheets) {
        // The order settles only what the dates leave open, as in the first days of January.
        ReadOptions monthFirst = new ReadOptions(
                Optional.of(DateOrder.MDY), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
        return Columns.dated(sheets, TENOR.asMatchPredicate())
                .map(table -> new Columns(table.sheet(), table.header(), table.dateColumn(), monthFirst));
    }
}
