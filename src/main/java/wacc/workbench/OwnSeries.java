package wacc.workbench;

import java.util.ArrayList;
import java.util.List;
import wacc.app.workspace.Workspace;
import wacc.cache.Version;
import wacc.files.InputException;
import wacc.refresh.Intake;
import wacc.series.History;
import wacc.study.read.LoadedStudy;
import wacc.text.Phrase;

/** A series that the user brought in a file. */
public record OwnSeries(Version version, History.Kind kind) {
    public static List<OwnSeries> all(Desk desk) {
        return desk.read(workspace -> workspace.imported().stream()
                .map(stored -> new OwnSeries(stored.version(), stored.history().kind()))
                .toList());
    }

    /** Those of some series that would change one of the same name, with no other check to stop them. */
    public static List<String> overwritten(Workspace workspace, List<History> arrived) {
        return arrived.stream()
                .filter(history -> workspace
                        .stored(history.id())
                        .filter(old -> Intake.overwrites(old.history(), history))
                        .isPresent())
                .map(History::id)
                .toList();
    }

    /** The titles of the user's studies that read any of some series. */
    public static List<Phrase> readers(Desk desk, List<String> series) {
        List<Phrase> titles = new ArrayList<>();
        for (String name :
                desk.catalogue().names().stream().filter(desk.shelf()::isOwn).toList()) {
            try {
                LoadedStudy loaded = desk.load(name);
                if (series.stream().anyMatch(loaded.needs().series()::contains)) {
                    titles.add(loaded.study().title());
                }
            } catch (InputException e) {
                // A study that cannot be read has no result to change.
            }
        }
        return titles;
    }

    /** The names of those of one kind. */
    public static List<String> named(Desk desk, History.Kind kind) {
        return all(desk).stream()
                .filter(series -> series.kind == kind)
                .map(series -> series.version.series())
                .toList();
    }
}
