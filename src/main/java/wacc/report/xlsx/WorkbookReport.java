package wacc.report.xlsx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Regression;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Operation;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.market.PeerEstimate;
import wacc.report.ResultTables;
import wacc.series.Series;
import wacc.study.Origins;
import wacc.study.Peer;
import wacc.study.PeerRow;
import wacc.study.Results;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Language;
import wacc.text.Phrase;

/** Lays out {@code wacc.xlsx}. Every named figure is one cell: an input is a number, and the rest are formulas. */
public final class WorkbookReport {
    static final List<Column> CASE = List.of(
            Column.of(Style.TEXT, "column.scenario"),
            Column.of(Style.TEXT, "column.sector"),
            Column.of(Style.TEXT, "column.date"));

    private final Results results;
    private final Language language;
    private final PeerDetail detail;
    private final Map<Valuation, List<Figure>> figures = new HashMap<>();
    private final Set<Figure> placed = new HashSet<>();
    private final Map<Figure, SheetPlan.Address> addresses = new HashMap<>();
    private final Map<PeerEstimate, SheetPlan.Address> slopes = new HashMap<>();
    private final Map<Valuation, UnaryOperator<String>> weights = new HashMap<>();

    public WorkbookReport(Results results, Language language) {
        this.results = results;
        this.language = language;
        detail = new PeerDetail(results);
        results.rows().forEach(row -> figures.put(row, detail.figures(row)));
        figures.values().forEach(placed::addAll);
    }

    public byte[] bytes() {
        SheetPlan returns = returns();
        List<Term> terms = summarised();
        List<SheetPlan> own = List.of(
                summary(terms),
                notices(),
                InputRows.sheet(results, this::figures, addresses, language),
                subjects(Phrase.of("workbook.peers"), true),
                subjects(Phrase.of("workbook.components"), false),
                calculation(),
                returns,
                sources());
        List<SheetPlan> sheets = Lists.concat(own, new ChoiceSheets(results, addresses, language).sheets());
        return WorkbookWriter.bytes(
                sheets.stream()
                        .filter(sheet -> !sheet.rows().isEmpty() || sheet.equals(sheets.get(0)))
                        .toList(),
                addresses,
                Optional.of(new SummaryChart(
                                results,
                                CASE.size() + terms.indexOf(results.study().headline()),
                                CASE.size() - 1))
                        .filter(any -> results.rows().size() > 1),
                language);
    }

    private SheetPlan sheet(Phrase name, Stream<Column> columns) {
        return new SheetPlan(
                name.in(language), Stream.concat(CASE.stream(), columns).toList(), CASE.size());
    }

    private static List<Object> start(Valuation row) {
        return new ArrayList<>(
                List.of(row.identity().scenarioTitle(), row.identity().sectorTitle(), row.date()));
    }

    /** Gives a figure its cell, as the next of a row that is being built. */
    private void place(SheetPlan sheet, List<Object> cells, Optional<Figure> figure) {
        figure.ifPresent(found -> addresses.put(found, sheet.next(cells.size())));
        // A figure whose terms have no cells can only be a number.
        cells.add(figure.<Object>map(found -> placed.containsAll(found.terms()) ? found : (Object) found.value()));
    }

    private Stream<Figure> figures(Valuation row) {
        return figures.getOrDefault(row, List.of()).stream();
    }

    private List<Term> summarised() {
        return Stream.of(Terms.FORMS, ResultTables.further(results), ResultTables.MAIN, Terms.CROSS_CHECKS)
                .flatMap(List::stream)
                .distinct()
                .map(results.study()::term)
                .filter(term ->
                        results.rows().stream().anyMatch(row -> row.find(term).isPresent()))
                .toList();
    }

    private SheetPlan summary(List<Term> terms) {
        SheetPlan sheet = sheet(
                Phrase.of("workbook.summary"),
                Stream.concat(
                        terms.stream().map(Column::of),
                        Stream.of(
                                Column.of(Style.TEXT, "workbook.fallbacks"),
                                Column.of(Style.TEXT, "workbook.carried"),
                                Column.text("scenario"),
                                Column.text("sector"),
                                Column.of(Style.TEXT, "column.state"),
                                Column.of(Style.TEXT, "column.currency"),
                                Column.of(Style.TEXT, "column.local-currency"),
                                Column.of(Style.TEXT, "ask.case"))));
        for (Valuation row : results.rows()) {
            List<Object> cells = start(row);
            terms.forEach(term -> cells.add(row.find(term)
                    .map(figure -> new SheetPlan.Formula(
                            () -> new CellNotation(addresses, sheet).reference(figure), figure.value()))));
            cells.addAll(List.of(
                    Origins.list(Origins.terms(row, Origin.FALLBACK)),
                    Origins.list(Origins.ages(row).keySet()),
                    row.identity().scenario(),
                    row.identity().sector(),
                    results.health().label(),
                    row.currency().code(),
                    row.currency().local(),
                    SummaryChart.name(row, results.study())));
            sheet.add(cells);
        }
        return sheet;
    }

