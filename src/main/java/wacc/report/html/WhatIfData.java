package wacc.report.html;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Operation;
import wacc.capital.Origin;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.grid.Decimals;
import wacc.report.Explanation;
import wacc.report.Manifest;
import wacc.study.Case;
import wacc.study.FigureOwners;
import wacc.study.Headlines;
import wacc.study.Origins;
import wacc.study.PeerRow;
import wacc.study.Quorum;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.study.read.WhatIfLayers;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A study's trees of figures as data, for {@code what-if.js}. Dates with the same formulas share one shape, and each
 * keeps only the values of its leaves.
 */
final class WhatIfData {
    /** The nodes of all dates, with a new shape counted fourfold: about 1 MB at most. A larger study keeps its latest dates. */
    private static final int MOST_NODES = 160_000;

    private final Study study;
    private final Language language;
    private final Set<Term> withheld;
    private final ObjectNode data = Manifest.JSON.createObjectNode();
    private final ObjectNode terms = data.putObject("terms");
    private final Map<ObjectNode, Integer> shapes = new LinkedHashMap<>();
    private int size;
    private boolean whole = true;

    WhatIfData(Results results, Language language) {
        study = results.study();
        this.language = language;
        withheld = results.latest().stream()
                .flatMap(WhatIfData::methodsThatFormulasNeed)
                .collect(Collectors.toSet());
        ArrayNode cases = data.putArray("cases");
        List<List<Valuation>> series = new ArrayList<>();
        List<ArrayNode> dates = new ArrayList<>();
        for (Valuation latest : Stream.concat(Headlines.of(results).stream(), results.latest().stream())
                .distinct()
                .toList()) {
            Case identity = latest.identity();
            series.add(results.of(identity));
            dates.add(cases.addObject()
                    .put("name", Headlines.name(identity, study).in(language))
                    .put("scenario", identity.isBase() ? "" : identity.scenario())
                    .put("sector", study.index().sectors().size() == 1 ? "" : identity.sector())
                    .putArray("dates"));
        }
        int longest = series.stream().mapToInt(List::size).max().orElse(0);
        for (int back = 1; back <= longest && whole; back++) {
            for (int i = 0; i < series.size(); i++) {
                List<Valuation> rows = series.get(i);
                if (back <= rows.size()) {
                    add(rows.get(rows.size() - back), dates.get(i).addObject());
                }
            }
            whole = size <= MOST_NODES || back == longest;
        }
        data.putArray("shapes").addAll(shapes.keySet());
        data.put("quorum", Quorum.LEAST);
    }

    ObjectNode data() {
        return data;
    }

    boolean hasEveryDate() {
        return whole;
    }

    private void add(Valuation row, ObjectNode date) {
        Figure result = row.known(study.result());
        List<Figure> roots = Stream.concat(Stream.of(result), row.find(Terms.WACC_ALLOWED).stream())
                .distinct()
                .toList();
        List<Quorum> quorums =
                row.parts().stream().flatMap(part -> part.quorums().stream()).toList();
        List<Figure> conditions = row.parts().stream()
                .flatMap(part -> part.peerSet().screen().isEmpty()
                        ? Stream.empty()
                        : part.figures().stream()
                                .filter(figure -> part.peerSet().screen().contains(figure.term())))
                .toList();
        List<Figure> tree =
                Figure.trees(Stream.of(roots.stream(), quorums.stream().map(Quorum::share), conditions.stream())
                        .flatMap(part -> part)
                        .toList());
        ObjectNode shape = data.objectNode();
        peers(row, shape.putArray("peers"));
        FigureOwners owners = FigureOwners.in(row);
        Map<Figure, Integer> places = new HashMap<>();
        StringJoiner leaves = new StringJoiner(" ");
        ArrayNode nodes = shape.putArray("nodes");
        for (Figure figure : tree) {
            places.put(figure, places.size());
            ArrayNode node = nodes.addArray().add(Words.of(figure.operation()));
            ArrayNode operands = node.addArray();
            figure.operands().forEach(operand -> operands.add(places.get(operand)));
            if (figure.isNamed()) {
                name(figure, owners, node);
            }
            if (figure.operation() == Operation.VALUE) {
                leaves.add(figure.isNone() ? "NaN" : Decimals.plain(figure.value()));
            }
        }
        ArrayNode lines = shape.putArray("lines");
        Set<Figure> seen = new HashSet<>();
        roots.stream()
                .flatMap(root ->
                        Explanation.lines(root, figure -> figure.subject().isEmpty() != row.isRollUp()).stream())
                .filter(line -> seen.add(line.figure()))
                .forEach(line -> lines.addArray()
                        .add(places.get(line.figure()))
                        .add(line.depth())
                        .add((line.depth() == 0
                                        ? row.currency().label(line.figure().term())
                                        : Explanation.label(row, line.figure(), study))
                                .in(language)));
        ArrayNode inputs = shape.putArray("inputs");
        inputs(row).forEach(input -> inputs.add(places.get(input)));
        if (row.parts().stream().anyMatch(Valuation::hasLostYear)) {
            // The tree lacks that year, so it cannot follow a change that may bring the year back.
            ArrayNode beneath = shape.putArray("lostYear");
            Figure.trees(tree.stream().filter(owners::isOfAPeer).toList()).stream()
                    .filter(figure -> figure.isNamed() && figure.subject().isEmpty())
                    .forEach(figure -> beneath.add(figure.term().key()));
        }
        if (!conditions.isEmpty()) {
            ArrayNode screen = shape.putArray("screen");
            conditions.forEach(condition -> screen.add(places.get(condition)));
        }
        ArrayNode counts = shape.putArray("quorums");
        quorums.forEach(quorum -> counts.add(places.get(quorum.share())));
        shape.put(
                "note",
                Phrase.join(
                                "; ",
                                Stream.of(Origin.FALLBACK, Origin.CARRIED)
                                        .filter(origin ->
                                                !Origins.terms(row, origin).isEmpty())
                                        .map(origin -> Phrase.of(
                                                "text.labelled",
                                                Origins.label(origin),
                                                Origins.list(Origins.terms(row, origin))))
                                        .toList())
                        .in(language));
        size += tree.size() * (shapes.putIfAbsent(shape, shapes.size()) == null ? 4 : 1);
        date.put("date", row.date().toString()).put("shape", shapes.get(shape)).put("leaves", leaves.toString());
    }

