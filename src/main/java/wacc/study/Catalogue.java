package wacc.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.files.Config;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.Node;
import wacc.files.SeriesFiles;

/** Finds studies: in the user's configuration, among those that ship with the program, or by a path. */
public record Catalogue(Config config) {
    public static final String FILE = "study.yaml";

    public List<String> names() {
        return config.copies("studies").stream()
                .flatMap(folder -> list(folder).stream())
                .filter(folder -> Files.isRegularFile(folder.resolve(FILE)))
                .map(folder -> nameOf(folder.resolve(FILE)))
                .distinct()
                .sorted()
                .toList();
    }

    static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !String.valueOf(entry.getFileName()).matches("[.~].*"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder.toString(), "cannot be listed as a folder: " + InputException.describe(e));
        }
    }

    /** Loads a study by its name, or by the path of its file or folder. */
    public Study load(String reference) {
        Path file = Stream.concat(named(reference).stream(), at(Path.of(""), reference).stream())
                .findFirst()
                .orElseThrow(() -> new InputException("there is no study or file " + InputException.quote(reference)
                        + "; " + Nearest.hint(reference, names())));
        return new StudyReader(this, file).read();
    }

    /** The file that {@code extends} names: one beside the study comes first, and the study itself last. */
    Path parent(Node reference) {
        Path folder = Objects.requireNonNull(reference.file().toAbsolutePath().getParent());
        List<Path> found = Stream.of(
                        at(folder, reference.text()).stream(),
                        at(folder, "../" + reference.text()).stream(),
                        named(reference.text()).stream())
                .flatMap(paths -> paths)
                .toList();
        return found.stream()
                .filter(file -> !identity(file).equals(identity(reference.file())))
                .findFirst()
                .or(() -> found.stream().findFirst())
                .orElseThrow(() -> reference.error("there is no study " + InputException.quote(reference.text())
                        + " to extend; " + Nearest.hint(reference.text(), names())));
    }

    static String identity(Path file) {
        try {
            return file.toRealPath().toUri().toString();
        } catch (IOException e) {
            throw new InputException(file.toString(), InputException.describe(e));
        }
    }

    private List<Path> named(String name) {
        return names().contains(name) ? config.copies("studies/" + name + "/" + FILE) : List.of();
    }

    private static Optional<Path> at(Path folder, String reference) {
        try {
            Path path = folder.resolve(reference).normalize();
            return Stream.of(path.resolve(FILE), path, folder.resolve(reference + ".yaml"))
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** A study is named for its folder, or for its file if that is not {@code study.yaml}. */
    static String nameOf(Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        String name = String.valueOf(file.getFileName()).equals(FILE) && folder != null
                ? String.valueOf(folder.getFileName())
                : SeriesFiles.nameOf(file);
        // The name becomes a folder under --out, beside the index.
        if (name.matches("\\.*|(?i)index\\.html") || name.contains("\\")) {
            throw new InputException(
                    file.toString(),
                    InputException.quote(name) + " cannot be a study's name; rename the file or its folder");
        }
        return name;
    }
}
