package wacc.report.xlsx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimate;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.diagnostic.Diagnostics;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.market.AdjustedBeta;
import wacc.report.AssetBetas;
import wacc.report.sections.BetaReport;
import wacc.series.Series;
import wacc.study.Terms;
import wacc.text.Language;
import wacc.text.Phrase;

/** Lays out the workbook of {@code wacc beta}: the returns, a row for each regression, and peers by choices. */
public final class BetaWorkbook {
    private final BetaReport report;
    private final Language language;
    private final Map<Figure, SheetPlan.Address> addresses = new HashMap<>();
    /** By asset and method, the figure of each stage. */
    private final Map<List<Object>, Figure> figures = new HashMap<>();

    private final Map<List<Object>, String> slopes = new HashMap<>();

    public BetaWorkbook(BetaReport report, Language language) {
        this.report = report;
        this.language = language;
    }

    public byte[] bytes() {
        SheetPlan returns = returns();
        SheetPlan regressions = regressions();
        SheetPlan notices = new SheetPlan(
                Phrase.of("workbook.notices").in(language),
                List.of(Column.of(Style.TEXT, "workbook.notices-heading")),
                0);
        Stream.concat(
                        Stream.of(report.health().explained(), report.account(), Phrase.of("workbook.legend")),
                        Diagnostics.texts(report.warnings()).stream())
                .forEach(line -> notices.add(List.of(line)));
        return WorkbookWriter.bytes(
                List.of(summary(), regressions, returns, notices), addresses, Optional.empty(), language);
    }

    private SheetPlan summary() {
        List<BetaMethod> methods = report.methods();
        SheetPlan sheet = new SheetPlan(
                Phrase.of("workbook.summary").in(language),
                Stream.concat(
                                Stream.of(Column.of(Style.TEXT, "column.figure"), Column.of(Style.TEXT, "column.peer")),
                                methods.stream().map(method -> new Column("", report.heading(method), Style.NUMBER)))
                        .toList(),
                2);
        for (AssetBetas.Stage stage : AssetBetas.Stage.among(report.assets())) {
            ChoiceRows.add(
                    sheet,
                    List.of(stage.title()),
                    IntStream.range(0, report.assets().size())
                            .mapToObj(asset -> new ChoiceRows.Line(
                                    report.assets().get(asset).symbol(),
                                    methods.stream()
                                            .map(method ->
                                                    Optional.ofNullable(figures.get(List.of(asset, method, stage))))
                                            .toList()))
                            .toList(),
                    addresses);
        }
        return sheet;
    }

