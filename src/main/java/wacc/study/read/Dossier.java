package wacc.study.read;

import wacc.study.input.StudyFiles;

import wacc.market.Needs;
import java.util.stream.Stream;

import java.nio.file.Path;
import java.util.Optional;
import wacc.publication.Publication;
import wacc.study.Study;

/**
 * A study with its own publication, if it has one to audit.
 *
 * @param byName whether a command that names no study passes it over
 */
public record Dossier(Study study, Optional<Publication> publication, Path file, StudyFiles.Trace trace, boolean byName) {
/** The series of its results and of its audit. */
public Needs needs() {
return Needs.of(Stream.concat(Stream.of(study.needs()), publication.stream().map(Publication::needs)).toList());
}
}
