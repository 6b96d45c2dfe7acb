package wacc.fetch;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import wacc.fetch.http.FetchException;
import wacc.fetch.tables.Columns;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.series.History;

/** The Bank of England's daily yields on gilts, by its own codes. */
record BankOfEngland(Access access) implements Source {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd/MMM/uuuu", Locale.US);

    @Override
    public boolean sendsParts() {
        return true;
    }

    /** A series that has stopped is then shown as stale, with its last day. */
    @Override
    public int daysToAValue(String code) {
        return 730;
    }

    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        access.endpoint().unit(code);
        List<Sheet> sheets = Sheets.open(access.get(access.address()
                        .addQueryParameter("csv.x", "yes")
                        .addEncodedQueryParameter(
                                "Datefrom",
                                since.orElse(LocalDate.of(1979, 1, 1)).format(DAY))
                        .addQueryParameter("Dateto", "now")
                        .addQueryParameter("SeriesCodes", code)
                        .addQueryParameter("CSVF", "TN")
                        .addQueryParameter("UsingCodes", "Y")
                        .addQueryParameter("VPD", "Y")
                        .addQueryParameter("VFD", "N")
                        .build())
                .content());
        // A period without data is sent as the header alone.
        if (sheets.get(0).first(2).size() < 2) {
            throw FetchException.noValues();
        }
        return Columns.pick(recognise(sheets), code);
    }

    @Override
    public List<History> recognise(List<Sheet> sheets) {
        return Columns.coded(sheets, "boe:", access.endpoint());
    }
}
