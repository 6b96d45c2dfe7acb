package wacc.study.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import wacc.files.Config;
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

    /**
     * Folders, of which a study may read only those of the configuration. A study that a browser sends is read so.
     *
     * @param drafts a study two folders beneath this one is a draft, whose names lead where they will once it is saved
     */
    record Fenced(Config config, Path drafts) implements StudySource {
        @Override
        public Path follow(Node name, Supplier<Path> search) {
            Path from = name.file().toAbsolutePath().normalize();
            Path root = drafts.toAbsolutePath().normalize();
            try {
                String text = name.text().replace('\\', '/');
                Path named = from.resolveSibling(text).normalize();
                boolean leavesDraft = from.startsWith(root)
                        && !named.startsWith(root.resolve(root.relativize(from).subpath(0, 2)));
                Path target = !leavesDraft
                        ? named
                        : config.own()
                                .toAbsolutePath()
                                .resolve("studies")
                                .resolve(from.subpath(root.getNameCount() + 1, from.getNameCount()))
                                .resolveSibling(text)
                                .normalize();
                // The disk is not asked about a path outside, which on Windows could be another machine's.
                if (config.folders().stream()
                        .anyMatch(folder ->
                                target.startsWith(folder.toAbsolutePath().normalize()))) {
                    Path found = !leavesDraft ? search.get() : saved(name, target);
                    if (isWithin(found)) {
                        return regular(name, found);
                    }
                }
            } catch (InvalidPathException | IOException e) {
                throw name.error("key.not-a-file-name", InputException.quote(name.text()));
            }
            throw name.error("key.outside", InputException.quote(name.text()), config.own());
        }

        private static Path saved(Node name, Path target) {
            return (name.key().equals("extends")
                            ? Stream.of(
                                    target.resolve(StudyFiles.FILE),
                                    target,
                                    target.resolveSibling(target.getFileName() + ".yaml"))
                            : Stream.of(target))
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow(() -> name.error(
                            "key.no-file",
                            InputException.quote(name.text()),
                            name.file().getFileName()));
        }

        /** A link may lead out too. */
        private boolean isWithin(Path file) throws IOException {
            for (Path folder : config.folders()) {
                if (file.toRealPath().startsWith(folder.toRealPath())) {
                    return true;
                }
            }
            return false;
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
