package wacc.study.read;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import wacc.files.Config;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.study.WhatIf;
import wacc.study.input.StudyFiles;
import wacc.study.input.StudySource;

/** Finds studies: in the user's configuration, among those that ship with the program, or by a path. */
public record Catalogue(Config config, StudySource folders) {

    /** The studies that come with the program. A test holds the list equal to their folders. */
    public static final Set<String> SHIPPED = Set.of(
            "cree-2023",
            "esan-2024",
            "honduras-electricity",
            "osinerg-2006",
            "osinergmin-2017",
            "peru-energy",
            "peru-mining",
            "peru-regulators");

    public Catalogue(Config config) {
        this(config, new StudySource.Folders());
    }

    public List<String> names() {
        return config.copies("studies").stream()
                .flatMap(folder -> StudyFiles.list(folder).stream())
                .filter(folder -> Files.isRegularFile(folder.resolve(StudyFiles.FILE)))
                .map(folder -> StudyFiles.nameOf(folder.resolve(StudyFiles.FILE)))
                .distinct()
                .sorted()
                .toList();
    }

    /** The studies named, or else all but those that run only by name. */
    public List<LoadedStudy> load(List<String> references) {
        List<LoadedStudy> found = (references.isEmpty() ? usualNames() : references)
                .stream()
                        .distinct()
                        .map(this::load)
                        .filter(loaded -> !references.isEmpty() || !loaded.byName())
                        .toList();
        Set<String> names = new HashSet<>();
        found.stream()
                .map(loaded -> loaded.study().name())
                .filter(name -> !names.add(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("study.same-name", InputException.quote(name));
                });
        return found;
    }

    /** All the names, or the user's own alone if {@code settings.yaml} says that the shipped studies run only by name. */
    private List<String> usualNames() {
        boolean ownAlone = config.copies("settings.yaml").stream()
                .limit(1)
                .map(Yaml::read)
                .anyMatch(settings -> {
                    settings.allow("shipped_studies");
                    return settings.chooses("shipped_studies", "always", "by-name");
                });
        return names().stream().filter(name -> !ownAlone || !isShipped(name)).toList();
    }

    /** In a checkout, the user's folder is the shipped one, so a study of the user's is told by its name. */
    public boolean isShipped(String name) {
        return SHIPPED.contains(name)
                && named(name).stream().map(Catalogue::identity).distinct().count() == 1;
    }

    /** Loads a study by its name, or by the path of its file or folder. */
    public LoadedStudy load(String reference) {
        return load(reference, WhatIf.NONE);
    }

    public LoadedStudy load(String reference, WhatIf whatIf) {
        Path file = Stream.concat(named(reference).stream(), at(Path.of(""), reference).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "study.unknown", InputException.quote(reference), Nearest.hint(reference, names())));
        return new StudyReader(this, file, whatIf, folders).read();
    }

    /** Loads a study that has not been saved. */
    public LoadedStudy load(StudySource.Memory source, WhatIf whatIf) {
        return new StudyReader(this, source.folder().resolve(StudyFiles.FILE), whatIf, source).read();
    }

    /** Loads a stranger's study, which can reach no file but those that its links lead to. */
    public static LoadedStudy sealed(Path file, Map<StudyFiles.Link, Path> links) {
        return new StudyReader(new Catalogue(new Config(file)), file, WhatIf.NONE, new StudySource.Packed(links))
                .read();
    }

    /** The folder of a study to start from: one of these, or a regulator's among the examples. */
    public Path template(String name) {
        Map<String, Path> folders = new TreeMap<>();
        StudyFiles.list(config.examples().resolve("regulators")).stream()
                .filter(Files::isDirectory)
                .forEach(folder -> folders.put(String.valueOf(folder.getFileName()), folder));
        names().forEach(own -> folders.put(own, named(own).get(0).getParent()));
        return Optional.ofNullable(folders.get(name))
                .orElseThrow(() -> new InputException(
                        "study.no-template", InputException.quote(name), Nearest.hint(name, folders.keySet())));
    }

    /** Whether a study is the one that its name alone would find. */
    public boolean lists(LoadedStudy loaded) {
        return named(loaded.study().name()).stream()
                .limit(1)
                .anyMatch(file -> identity(file).equals(identity(loaded.file())));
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
                .orElseThrow(() -> reference.error(
                        "study.no-parent",
                        InputException.quote(reference.text()),
                        Nearest.hint(reference.text(), names())));
    }

    static String identity(Path file) {
        return Content.realPath(file).toUri().toString();
    }

    private List<Path> named(String name) {
        return names().contains(name) ? config.copies("studies/" + name + "/" + StudyFiles.FILE) : List.of();
    }

    private static Optional<Path> at(Path folder, String reference) {
        try {
            Path path = folder.resolve(reference).normalize();
            return Stream.of(
                            path.resolve(StudyFiles.FILE),
                            path,
                            folder.resolve(reference + ".yaml"),
                            path.resolve("study").resolve(StudyFiles.FILE))
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
