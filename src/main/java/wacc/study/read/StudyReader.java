package wacc.study.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.collect.Lists;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.publication.Publication;
import wacc.series.Digest;
import wacc.study.Case;
import wacc.study.Cases;
import wacc.study.Context;
import wacc.study.Model;
import wacc.study.PrintedFigures;
import wacc.study.Study;
import wacc.study.StudyLimits;
import wacc.study.Terms;
import wacc.study.WhatIf;
import wacc.study.input.KeyUsage;
import wacc.study.input.StudyFiles;
import wacc.study.input.StudySource;
import wacc.study.method.ModelReader;
import wacc.study.method.RollUp;
import wacc.text.Phrase;

/** Reads a study file, with those that it extends, into a model for each sector in each scenario. */
final class StudyReader {
    static final List<String> KEYS = Lists.concat(
            ModelReader.KEYS,
            List.of(
                    "description",
                    "citation",
                    "notes",
                    "runs",
                    "extends",
                    "headline",
                    "sector",
                    "sectors",
                    "scenarios",
                    "roll_ups",
                    "benchmarks",
                    "returns_on_capital",
                    "published",
                    "errata",
                    "side_tables",
                    "cross_checks",
                    "conventions"));
    private static final List<String> NOT_INHERITED = List.of(
            "title", "description", "notes", "runs", "extends", "published", "errata", "side_tables", "cross_checks");

    /** A file's settings with all that it inherits. */
    private record Layered(Node root, Optional<Node> published) {}

    private final Catalogue catalogue;
    private final Path file;
    private final StudyFiles files;
    private final WhatIf whatIf;

    StudyReader(Catalogue catalogue, Path file, WhatIf whatIf, StudySource source) {
        this.whatIf = whatIf;
        this.catalogue = catalogue;
        this.file = file;
        files = new StudyFiles(catalogue.config(), source);
    }

    LoadedStudy read() {
        String name = StudyFiles.nameOf(file);
        Layered layered = layers(file, List.of());
        List<Node> changes =
                new WhatIfLayers(whatIf).layers(figures(layered.root).toList());
        // What the publication prints is of the study as it stands, so a what-if is not audited.
        Node root = changes.stream()
                .reduce(
                        whatIf.isEmpty() ? layered.root : layered.root.without("published"),
                        (base, change) ->
                                base.withChildren(Overrides.apply(base, change).children()));
        KeyUsage keyUsage = new KeyUsage();
        List<Node> last = changes.stream()
                .filter(change ->
                        ModelReader.KEYS.contains(change.children().get(0).key()))
                .toList();
        List<Model> models = models(
                root,
                keyUsage,
                settings -> new WhatIfLayers(whatIf)
                        .leavingOut(last.stream()
                                .reduce(
                                        settings,
                                        (base, change) -> base.withChildren(
                                                Overrides.apply(base, change).children()))));
        Stream.concat(root.itemsOf("without").stream(), new WhatIfLayers(whatIf).peers().stream())
                .filter(peer -> !keyUsage.isUsed(peer))
                .findFirst()
                .ifPresent(peer -> {
                    throw peer.error("study.no-peer", name, InputException.quote(peer.text()));
                });
        Optional<Publication> publication = layered.published.map(printed -> Publication.read(
                printed,
                root.has("published") ? models : models(printed, new KeyUsage(), settings -> settings),
                files));

        Context context = ContextReader.read(root, files, models);
        boolean own = root.has("published");
        return new LoadedStudy(
                new Study(
                        name,
                        root.phrase("title", name),
                        root.phrase("description"),
                        root.phrase("citation"),
                        whatIf.isEmpty() ? files.hash() : Digest.of((files.hash() + whatIf.flags()).getBytes(UTF_8)),
                        models.get(0).names().headline(),
                        models,
                        new Cases(models),
                        publication.map(PrintedFigures.class::cast),
                        own,
                        context,
                        keyUsage.diagnostics(),
                        whatIf.flags()),
                publication.filter(any -> own),
                file,
                root,
                files.trace(),
                root.chooses("runs", "always", "by-name"));
    }

