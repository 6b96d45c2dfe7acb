package wacc.fetch;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import okhttp3.HttpUrl;
import wacc.fetch.http.Endpoint;
import wacc.fetch.http.Http;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.series.History;
import wacc.series.Unit;

/** FRED's keyless CSV, in its present layout and the one before 2025. */
record Fred(Http http, Endpoint endpoint) implements Source {
    @Override
    public boolean sendsParts() {
        return true;
    }

    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        Optional<Unit> unit = endpoint.unit(code);
        HttpUrl.Builder url = endpoint.url().newBuilder().addQueryParameter("id", code);
        since.ifPresent(day -> url.addQueryParameter("cosd", day.toString()));
        return Columns.pick(
                Columns.find(
                                Sheets.open(http.get(endpoint, url.build()).content()),
                                row -> Columns.dateColumn(row) >= 0)
                        .map(table -> table.read("fred:", code, unit))
                        .orElse(List.of()),
                code);
    }

    /** The series of a FRED download; none if the file is not one. */
    static List<History> read(List<Sheet> sheets, Endpoint endpoint) {
        return Columns.find(
                        sheets,
                        row -> Columns.dateColumn(row) >= 0
                                && row.cells().stream().anyMatch(cell -> endpoint.knows(cell.text())))
                .map(table -> table.byCode("fred:", endpoint))
                .orElse(List.of());
    }
}
