package wacc.publication;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Key;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.market.Needs;
import wacc.study.Case;
import wacc.study.Model;
import wacc.study.PrintedFigures;
import wacc.study.Terms;
import wacc.study.input.StudyFiles;
import wacc.study.method.ModelReader;
import wacc.text.Printed;

/** The figures that a publication prints, with what is known to be wrong in them. */
public final class Publication implements PrintedFigures {
    private final List<Model> models;
    private final List<Printing> printings;
    private final Map<Key, List<Printing>> byKey;
    private final List<Erratum> errata;
    private final List<SideTable.Claim> claims;
    private final Set<String> conventions;
    private final List<CrossCheck> crossChecks;

    private Publication(
            List<Model> models,
            List<Printing> printings,
            List<Erratum> errata,
            List<SideTable.Claim> claims,
            Set<String> conventions,
            List<CrossCheck> crossChecks) {
        this.crossChecks = crossChecks;
        this.models = models;
        this.printings = printings;
        this.errata = errata;
        this.claims = claims;
        this.conventions = conventions;
        byKey = printings.stream().collect(Collectors.groupingBy(Printing::key));
    }

    public static Publication read(Node root, List<Model> models, StudyFiles files) {
        Path folder = files.follow(root.get("published"), root.get("published")::path);
        List<Path> tables = Files.isDirectory(folder)
                ? StudyFiles.list(folder).stream()
                        .filter(file -> file.toString().matches("(?i).*\\.(csv|tsv|xlsx?)"))
                        .toList()
                : List.of(folder);
        List<Printing> printings = tables.stream()
                .flatMap(file -> new PrintedTable(files.use(file), models).read().stream())
                .toList();
        if (printings.isEmpty()) {
            throw root.get("published")
                    .error(
                            "printed.none",
                            InputException.quote(root.get("published").text()));
        }
        return new Publication(
                models,
                printings,
                root.find("errata")
                        .map(node -> Yaml.read(files.file(node)).entries().stream()
                                .map(entry -> Erratum.read(entry, Terms.of(models), files))
                                .toList())
                        .orElse(List.of()),
                root.itemsOf("side_tables").stream()
                        .flatMap(node -> SideTable.read(node, files).stream())
                        .toList(),
                root.itemsOf("conventions").stream()
                        .map(node -> node.oneOf(ModelReader.CONVENTIONS))
                        .collect(Collectors.toUnmodifiableSet()),
                root.entriesOf("cross_checks").stream()
                        .map(node -> CrossCheck.read(node, Terms.of(models)))
                        .toList());
    }

    /** Each printing of a figure, in the order of the files' names. */
    public List<Printing> find(Case identity, Optional<LocalDate> date, Key key) {
        return find(identity.scenario(), identity.sector(), date, key);
    }

    private List<Printing> find(String scenario, String sector, Optional<LocalDate> date, Key key) {
        return byKey.getOrDefault(key, List.of()).stream()
                .filter(printing -> printing.isOf(scenario, sector) && printing.isOn(date))
                .toList();
    }

    /** A printed figure may stand in only on one of the publication's own dates, for an input defined as it defines it. */
    @Override
    public Optional<Placed> standIn(Model model, Key key, LocalDate date) {
        String definition = model.marketInputs().get(key);
        return definition == null
                ? Optional.empty()
                : Stream.of(model.identity().scenario(), Case.BASE)
                        .flatMap(scenario ->
                                Model.find(models, scenario, model.identity().sector()).stream())
                        .filter(own -> definition.equals(own.marketInputs().get(key))
                                && own.schedule().listed().contains(date))
                        .flatMap(own -> find(own.identity(), Optional.of(date), key).stream())
                        .findFirst()
                        .map(printing -> new Placed(printing.number(), printing.place()));
    }

    @Override
    public Optional<Printed> printed(Case identity, LocalDate date, Key key) {
        return find(identity, Optional.of(date), key).stream().findFirst().map(Printing::number);
    }

    public List<Printing> printings() {
        return printings;
    }

    public List<Erratum> errata() {
        return errata;
    }

    public List<SideTable.Claim> claims() {
        return claims;
    }

    public Set<String> conventions() {
        return conventions;
    }

    public List<CrossCheck> crossChecks() {
        return crossChecks;
    }

    /** What the errata's own accounts draw on, beyond the study's series. No result needs it. */
    public Needs needs() {
        return new Needs(
                List.of(),
                Map.of(),
                Set.of(),
                errata.stream()
                        .flatMap(erratum -> erratum.asIf().stream())
                        .flatMap(AsIf::series)
                        .distinct()
                        .toList(),
                List.of(),
                Set.of(),
                Map.of());
    }
}
