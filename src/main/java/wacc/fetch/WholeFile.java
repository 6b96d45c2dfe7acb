package wacc.fetch;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import wacc.fetch.http.Endpoint;
import wacc.fetch.http.Http;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.series.History;

/** A source that is one file with all of its series. It is read once a run. */
final class WholeFile implements Source {
    private final Http http;
    private final Endpoint endpoint;
    private final Function<List<Sheet>, List<History>> reader;
    private List<History> histories = List.of();

    WholeFile(Http http, Endpoint endpoint, Function<List<Sheet>, List<History>> reader) {
        this.http = http;
        this.endpoint = endpoint;
        this.reader = reader;
    }

    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        if (histories.isEmpty()) {
            histories =
                    reader.apply(Sheets.open(http.get(endpoint, endpoint.url()).content()));
        }
        return Columns.pick(histories, code);
    }
}
