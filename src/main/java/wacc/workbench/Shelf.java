package wacc.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.app.Job;
import wacc.app.PackJobs;
import wacc.files.FileSet;
import wacc.files.InputException;
import wacc.files.OutputFiles;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.files.yaml.YamlEdit;
import wacc.files.yaml.YamlText;
import wacc.study.input.StudyFiles;
import wacc.study.read.Catalogue;
import wacc.study.read.LoadedStudy;
import wacc.text.Phrase;
import wacc.text.Words;

/** The saved studies: opening, saving and deleting them, their earlier versions, and the versions that were approved. */
public final class Shelf {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd_HH-mm-ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final int LONGEST_NAME = 60;

    private final Catalogue catalogue;
    private final Function<String, LoadedStudy> reading;
    private final Drafts drafts;
    private final Path studies;
    private final Path versions;
    private final Path deleted;
    private final Path approved;
    private final Clock clock;

    /** A study as it was at some time: before a save, when it was deleted, or when it was approved. */
    public record Kept(String study, String stamp, Path path) {
        /** What an address calls it. */
        public String key() {
            return study + "/" + stamp;
        }

        public Phrase time() {
            return time(stamp);
        }

        public static Phrase time(String stamp) {
            return Phrase.of("workbench.time", stamp.replaceFirst("^(.{10})_(..)-(..).*", "$1 $2:$3"));
        }
    }

    Shelf(Catalogue catalogue, Function<String, LoadedStudy> reading, Drafts drafts, Path own, Clock clock) {
        this.reading = reading;
        this.catalogue = catalogue;
        this.drafts = drafts;
        this.clock = clock;
        studies = catalogue.config().own().resolve("studies");
        approved = catalogue.config().own().resolve("approved");
        versions = own.resolve("versions");
        deleted = own.resolve("deleted");
    }

    public boolean has(String name) {
        return catalogue.names().contains(name);
    }

    /** Whether a study is the user's, and so may be changed. */
    public boolean isOwn(String name) {
        return has(name) && !catalogue.isShipped(name) && Files.isDirectory(studies.resolve(name));
    }

    /** A draft of a study as it now stands. That of a shipped publication extends it, so its printed figures are not held against the changes. */
    public Draft open(String name) {
        Map<String, byte[]> files = Folders.readStudy(catalogue.template(name));
        if (!isOwn(name)) {
            LoadedStudy loaded = reading.apply(name);
            if (loaded.publication().isPresent()) {
                files = Map.of(
                        StudyFiles.FILE,
                        (YamlText.of(Node.of("title", loaded.study().title())) + YamlText.of(Node.of("extends", name)))
                                .getBytes(UTF_8));
            }
        }
        return drafts.of(name, name, Folders.digest("", files), files);
    }

    /** A draft that goes back to an earlier version, once it is saved. */
    public Draft open(Kept version) {
        return drafts.of(
                version.study, version.study, digest(studies.resolve(version.study)), Folders.readStudy(version.path));
    }

    /** Whether a draft says just what its saved study now does. */
    public boolean isCurrent(Draft draft) {
        return has(draft.origin())
                && digest(draft.folder()).equals(draft.originDigest())
                && (!isOwn(draft.origin())
                        || digest(studies.resolve(draft.origin())).equals(draft.originDigest()));
    }

    private static String digest(Path study) {
        return Folders.digest("", Folders.readStudy(study));
    }

    /** Saves a draft as a new study with a title, and gives the name that is made of that title. */
    public String saveAs(Draft draft, String title) {
        String words = Words.slug(title);
        String name = words.substring(0, Math.min(LONGEST_NAME, words.length())).replaceAll("-$", "");
        if (name.isEmpty() || OutputFiles.isDevice(name)) {
            throw new InputException("workbench.bad-name");
        }
        requireSound(draft);
        Map<String, byte[]> files = Folders.readStudy(draft.folder());
        String text = draft.text(StudyFiles.FILE);
        Node titled = Yaml.read(draft.file(), text).with(List.of("title"), Node.of("title", title.strip()));
        files.put(
                StudyFiles.FILE, YamlEdit.rewritten(draft.file(), text, titled).getBytes(UTF_8));
        if (catalogue.names().stream().anyMatch(name::equalsIgnoreCase)
                || !Folders.make(studies.resolve(name), folder -> OutputFiles.write(folder, files))) {
            throw new InputException("workbench.name-taken", name);
        }
        return name;
    }

