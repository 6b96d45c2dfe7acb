package wacc.fetch;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import okhttp3.HttpUrl;
import wacc.fetch.tables.Columns;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.series.History;
import wacc.series.Unit;

/** FRED's keyless CSV, in its present layout and the one before 2025. */
record Fred(Access access) implements Source {
    @Override
    public boolean sendsParts() {
        return true;
    }

    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        Optional<Unit> unit = access.endpoint().unit(code);
        HttpUrl.Builder url = access.address().addQueryParameter("id", code);
        since.ifPresent(day -> url.addQueryParameter("cosd", day.toString()));
        return Columns.pick(
                Columns.dated(Sheets.open(access.get(url.build()).content()), any -> true)
                        .map(table -> table.read("fred:", code, unit))
                        .orElse(List.of()),
                code);
    }

    @Override
    public List<History> recognise(List<Sheet> sheets) {
        return Columns.coded(sheets, "fred:", access.endpoint());
    }
}
