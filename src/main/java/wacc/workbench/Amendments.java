package wacc.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import wacc.calendar.Window;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.series.Editions;
import wacc.study.Case;
import wacc.study.input.StudyFiles;
import wacc.study.read.LoadedStudy;
import wacc.study.write.Markets;
import wacc.text.Words;

/** The changes to a draft that are more than an entry in its form. Each gives a draft that reads, or throws the reason. */
public final class Amendments {
    private static final List<String> SIZES = List.of("fundamentals", "market_cap", "debt", "roll_market_cap");

    private final Desk desk;
    private final Draft draft;
    private final LoadedStudy loaded;
    private final Node settings;
    private final Case identity;
    private final Redraft redraft;

    /** For one case or, if the study has none of that name, for its first. */
    public Amendments(Desk desk, Draft draft, String scenario, String sector) {
        this.desk = desk;
        this.draft = draft;
        loaded = desk.load(draft.reference());
        identity = loaded.study()
                .model(scenario, sector)
                .orElse(loaded.study().models().get(0))
                .identity();
        settings = Redraft.settings(loaded, identity);
        redraft = new Redraft(draft, loaded, identity);
    }

    /** Its name is the slug of its title. */
    public Draft addScenario(String title) {
        String name = Words.slug(title);
        if (name.isEmpty() || loaded.study().index().scenarios().containsKey(name)) {
            throw new InputException("workbench.scenario-name");
        }
        redraft.edit(own -> own.with(List.of("scenarios", name), Node.of("", Map.of("title", title))));
        return done();
    }

    public Draft removeScenario() {
        redraft.edit(own -> own.has("extends")
                ? own.with(List.of("scenarios", identity.scenario()), Node.of("", Optional.empty()))
                : own.with(List.of("scenarios"), own.get("scenarios").without(identity.scenario())));
        return done();
    }

    /** Settles a doubt about some days of a series, for the whole study. */
    public Draft rule(boolean keep, String series, Window days) {
        return append(
                List.of("data", keep ? "keep" : "drop", series),
                List.of(days.first().equals(days.last()) ? days.first() : days.first() + ".." + days.last()));
    }

    /** Vouches for some figures that the checks find implausible. */
    public Draft vouch(List<String> figures) {
        return append(List.of("data", "plausible"), figures);
    }

    /** Adds to one of the study's lists, keeping the items that it inherits. */
    private Draft append(List<String> path, List<?> items) {
        List<Object> all =
                new ArrayList<>(loaded.settings().at(path).map(Node::items).orElse(List.of()));
        all.addAll(items);
        redraft.edit(own -> own.with(path, Node.of("", all)));
        return done();
    }

    /** The table of peers that a case has. */
    public static Optional<Path> tableOfPeers(LoadedStudy loaded, Node settings) {
        return settings.at(List.of("beta", "peers"))
                .map(name -> loaded.trace().links().get(new StudyFiles.Link(name.file(), name.text())));
    }

    public Draft addPeer(String symbol, PeerList.Defaults defaults) {
        Path file = tableOfPeers(loaded, settings).orElseThrow(() -> new InputException("yaml.not-editable"));
        PeerList present = PeerList.read(file);
        Set<String> indices = Set.copyOf(present.column("market"));
        // Peers that share one index were meant to.
        PeerList added = PeerList.of(List.of(symbol))
                .filling(
                        "market",
                        any -> defaults.market()
                                .or(() -> indices.stream()
                                        .findFirst()
                                        .filter(index ->
                                                indices.size() == 1 && !index.isEmpty() && !symbol.contains("."))))
                .filling(defaults, new Markets(desk.config()))
                .filling("sector", any -> Optional.of(identity.sector()).filter(own -> present.anyGives("sector")));
        // A table that someone else laid out is left as it is, beside the new one.
        String name = draft.nameOf(file)
                .filter(own -> own.endsWith(".csv") && draft.text(own).equals(present.csv()))
                .orElseGet(() -> draft.unusedName("peers", ".csv"));
        redraft.write(name, present.plus(withTaxRates(added)).csv());
        redraft.set(List.of("beta", "peers"), name);
        try {
            return done();
        } catch (InputException e) {
            boolean sized = settings.get("beta").has("market_cap")
                    && present.column("symbol").stream().noneMatch(symbol::equalsIgnoreCase);
            if (!sized && !settings.get("beta").has("tax_rate")) {
                NewStudy.requireUnlevering(added);
            }
            throw sized ? new InputException("workbench.peer-needs-size", symbol) : e;
        }
    }

    /** Puts other peers in the place of the case's peers, or of its given beta. */
    public Draft replacePeers(PeerList table, PeerList.Defaults defaults) {
        PeerList peers = table.filling(defaults, new Markets(desk.config()));
        String name = draft.unusedName("peers", ".csv");
        Map<String, Object> beta = Node.map("peers", name);
        Node before = settings.find("beta").orElseGet(() -> Node.of("beta", Map.of()));
        if (peers.allGive("debt_to_equity", "unlevered_beta") && SIZES.stream().anyMatch(before::has)) {
            beta.put("weights", "mean");
            SIZES.stream().filter(before::has).forEach(key -> beta.put(key, Optional.empty()));
        }
        if (!before.has("tax_rate") || !before.has("peers")) {
            NewStudy.requireUnlevering(peers);
        }
        if (peers.anyGives("unlevered_beta")) {
            beta.put("adjustment", "none");
        }
        redraft.set(List.of("beta"), beta);
        if (settings.has("without")) {
            redraft.set(List.of("without"), List.of());
        }
        redraft.write(name, withTaxRates(peers).csv());
        try {
            return done();
        } catch (InputException e) {
            List<String> lacking = tableOfPeers(loaded, settings)
                    .map(file -> peers.lacksOf(PeerList.read(file)))
                    .orElse(List.of());
            throw lacking.isEmpty()
                    ? e
                    : new InputException("workbench.peers-lack-columns", String.join(", ", lacking));
        }
    }

    /** Where the study taxes its peers by country, each gets the country of its exchange, and a new country gets a rate from the source of the others'. */
    private PeerList withTaxRates(PeerList peers) {
        Optional<Node> rates = settings.at(List.of("beta", "tax_rate", "by_country"));
        if (rates.isEmpty()) {
            return peers;
        }
        Markets markets = new Markets(desk.config());
        PeerList placed =
                peers.filling("country", symbol -> markets.find(symbol).map(Markets.Market::country));
        rates.get().entries().stream()
                .filter(rate -> rate.text("series", "").equals(Editions.COUNTRIES + "/" + rate.key() + "/tax"))
                .findFirst()
                .ifPresent(model -> {
                    Map<String, Object> all = new LinkedHashMap<>();
                    rates.get().entries().forEach(rate -> all.put(rate.key(), rate));
                    placed.column("country").stream()
                            .filter(code -> code.matches("[A-Z]{2}"))
                            .forEach(code -> all.putIfAbsent(
                                    code,
                                    model.with(
                                            List.of("series"), Node.of("", Editions.COUNTRIES + "/" + code + "/tax"))));
                    redraft.set(List.of("beta", "tax_rate", "by_country"), all);
                });
        return placed;
    }

    private Draft done() {
        return redraft.made(desk.catalogue(), files -> desk.drafts().changed(draft, files))
                .getKey();
    }
}