    /** Saves a draft over the study that it started from, unless that has changed since. The version before is kept. */
    public void save(Draft draft) {
        String name = draft.origin();
        if (!isOwn(name)) {
            throw new InputException("workbench.not-own");
        }
        requireSound(draft);
        Map<String, byte[]> files = Folders.readStudy(draft.folder());
        try (FileSet set = FileSet.open(studies.resolve(name))) {
            Map<String, byte[]> before = Folders.readStudy(studies.resolve(name));
            String digest = Folders.digest("", before);
            if (digest.equals(Folders.digest("", files))) {
                return;
            }
            if (!digest.equals(draft.originDigest())) {
                throw new InputException("workbench.changed-meanwhile");
            }
            Folders.make(unused(versions, name, ""), folder -> OutputFiles.write(folder, before));
            // A set's first file is never missing, so a run that starts meanwhile finds the study.
            Map<String, byte[]> ordered =
                    new LinkedHashMap<>(Map.of(StudyFiles.FILE, Objects.requireNonNull(files.get(StudyFiles.FILE))));
            ordered.putAll(files);
            set.replace(ordered);
        }
    }

    /** One study that does not read would stop the nightly job. */
    private void requireSound(Draft draft) {
        catalogue.load(draft.reference());
    }

    /** Puts a study aside. One that another study reads is refused, since the nightly job would then stop. */
    public void delete(String name) {
        if (!isOwn(name)) {
            throw new InputException("workbench.not-own");
        }
        catalogue.names().stream()
                .filter(other -> !other.equals(name) && isOwn(other) && reads(other, studies.resolve(name)))
                .findFirst()
                .ifPresent(other -> {
                    throw new InputException("workbench.still-read", other, name);
                });
        Folders.move(studies.resolve(name), unused(deleted, name, ""));
    }

    private boolean reads(String study, Path folder) {
        try {
            return reading.apply(study).trace().files().stream()
                    .anyMatch(file -> file.toAbsolutePath().normalize().startsWith(folder));
        } catch (InputException e) {
            return false;
        }
    }

    public void restore(Kept study) {
        if (Files.exists(studies.resolve(study.study))) {
            throw new InputException("workbench.name-taken", study.study);
        }
        Folders.move(study.path, studies.resolve(study.study));
    }

    /** Keeps a study, its data and its results as a pack. */
    public Job<Phrase> approval(String name, Path out) {
        return PackJobs.pack(name, Optional.empty(), Optional.of(out), unused(approved, name, ".zip"));
    }

    public List<Kept> versions() {
        return kept(versions);
    }

    public List<Kept> deleted() {
        return kept(deleted);
    }

    public List<Kept> approved() {
        return kept(approved).stream()
                .filter(pack -> Folders.name(pack.path).endsWith(".zip"))
                .toList();
    }

    /** The newest first. */
    private static List<Kept> kept(Path folder) {
        return Folders.list(folder).stream()
                .flatMap(study -> Folders.list(study).stream()
                        .map(path ->
                                new Kept(Folders.name(study), Folders.name(path).replaceFirst("\\.zip$", ""), path)))
                .sorted(Comparator.comparing(Kept::stamp).reversed())
                .toList();
    }

    private Path unused(Path folder, String study, String extension) {
        return Stream.iterate(clock.instant(), time -> time.plusSeconds(1))
                .map(time -> folder.resolve(study).resolve(STAMP.format(time) + extension))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
    }
}