    private SheetPlan notices() {
        SheetPlan sheet = new SheetPlan(
                Phrase.of("workbook.notices").in(language),
                List.of(Column.of(Style.TEXT, "workbook.notices-heading")),
                0);
        sheet.add(List.of(results.health().explained()));
        detail.notice().ifPresent(notice -> sheet.add(List.of(notice)));
        if (results.rows().stream().anyMatch(row -> !row.peerSet().screen().isEmpty())) {
            sheet.add(List.of(Phrase.of("workbook.screen")));
        }
        results.diagnostics().forEach(notice -> sheet.add(List.of(notice.text())));
        return sheet;
    }

    private SheetPlan calculation() {
        Predicate<Figure> derived =
                figure -> figure.subject().isEmpty() && figure.provenance().isEmpty();
        List<Term> terms = terms(row -> derived);
        SheetPlan sheet =
                sheet(Phrase.of("workbook.calculation"), terms.stream().map(Column::of));
        for (Valuation row : results.rows()) {
            List<Object> cells = start(row);
            terms.forEach(term -> place(sheet, cells, row.findAny(Key.of(term)).filter(derived)));
            sheet.add(cells);
        }
        return sheet;
    }

    private List<Term> terms(Function<Valuation, Predicate<Figure>> wanted) {
        return results.rows().stream()
                .flatMap(row -> figures(row).filter(wanted.apply(row)))
                .map(Figure::term)
                .distinct()
                .toList();
    }

    /** A row for each peer, or for each other firm, factor or member that figures are about. */
    private SheetPlan subjects(Phrase name, boolean peers) {
        Function<Valuation, Predicate<Figure>> wanted = row -> {
            Set<String> symbols =
                    detail.peers(row).stream().map(peer -> peer.symbol()).collect(Collectors.toSet());
            return figure -> !figure.subject().isEmpty() && symbols.contains(figure.subject()) == peers;
        };
        List<Term> terms = terms(wanted);
        SheetPlan sheet = sheet(
                name,
                Stream.of(
                                Stream.of(Column.of(Style.TEXT, "column.name")),
                                terms.stream().map(Column::of),
                                Stream.of(Column.of(Terms.WEIGHT)).filter(column -> peers),
                                Stream.of(Column.of(Style.TEXT, "workbook.notes")))
                        .flatMap(part -> part));
        for (Valuation row : results.rows()) {
            Map<String, PeerRow> bySymbol =
                    detail.peers(row).stream().collect(Collectors.toMap(peer -> peer.symbol(), peer -> peer));
            // The dropped peers come last, so that the others' cells form ranges.
            Stream.concat(
                            figures(row).filter(wanted.apply(row)).map(Figure::subject),
                            detail.peers(row).stream().filter(peer -> peers).map(peer -> peer.symbol()))
                    .distinct()
                    .sorted(Comparator.comparing(subject -> Optional.ofNullable(bySymbol.get(subject))
                            .filter(PeerRow::isDropped)
                            .isPresent()))
                    .forEach(subject -> {
                        List<Object> cells = start(row);
                        cells.add(
                                row.isRollUp()
                                        ? results.study()
                                                .model(row.identity().scenario(), subject)
                                                .orElseThrow()
                                                .identity()
                                                .sectorTitle()
                                        : subject);
                        List<Optional<Figure>> own = terms.stream()
                                .map(term -> row.findAny(new Key(term, subject)).filter(placed::contains))
                                .toList();
                        own.forEach(figure -> place(sheet, cells, figure));
                        Optional<PeerRow> peer = Optional.ofNullable(bySymbol.get(subject));
                        peer.filter(found -> row.value(found, Terms.BETA).isPresent())
                                .flatMap(PeerRow::estimate)
                                .map(slopes::get)
                                .ifPresent(slope -> cells.set(
                                        CASE.size() + 1 + terms.indexOf(Terms.BETA),
                                        new SheetPlan.Formula(
                                                () -> slope.from(sheet),
                                                peer.get()
                                                        .estimate()
                                                        .orElseThrow()
                                                        .estimate()
                                                        .beta())));
                        peer.ifPresent(found -> cells.add(found.weight()
                                .map(weight -> new SheetPlan.Formula(
                                        () -> weights.computeIfAbsent(
                                                        row, any -> weights(row, new CellNotation(addresses, sheet)))
                                                .apply(subject),
                                        weight))));
                        cells.add(Phrase.join(
                                " | ",
                                Stream.concat(
                                                own.stream()
                                                        .flatMap(Optional::stream)
                                                        .flatMap(figure -> figure.provenance().stream())
                                                        .map(from -> Phrase.of(
                                                                "text.labelled",
                                                                Origins.label(from.origin()),
                                                                from.source())),
                                                peer
                                                        .filter(PeerRow::isDropped)
                                                        .map(found -> Phrase.of("workbook.dropped", found.note()))
                                                        .stream())
                                        .toList()));
                        sheet.add(cells);
                    });
        }
        return sheet;
    }

