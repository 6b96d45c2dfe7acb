package wacc.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.collect.Lists;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.files.yaml.YamlEdit;
import wacc.study.Case;
import wacc.study.input.Inputs;
import wacc.study.input.Ranges;
import wacc.study.input.StudyFiles;
import wacc.study.read.Catalogue;
import wacc.study.read.LoadedStudy;
import wacc.study.read.NotesReader;
import wacc.study.read.Overrides;
import wacc.study.write.StudyText;
import wacc.text.Language;
import wacc.text.Phrase;

/** A draft's files while they are being changed for one of its cases. Each change goes in the layer that has the last word on that case. */
final class Redraft {
    private static final String SET_ASIDE = "unused-notes.md";

    private final Draft draft;
    private final LoadedStudy loaded;
    private final Case identity;
    private final Map<String, String> files = new HashMap<>();
    private Node own;

    Redraft(Draft draft, LoadedStudy loaded, Case identity) {
        this.draft = draft;
        this.loaded = loaded;
        this.identity = identity;
        own = Yaml.read(draft.file(), draft.text(StudyFiles.FILE));
    }

    /** The settings of a case, with all that lies beneath them. */
    static Node settings(LoadedStudy loaded, Case identity) {
        return Stream.of(
                        List.of("sectors", identity.sector()),
                        List.of("scenarios", identity.scenario()),
                        List.of("scenarios", identity.scenario(), "sectors", identity.sector()))
                .flatMap(path -> loaded.settings().at(path).stream())
                .reduce(loaded.settings(), Overrides::apply);
    }

    /** Gives the case a setting, as {@code --set} would give it to every case. */
    void set(List<String> path, Object value) {
        Node change = Node.of("", Map.of()).with(path, Node.of("", value));
        Node before = settings(loaded, identity);
        // A given beta replaces all of "beta", so what stands beside it is given again.
        if (path.size() == 2 && path.get(0).equals("beta") && path.get(1).endsWith("levered")) {
            change = change.with(List.of("beta"), Overrides.apply(before.get("beta"), change.get("beta")));
        }
        List<String> layer = layer(path.get(0));
        if (path.size() == 1
                && !layer.contains("scenarios")
                && Inputs.KINDS.stream().anyMatch(change.get(path.get(0))::has)) {
            before.find(path.get(0)).ifPresent(input -> keepInScenarios(input, layer));
        }
        own = own.with(layer, Overrides.apply(own.at(layer).orElseGet(() -> Node.of("", Map.of())), change));
    }

    /** A scenario that only changes an option of an input, such as its window, keeps that input's definition when the study takes a constant. */
    private void keepInScenarios(Node input, List<String> layer) {
        for (Node scenario : loaded.settings().entriesOf("scenarios")) {
            List<Node> options = Stream.of(List.of(input.key()), List.of("sectors", identity.sector(), input.key()))
                    .flatMap(path -> scenario.at(path).stream())
                    .toList();
            if (!options.isEmpty()
                    && options.stream()
                            .allMatch(option -> option.isMap()
                                    && !Inputs.isByYear(option)
                                    && Inputs.KINDS.stream().noneMatch(option::has))
                    && options.stream()
                            .flatMap(option -> option.children().stream())
                            .anyMatch(child -> !Ranges.KEYS.contains(child.key()))) {
                Node whole = options.stream()
                        .map(option -> option.under(""))
                        .reduce(input.under(""), Overrides::apply)
                        .get(input.key());
                own = own.with(
                        Lists.concat(List.of("scenarios", scenario.key()), layer, List.of(input.key())),
                        whole.withChildren(whole.entries()));
            }
        }
    }

