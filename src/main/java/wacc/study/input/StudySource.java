package wacc.study.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.yaml.Node;

/** Where a study's files are: in folders, in a stranger's pack, or in memory. */
public sealed interface StudySource {
    /** The file or folder that a name in a study leads to. {@code search} looks for it on the disk. */
    Path follow(Node name, Supplier<Path> search);

    default Content content(Path file) {
        return Content.of(file);
    }

    /** A device or a pipe may never end, and would not give the same bytes again for the study's hash. */
    private static Path regular(Node name, Path found) {
        if (Files.exists(found) && !Files.isRegularFile(found) && !Files.isDirectory(found)) {
            throw name.error("key.not-a-regular-file", InputException.quote(name.text()));
        }
        return found;
    }

    record Folders() implements StudySource {
        @Override
        public Path follow(Node name, Supplier<Path> search) {
            return regular(name, search.get());
        }
    }

    /** A name leads only where the pack's links say, and is never looked for on the disk. */
    record Packed(Map<StudyFiles.Link, Path> links) implements StudySource {
        @Override
        public Path follow(Node name, Supplier<Path> search) {
            return Optional.ofNullable(links.get(new StudyFiles.Link(name.file(), name.text())))
                    .orElseThrow(() -> name.error("pack.lacks", InputException.quote(name.text())));
        }
    }

    /** Texts by their names, as if they stood in a folder. Nothing is written there. */
    record Memory(Path folder, Map<String, String> files) implements StudySource {
        @Override
        public Path follow(Node name, Supplier<Path> search) {
            return holds(name.file().toString()) && files.containsKey(name.text())
                    ? folder.resolve(name.text())
                    : regular(name, search.get());
        }

        @Override
        public Content content(Path file) {
            String text = files.get(String.valueOf(file.getFileName()));
            return text != null && holds(file.toString())
                    ? Content.of(file.toString(), text.getBytes(UTF_8))
                    : Content.of(file);
        }

        public boolean holds(String file) {
            return files.keySet().stream()
                    .anyMatch(name -> folder.resolve(name).toString().equals(file));
        }
    }
}
