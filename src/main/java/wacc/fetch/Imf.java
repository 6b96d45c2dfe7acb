package wacc.fetch;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import wacc.fetch.tables.Columns;
import wacc.fetch.tables.Sdmx;
import wacc.files.Countries;
import wacc.files.InputException;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.files.dated.DateText;
import wacc.series.Editions;
import wacc.series.History;
import wacc.text.Phrase;

/** The IMF's yearly inflation, past and forecast, as the table {@code imf:inflation}: a row for each country, and a column for each year. */
record Imf(Access access) implements Source {
    /** Each row of the reply is some 2 KB, so the earliest years are left out. */
    private static final int FIRST_YEAR = 2005;

    /** The IMF's own codes, of which only the euro area and Kosovo are taken. */
    private static final Map<String, String> OWN_CODES = Map.of("G163", Editions.EURO_AREA, "KOS", "XK", "WBG", "PS");

    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        return Columns.pick(request("", FIRST_YEAR), code);
    }

    @Override
    public Phrase probe(String code, LocalDate today) {
        return Phrase.of(
                "doctor.values",
                Columns.pick(request("USA", today.getYear()), code).values().last(),
                "");
    }

    private List<History> request(String countries, int firstYear) {
        return recognise(Sheets.open(access.getOnce(
                        access.address()
                                .addPathSegment(countries + ".PCPIPCH.A")
                                .addQueryParameter("startPeriod", Integer.toString(firstYear))
                                .build(),
                        Map.of("Accept", "application/vnd.sdmx.data+csv;version=1.0.0"))
                .content()));
    }

    @Override
    public List<History> recognise(List<Sheet> sheets) {
        return Sdmx.in(sheets, "COUNTRY", "INDICATOR").stream()
                .flatMap(table -> read(table).stream())
                .toList();
    }

    private Optional<History> read(Sdmx table) {
        Function<Row, String> country = table.column("COUNTRY");
        Function<Row, String> indicator = table.column("INDICATOR");
        Function<Row, String> published = table.column("PUBLICATION_DATE");
        Map<String, Double> figures = new HashMap<>();
        Set<String> dates = new HashSet<>();
        table.each(found -> {
            String code = country.apply(found.row());
            if (indicator.apply(found.row()).equals("PCPIPCH")) {
                dates.add(published.apply(found.row()));
                Optional.ofNullable(OWN_CODES.get(code))
                        .or(() -> access.settings().countries().find(code).map(Countries.Country::code))
                        .ifPresent(row -> figures.put(row + "/" + found.date().getYear(), found.value()));
            }
        });
        if (figures.isEmpty()) {
            return Optional.empty();
        }
        // A forecast without its date could be taken for what was known on any day.
        LocalDate edition = dates.stream()
                .flatMap(text -> DateText.unambiguous(text).stream())
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new InputException(table.sheet().place(), "imf.undated"));
        return Optional.of(Editions.of(Editions.INFLATION, edition, figures));
    }
}
