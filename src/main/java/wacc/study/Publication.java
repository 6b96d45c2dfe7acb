package wacc.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.files.InputException;
import wacc.files.Node;
import wacc.files.Yaml;

/** The figures that a publication prints, with what is known to be wrong in them. */
public final class Publication {
    private final List<Model> models;
    private final List<Printing> printings;
    private final Map<Key, List<Printing>> byKey;
    private final List<Erratum> errata;
    private final List<SideTable.Claim> claims;
    private final boolean keepsPeersWithoutEquity;

    private Publication(
            List<Model> models,
            List<Printing> printings,
            List<Erratum> errata,
            List<SideTable.Claim> claims,
            boolean keepsPeersWithoutEquity) {
        this.models = models;
        this.printings = printings;
        this.errata = errata;
        this.claims = claims;
        this.keepsPeersWithoutEquity = keepsPeersWithoutEquity;
        byKey = printings.stream().collect(Collectors.groupingBy(Printing::key));
    }

    static Publication read(Node root, List<Model> models, StudyFiles files) {
        Path folder = root.get("published").path();
        List<Path> tables = Files.isDirectory(folder)
                ? Catalogue.list(folder).stream()
                        .filter(file -> file.toString().matches("(?i).*\\.(csv|tsv|xlsx?)"))
                        .toList()
                : List.of(folder);
        List<Printing> printings = tables.stream()
                .flatMap(file -> new PrintedTable(files.use(file), models).read().stream())
                .toList();
        if (printings.isEmpty()) {
            throw root.get("published")
                    .error("there is no printed figure in "
                            + InputException.quote(root.get("published").text()));
        }
        return new Publication(
                models,
                printings,
                root.find("errata")
                        .map(node -> Yaml.read(files.file(node)).entries().stream()
                                .map(Erratum::read)
                                .toList())
                        .orElse(List.of()),
                root.find("side_tables").map(Node::items).orElse(List.of()).stream()
                        .flatMap(node -> SideTable.read(node, files).stream())
                        .toList(),
                root.find("conventions").map(Node::items).orElse(List.of()).stream()
                        .map(node -> node.oneOf(List.of("keep-peers-without-equity")))
                        .toList()
                        .contains("keep-peers-without-equity"));
    }

    /** Each printing of a figure, in the order of the files' names. */
    List<Printing> find(Case identity, Optional<LocalDate> date, Key key) {
        return find(identity.scenario(), identity.sector(), date, key);
    }

    private List<Printing> find(String scenario, String sector, Optional<LocalDate> date, Key key) {
        return byKey.getOrDefault(key, List.of()).stream()
                .filter(printing -> printing.isOf(scenario, sector) && printing.isOn(date))
                .toList();
    }

    /** A printed figure may stand in only on one of the publication's own dates, for an input defined as it defines it. */
    Optional<Printing> standIn(Model model, Key key, LocalDate date) {
        String definition = model.marketInputs().get(key);
        return definition == null
                ? Optional.empty()
                : Stream.of(model.identity().scenario(), Case.BASE)
                        .flatMap(scenario ->
                                Study.find(models, scenario, model.identity().sector()).stream())
                        .filter(own -> definition.equals(own.marketInputs().get(key))
                                && own.schedule().listed().contains(date))
                        .flatMap(own -> find(own.identity(), Optional.of(date), key).stream())
                        .findFirst();
    }

    List<Printing> printings() {
        return printings;
    }

    public List<Erratum> errata() {
        return errata;
    }

    List<SideTable.Claim> claims() {
        return claims;
    }

    boolean keepsPeersWithoutEquity() {
        return keepsPeersWithoutEquity;
    }
}
