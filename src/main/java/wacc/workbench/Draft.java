package wacc.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import wacc.files.Content;
import wacc.files.Limits;
import wacc.study.input.StudyFiles;

/**
 * One state of a study that is being worked on. It never changes: an edit makes another. So its address can be
 * reloaded, gone back to and opened in two tabs. Its folder is an ordinary study's.
 *
 * @param origin the saved study that it started from; empty for a new one
 * @param originDigest what that study's files were then
 * @param root the draft whose form {@code entries} were typed in; its own id if none were
 * @param faulty whether some of those entries are wrong, and so are not in its files
 */
public record Draft(
        String id,
        Path folder,
        String origin,
        String originDigest,
        String root,
        Map<String, String> entries,
        boolean faulty) {
    public String name() {
        return Folders.name(folder);
    }

    public Path file() {
        return folder.resolve(StudyFiles.FILE);
    }

    /** What a job calls it. */
    public String reference() {
        return folder.toString();
    }

    /** The names of its files. */
    public List<String> files() {
        return List.copyOf(Folders.studyFiles(folder).keySet());
    }

    public String text(String name) {
        return Content.of(folder.resolve(name)).text(Limits.YAML_FILE);
    }

    /** The name of one of its files; empty for a file that stands elsewhere. */
    public Optional<String> nameOf(Path file) {
        return Folders.studyFiles(folder).entrySet().stream()
                .filter(own -> own.getValue().equals(file))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** A name like the one given that none of its files has. */
    String unusedName(String stem, String extension) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> stem + (number == 1 ? "" : "-" + number) + extension)
                .filter(name -> !Files.exists(folder.resolve(name)))
                .findFirst()
                .orElseThrow();
    }
}