    private SheetPlan regressions() {
        SheetPlan sheet = new SheetPlan(
                Phrase.of("choices.regressions").in(language),
                List.of(
                        Column.of(Style.TEXT, "column.peer"),
                        Column.of(Style.TEXT, "column.index"),
                        Column.of(Style.TEXT, "column.choice"),
                        Column.of(Style.TEXT, "column.from"),
                        Column.of(Style.TEXT, "column.to"),
                        Column.of(Style.NUMBER, "column.returns"),
                        Column.of(Terms.STANDARD_ERROR),
                        Column.of(Style.NUMBER, "column.r-squared"),
                        Column.of(Terms.BETA),
                        Column.of(Terms.ADJUSTED_BETA),
                        Column.of(Terms.DEBT_TO_EQUITY),
                        Column.of(Terms.TAX_RATE),
                        Column.of(Terms.UNLEVERED_BETA)),
                3);
        for (int at = 0; at < report.assets().size(); at++) {
            int place = at;
            AssetBetas asset = report.assets().get(at);
            asset.cells().forEach((method, cell) -> {
                Estimate estimate = cell.estimate();
                List<Object> cells = new ArrayList<>(List.of(
                        asset.symbol(),
                        asset.market(),
                        report.heading(method),
                        estimate.window().first(),
                        estimate.window().last(),
                        estimate.observations(),
                        estimate.fit().map(Estimate.Fit::standardError),
                        estimate.fit().map(Estimate.Fit::rSquared)));
                BiFunction<Term, Optional<Figure>, Optional<Figure>> put = (term, figure) -> {
                    Optional<Figure> named = figure.map(found -> found.named(Key.of(term)));
                    named.ifPresent(found -> addresses.put(found, sheet.next(cells.size())));
                    cells.add(named);
                    return named;
                };
                Figure raw = put.apply(
                                Terms.BETA,
                                Optional.of(Figure.input(estimate.beta(), Provenance.estimated(Phrase.NONE))))
                        .orElseThrow();
                Optional.ofNullable(slopes.get(List.of(place, method)))
                        .ifPresent(slope ->
                                cells.set(cells.size() - 1, new SheetPlan.Formula(() -> slope, estimate.beta())));
                Optional<Figure> adjusted =
                        put.apply(Terms.ADJUSTED_BETA, cell.steps().adjust(raw, estimate));
                AdjustedBeta.Steps steps = new AdjustedBeta.Steps(
                        cell.steps().adjuster(),
                        put.apply(Terms.DEBT_TO_EQUITY, cell.steps().debtToEquity()),
                        put.apply(Terms.TAX_RATE, cell.steps().tax()));
                figures.put(List.of(place, method, AssetBetas.Stage.RAW), raw);
                adjusted.ifPresent(found -> figures.put(List.of(place, method, AssetBetas.Stage.ADJUSTED), found));
                put.apply(Terms.UNLEVERED_BETA, adjusted.flatMap(steps::unlever))
                        .ifPresent(found -> figures.put(List.of(place, method, AssetBetas.Stage.UNLEVERED), found));
                sheet.add(cells);
            });
        }
        return sheet;
    }

    /** The longest window of each asset and frequency, of which a shorter one is the last rows. */
    private SheetPlan returns() {
        SheetPlan sheet = new SheetPlan(
                Phrase.of("workbook.returns").in(language),
                List.of(
                        Column.of(Style.TEXT, "column.peer"),
                        Column.of(Style.TEXT, "column.frequency"),
                        Column.of(Style.TEXT, "column.date"),
                        Column.of(Style.PERCENT, "column.own-return"),
                        Column.of(Style.PERCENT, "column.index-return")),
                3);
        for (int at = 0; at < report.assets().size(); at++) {
            AssetBetas asset = report.assets().get(at);
            IdentityHashMap<AssetBetas.Cell, Integer> lastRows = new IdentityHashMap<>();
            List<AssetBetas.Cell> written = new ArrayList<>();
            for (Map.Entry<BetaMethod, AssetBetas.Cell> entry : asset.cells().entrySet().stream()
                    .filter(one -> !one.getValue().own().isEmpty())
                    .sorted(Comparator.comparingInt(one -> -one.getValue().own().size()))
                    .toList()) {
                AssetBetas.Cell cell = entry.getValue();
                AssetBetas.Cell longer = written.stream()
                        .filter(other -> endsWith(other.own(), cell.own()) && endsWith(other.index(), cell.index()))
                        .findFirst()
                        .orElse(cell);
                if (!lastRows.containsKey(longer)) {
                    IntStream.range(0, cell.own().size())
                            .forEach(i -> sheet.add(List.of(
                                    asset.symbol(),
                                    entry.getKey().frequency().phrase(),
                                    cell.own().date(i),
                                    cell.own().value(i),
                                    cell.index().value(i))));
                    written.add(cell);
                    lastRows.put(cell, sheet.rows().size());
                }
                int last = Objects.requireNonNull(lastRows.get(longer));
                IntFunction<String> range =
                        column -> new SheetPlan.Address(sheet, last - cell.own().size() + 1, column).absolute() + ":"
                                + new SheetPlan.Address(sheet, last, column).local();
                slopes.put(List.of(at, entry.getKey()), "SLOPE(" + range.apply(3) + "," + range.apply(4) + ")");
            }
        }
        return sheet;
    }

    private static boolean endsWith(Series whole, Series part) {
        return whole.within(new Window(part.first(), whole.last())).equals(part);
    }
}
