package wacc.study.read;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.files.yaml.Node;
import wacc.market.Needs;
import wacc.publication.Publication;
import wacc.study.Study;
import wacc.study.input.StudyFiles;

/**
 * A study with its own publication, if it has one to audit.
 *
 * @param settings those of its file, over all that it inherits
 * @param byName whether a command that names no study passes it over
 */
public record LoadedStudy(
        Study study,
        Optional<Publication> publication,
        Path file,
        Node settings,
        StudyFiles.Trace trace,
        boolean byName) {
    /** The series of its results and of its audit. */
    public Needs needs() {
        return Needs.of(
                Stream.concat(Stream.of(study.needs()), publication.stream().map(Publication::needs))
                        .toList());
    }
}