    private static void peers(Valuation row, ArrayNode list) {
        Map<String, PeerRow> peers = new LinkedHashMap<>();
        row.parts()
                .forEach(part -> part.peers()
                        .forEach(peer ->
                                peers.merge(peer.symbol(), peer, (one, other) -> one.isDropped() ? other : one)));
        peers.forEach((symbol, peer) ->
                list.addArray().add(symbol).add(peer.peer().name()).add(peer.isDropped()));
    }

    /** Adds its term, and then whose it is: a peer's by its symbol, or the sector's own by an empty one. */
    private void name(Figure figure, FigureOwners owners, ArrayNode node) {
        Term term = figure.term();
        node.add(term.key());
        if (!terms.has(term.key())) {
            Quantity quantity = term.quantity();
            terms.putObject(term.key())
                    .put("label", term.label().in(language))
                    .put("key", WhatIfLayers.key(study, term))
                    .put("percent", quantity.isPercent())
                    .put("decimals", term.decimals())
                    .put("least", quantity.least())
                    .put("most", quantity.most())
                    .put("slip", quantity.slipFrom())
                    .put("huge", quantity == Quantity.RATE ? Quantity.HUGE_RATE : Double.MAX_VALUE)
                    .put("optional", !term.isBuiltIn());
        }
        owners.of(figure).ifPresent(node::add);
    }

    /** The figures that a reader may change. Those of a roll-up are the ones that all its sectors share. */
    private List<Figure> inputs(Valuation row) {
        List<List<Figure>> each = row.parts().stream().map(this::ownInputs).toList();
        return each.get(0).stream()
                .filter(input -> each.stream()
                        .allMatch(others -> others.stream()
                                .anyMatch(
                                        other -> other.term().equals(input.term()) && other.value() == input.value())))
                .toList();
    }

    private List<Figure> ownInputs(Valuation row) {
        Figure result = row.known(study.result());
        List<Figure> drivers = row.drivers(result);
        Stream<Figure> others = result.tree().stream()
                .filter(figure -> figure.isNamed() && figure.subject().isEmpty())
                .filter(figure -> figure.provenance().isPresent()
                        || figure.term().equals(Terms.MARKET_PREMIUM)
                        || figure.term().equals(Terms.COST_OF_DEBT));
        return Stream.concat(drivers.stream(), others)
                .distinct()
                .filter(figure -> !figure.isNone() && row.defines(figure.term()) && !withheld.contains(figure.term()))
                .toList();
    }

    /** The figures whose methods have an input, such as a spread, that one of the study's own formulas names. Setting such a figure would remove that input, so the page does not offer it. */
    private static Stream<Term> methodsThatFormulasNeed(Valuation row) {
        return row.ownTerms().stream()
                .flatMap(term -> row.find(term).stream())
                .flatMap(own -> own.terms().stream()
                        .filter(used -> used.term().is(Term.Role.OF_METHOD))
                        .flatMap(used -> row.figures().stream()
                                .filter(figure -> figure.subject().isEmpty()
                                        && !figure.equals(used)
                                        && !row.ownTerms().contains(figure.term())
                                        && figure.tree().contains(used)
                                        && !figure.tree().contains(own))))
                .map(Figure::term);
    }
}