    /** By its symbol, a peer's share of the weights by which the sector's beta is combined. */
    private static UnaryOperator<String> weights(Valuation row, CellNotation notation) {
        Figure own = row.known(row.peerSet().combined());
        Figure combined = own.operation() == Operation.SUM ? own.operands().get(0) : own;
        List<Figure> operands =
                combined.operands().stream().filter(Figure::isNamed).toList();
        List<Figure> weights = combined.operation() == Operation.WEIGHTED_MEAN
                ? operands.subList(operands.size() / 2, operands.size())
                : List.of();
        Map<String, Figure> bySymbol =
                weights.stream().collect(Collectors.toMap(Figure::subject, weight -> weight, (one, other) -> one));
        String total = "/SUM(" + notation.list(weights) + ")";
        String equal = "1/COUNT(" + notation.list(operands) + ")";
        return symbol -> Optional.ofNullable(bySymbol.get(symbol))
                .map(weight -> notation.reference(weight) + total)
                .orElse(equal);
    }

    /** The returns behind the latest date's betas, three columns to a peer, with SLOPE in the first row. */
    private SheetPlan returns() {
        Map<PeerEstimate, Peer> peers = new LinkedHashMap<>();
        results.latest()
                .forEach(row ->
                        row.peers().forEach(peer -> peer.estimate().ifPresent(found -> peers.put(found, peer.peer()))));
        SheetPlan sheet = new SheetPlan(
                Phrase.of("workbook.returns").in(language),
                peers.values().stream()
                        .flatMap(peer -> Stream.of(
                                CASE.get(2),
                                new Column("", Phrase.same(peer.symbol()), Style.PERCENT),
                                new Column("", Phrase.same(peer.market()), Style.PERCENT)))
                        .toList(),
                0);
        List<Object> first = new ArrayList<>();
        List<List<Series>> data = peers.keySet().stream()
                .map(found -> Stream.of(found.returns().asset(), found.returns().market())
                        .map(series -> series.within(found.estimate().window()))
                        .toList())
                .toList();
        for (PeerEstimate found : peers.keySet()) {
            List<Series> pair = data.get(first.size() / 3);
            int column = first.size() + 1;
            IntFunction<String> range = at -> new SheetPlan.Address(sheet, 2, at).local() + ":"
                    + new SheetPlan.Address(sheet, 1 + pair.get(0).size(), at).local();
            if (found.plainSlope()) {
                slopes.put(found, sheet.next(column));
            }
            first.addAll(List.of(
                    Phrase.of("workbook.slope"),
                    new SheetPlan.Shown(new SheetPlan.Formula(
                            () -> "SLOPE(" + range.apply(column) + "," + range.apply(column + 1) + ")",
                            new Regression(
                                            pair.get(0).values(),
                                            List.of(pair.get(1).values()),
                                            BetaMethod.Errors.CLASSICAL)
                                    .slope(0))),
                    ""));
        }
        if (!first.isEmpty()) {
            sheet.add(first);
        }
        IntStream.range(
                        0,
                        data.stream().mapToInt(pair -> pair.get(0).size()).max().orElse(0))
                .forEach(i -> sheet.add(data.stream()
                        .flatMap(pair -> i < pair.get(0).size()
                                ? Stream.<Object>of(
                                        pair.get(0).date(i),
                                        pair.get(0).value(i),
                                        pair.get(1).value(i))
                                : Stream.<Object>of("", "", ""))
                        .toList()));
        return sheet;
    }

    private SheetPlan sources() {
        Grid series = ResultTables.series(results);
        SheetPlan sheet = new SheetPlan(Phrase.of("page.sources").in(language), series.columns(), 1);
        series.rows().forEach(sheet::add);
        Stream.of(results.study().title(), results.study().citation(), Phrase.of("workbook.legend"))
                .filter(line -> !line.isEmpty())
                .forEach(line -> sheet.add(List.of(new SheetPlan.Shown(line))));
        return sheet;
    }

    /** Loads the workbook library, so that another thread can do so while the studies are computed. */
    public static void warmUp() {
        WorkbookWriter.bytes(
                List.of(new SheetPlan("Sheet", List.of(Column.text("")), 0)), Map.of(), Optional.empty(), Language.EN);
    }
}
