package wacc.workbench;

import java.util.List;
import wacc.cache.Version;
import wacc.series.History;

/** A series that the user brought in a file. */
public record OwnSeries(Version version, History.Kind kind) {
    public static List<OwnSeries> all(Desk desk) {
        return desk.read(workspace -> workspace.imported().stream()
                .map(stored -> new OwnSeries(stored.version(), stored.history().kind()))
                .toList());
    }

    /** The names of those of one kind. */
    public static List<String> named(Desk desk, History.Kind kind) {
        return all(desk).stream()
                .filter(series -> series.kind == kind)
                .map(series -> series.version.series())
                .toList();
    }
}