    private Layered layers(Path path, List<Path> below) {
        Node own = Yaml.read(path, files.content(files.use(path)).text(Limits.YAML_FILE));
        own.allow(KEYS);
        requireOnce(own);
        List<Path> chain = Lists.concat(below, List.of(path));
        Optional<Layered> parent = own.find("extends").map(reference -> {
            Path next = files.follow(reference, () -> catalogue.parent(reference));
            if (chain.stream().anyMatch(seen -> Catalogue.identity(seen).equals(Catalogue.identity(next)))) {
                throw reference.error(
                        "study.circular",
                        Stream.concat(chain.stream(), Stream.of(next))
                                .map(StudyFiles::nameOf)
                                .collect(Collectors.joining(" -> ")));
            }
            return layers(next, chain);
        });
        Node root = parent.map(base -> Overrides.apply(base.root.without(NOT_INHERITED), own))
                .orElse(own);
        boolean dropped = own.children().stream().anyMatch(child -> child.key().equals("published"));
        return new Layered(
                root,
                own.has("published")
                        ? Optional.of(root)
                        : dropped ? Optional.empty() : parent.flatMap(Layered::published));
    }

    /** The names under {@code figures}, at any depth. */
    private static Stream<String> figures(Node node) {
        return node.children().stream()
                .flatMap(child -> child.key().equals("figures")
                        ? child.children().stream().map(Node::key)
                        : figures(child));
    }

    /** {@code last} has the last word on each case's settings. */
    private List<Model> models(Node root, KeyUsage keyUsage, UnaryOperator<Node> last) {
        Map<String, Optional<Node>> scenarios = layersOf(root, "scenarios", Optional.of(Case.BASE));
        Map<String, Optional<Node>> sectors = layersOf(
                root,
                "sectors",
                Optional.of(root.text("sector", "all"))
                        .filter(only -> root.find("sectors")
                                .filter(all -> !all.entries().isEmpty())
                                .isEmpty()));
        int rollUps = root.find("roll_ups").map(all -> all.entries().size()).orElse(0);
        StudyLimits.requireCases(Place.of(file), (long) scenarios.size() * (sectors.size() + rollUps));
        List<Model> models = new ArrayList<>();
        scenarios.forEach((scenario, overrides) -> {
            Optional<Node> bySector = overrides.flatMap(layer -> layer.find("sectors"));
            bySector.ifPresent(layer -> {
                layer.allow(sectors.keySet());
                layer.entries().forEach(entry -> entry.allow(ModelReader.KEYS));
            });
            Phrase scenarioTitle =
                    overrides.map(layer -> layer.phrase("title", scenario)).orElse(Phrase.of("study.base"));
            List<Model> own = new ArrayList<>();
            sectors.forEach((sector, specifics) -> {
                Node settings = Stream.of(specifics, overrides, bySector.flatMap(layer -> layer.find(sector)))
                        .flatMap(Optional::stream)
                        .reduce(root, Overrides::apply);
                own.add(ModelReader.read(
                        new Case(
                                scenario,
                                sector,
                                scenarioTitle,
                                specifics.orElse(root).phrase("title", sector)),
                        last.apply(settings),
                        files,
                        keyUsage));
            });
            models.addAll(own);
            root.find("roll_ups")
                    .ifPresent(all -> all.entries().forEach(rollUp -> models.add(RollUp.read(rollUp, own))));
        });
        return List.copyOf(models);
    }

    private static Map<String, Optional<Node>> layersOf(Node root, String key, Optional<String> implied) {
        Map<String, Optional<Node>> layers = new LinkedHashMap<>();
        implied.ifPresent(name -> layers.put(name, Optional.empty()));
        for (Node layer : root.entriesOf(key)) {
            layer.allow(Stream.concat(
                            ModelReader.KEYS.stream(), Stream.of("sectors").filter(nested -> key.equals("scenarios")))
                    .toList());
            requireOnce(layer);
            layers.put(layer.key(), Optional.of(layer));
        }
        return layers;
    }

    private static void requireOnce(Node layer) {
        layer.entriesOf("figures").stream()
                .filter(figure -> layer.has(figure.key())
                        && !figure.key().equals("beta")
                        && (Terms.find(figure.key()).isPresent() || figure.key().equals(Terms.SIZE_PREMIUM.key()))
                        && !layer.get(figure.key()).scalar().matches("\\p{L}.*"))
                .findFirst()
                .ifPresent(figure -> {
                    throw figure.error(
                            "figures.twice",
                            figure.key(),
                            layer.get(figure.key()).line());
                });
    }
}