    private List<String> layer(String key) {
        List<String> sector = List.of("sectors", identity.sector());
        List<String> scenario = List.of("scenarios", identity.scenario());
        List<String> both = Lists.concat(scenario, sector);
        Predicate<List<String>> gives = path ->
                loaded.settings().at(path).filter(layer -> layer.has(key)).isPresent();
        // Sectors share their valuation date unless one has its own, and a roll-up needs them to.
        boolean severalSectors = loaded.study().index().sectors().size() > 1 && !key.equals("dates");
        if (gives.test(both) || gives.test(scenario) || !identity.isBase()) {
            return severalSectors || gives.test(both) ? both : scenario;
        }
        return severalSectors || gives.test(sector) ? sector : List.of();
    }

    /** Changes the study's own file directly, whatever the case. */
    void edit(UnaryOperator<Node> change) {
        own = change.apply(own);
    }

    void write(String name, String text) {
        files.put(name, text);
    }

    /** Writes the author's reasoning on a topic, in the file of a language if the study has one for each. */
    void note(String topic, Phrase heading, String words, Language language) {
        if (!own.has("notes")) {
            String fresh = draft.unusedName("notes", ".md");
            own = own.with(List.of("notes"), Node.of("", fresh));
            files.put(fresh, "");
        }
        Node notes = own.get("notes");
        String name = (notes.isMap()
                        ? notes.find(language.code()).orElse(notes.entries().get(0))
                        : notes)
                .text()
                .replace('\\', '/')
                .replaceFirst("^\\./", "");
        if (!files.containsKey(name) && !draft.files().contains(name)) {
            throw new InputException("yaml.not-editable");
        }
        String text = Objects.requireNonNullElseGet(files.get(name), () -> draft.text(name));
        files.put(
                name,
                new NotesReader(loaded.study().models())
                        .rewritten(Path.of(name), text, topic, heading.in(language), words));
    }

    /**
     * The draft that {@code making} gives of the changed files, as a study. Reasoning on a figure that the changes have done
     * away with would stop it from reading, and is moved to a file that no report shows.
     */
    Map.Entry<Draft, LoadedStudy> made(Catalogue catalogue, Function<Map<String, String>, Draft> making) {
        while (true) {
            Draft made = making.apply(files());
            try {
                return Map.entry(made, catalogue.load(made.reference()));
            } catch (InputException e) {
                Place place = e.diagnostic().place().orElseThrow(() -> e);
                String name = made.files().stream()
                        .filter(file -> place.line() > 0
                                && file.endsWith(".md")
                                && made.folder().resolve(file).toString().equals(place.file()))
                        .findFirst()
                        .orElseThrow(() -> e);
                List<String> lines = new ArrayList<>(made.text(name).lines().toList());
                String marks = lines.get(place.line() - 1).replaceFirst(" .*", " ");
                if (!marks.matches("#+ ")) {
                    throw e;
                }
                List<String> section = lines.subList(
                        place.line() - 1,
                        IntStream.range(place.line(), lines.size())
                                .filter(at -> lines.get(at).startsWith(marks))
                                .findFirst()
                                .orElse(lines.size()));
                files.put(
                        SET_ASIDE,
                        (made.files().contains(SET_ASIDE) ? made.text(SET_ASIDE) : "")
                                + String.join("\n", section).strip() + "\n\n");
                section.clear();
                files.put(name, String.join("\n", lines) + "\n");
            }
        }
    }

    /** The files that differ from the draft's, by name. */
    Map<String, String> files() {
        Map<String, String> all = new HashMap<>(files);
        String before = draft.text(StudyFiles.FILE);
        String after = YamlEdit.rewritten(draft.file(), before, own);
        for (Node old : Yaml.read(draft.file(), before).children()) {
            if (own.find(old.key())
                    .filter(fresh -> Inputs.KINDS.stream().allMatch(kind -> fresh.has(kind) == old.has(kind))
                            && fresh.isMap() == old.isMap())
                    .isEmpty()) {
                after = StudyText.withoutComment(after, old.key());
            }
        }
        if (!after.equals(before)) {
            all.put(StudyFiles.FILE, after);
        }
        return all;
    }
}
