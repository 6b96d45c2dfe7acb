package wacc.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import wacc.files.OutputFiles;
import wacc.report.Manifest;

/** The drafts, each in a folder that is named for its contents. They outlast a restart, and take no memory. */
public final class Drafts {
    private static final String FILE = "draft.json";
    private static final String UNSAVED = "unsaved";
    private static final int KEPT = 300;

    private final Path folder;

    /** What a draft is besides its files. */
    private record Label(
            String name,
            String origin,
            String originDigest,
            String root,
            Map<String, String> entries,
            boolean faulty) {}

    Drafts(Path folder) {
        this.folder = folder;
        // Finding a draft counts as using it, so those that wait to be saved stay.
        unsaved();
        Folders.prune(folder, KEPT);
    }

    public Optional<Draft> find(String id) {
        if (!Folders.isDigest(id)) {
            return Optional.empty();
        }
        try {
            JsonNode label =
                    Manifest.JSON.readTree(folder.resolve(id).resolve(FILE).toFile());
            Map<String, String> entries = new TreeMap<>();
            label.path("entries")
                    .properties()
                    .forEach(entry ->
                            entries.put(entry.getKey(), entry.getValue().asText()));
            Folders.touch(folder.resolve(id));
            return Optional.of(new Draft(
                    id,
                    folder.resolve(id).resolve(label.path("name").asText()),
                    label.path("origin").asText(),
                    label.path("originDigest").asText(),
                    label.path("root").asText().isEmpty()
                            ? id
                            : label.path("root").asText(),
                    Collections.unmodifiableMap(entries),
                    label.path("faulty").asBoolean()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Notes the draft of a study that was last looked at, so that it can be found again until it is saved or given up. */
    public void noteUnsaved(Draft draft, String title) {
        try {
            Files.writeString(
                    Folders.create(folder.resolveSibling(UNSAVED))
                            .resolve(Folders.digest(draft.origin().isEmpty() ? title : draft.origin(), Map.of())),
                    draft.id());
        } catch (IOException e) {
            // The draft is still at its address.
        }
    }

    public List<Draft> unsaved() {
        return Folders.list(folder.resolveSibling(UNSAVED)).stream()
                .flatMap(note -> find(noted(note)).stream())
                .toList();
    }

    public void forget(Draft draft) {
        Folders.list(folder.resolveSibling(UNSAVED)).stream()
                .filter(note -> noted(note).equals(draft.id()))
                .forEach(note -> note.toFile().delete());
    }

    private static String noted(Path note) {
        try {
            return Files.readString(note);
        } catch (IOException e) {
            return "";
        }
    }

    /** A study that has never been saved. */
    public Draft start(String name, Map<String, String> files) {
        return of(name, "", "", OutputFiles.encoded(files));
    }

    Draft of(String name, String origin, String originDigest, Map<String, byte[]> files) {
        return make(new Label(name, origin, originDigest, "", Map.of(), false), Optional.empty(), files);
    }

    /** A draft with some files replaced or added, and a form that starts afresh. */
    public Draft changed(Draft draft, Map<String, String> files) {
        return make(
                new Label(draft.name(), draft.origin(), draft.originDigest(), "", Map.of(), false),
                Optional.of(draft),
                OutputFiles.encoded(files));
    }

    /** What comes of some entries in a draft's form. */
    Draft entered(Draft root, Map<String, String> entries, boolean faulty, Map<String, String> files) {
        return make(
                new Label(root.name(), root.origin(), root.originDigest(), root.id(), new TreeMap<>(entries), faulty),
                Optional.of(root),
                OutputFiles.encoded(files));
    }

    private Draft make(Label label, Optional<Draft> parent, Map<String, byte[]> files) {
        String json = Manifest.JSON.valueToTree(label).toString();
        String id = Folders.digest(parent.map(Draft::id).orElse("") + json, files);
        Folders.make(folder.resolve(id), hidden -> {
            Path study = hidden.resolve(label.name);
            Folders.write(study, files);
            for (Map.Entry<String, Path> file : parent.map(from -> Folders.studyFiles(from.folder()))
                    .orElseGet(TreeMap::new)
                    .entrySet()) {
                if (!files.containsKey(file.getKey())) {
                    share(file.getValue(), study.resolve(file.getKey()));
                }
            }
            Files.writeString(hidden.resolve(FILE), json);
        });
        return find(id).orElseThrow();
    }

    /** No draft's file ever changes, so two drafts can have the same one. */
    private static void share(Path file, Path copy) throws IOException {
        Files.createDirectories(Objects.requireNonNull(copy.getParent()));
        try {
            Files.createLink(copy, file);
        } catch (IOException | UnsupportedOperationException e) {
            Files.copy(file, copy);
        }
    }
}
