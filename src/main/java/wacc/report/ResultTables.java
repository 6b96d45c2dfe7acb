package wacc.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.audit.Finding;
import wacc.beta.Estimate;
import wacc.capital.Figure;
import wacc.capital.Interval;
import wacc.capital.Key;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.grid.GridWriter;
import wacc.market.PeerEstimate;
import wacc.refresh.Outcome;
import wacc.study.Origins;
import wacc.study.PeerRow;
import wacc.study.Results;
import wacc.study.SamplingBand;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** The tables of {@code wacc.csv}, {@code betas.csv} and {@code audit.csv}. Their columns are a contract. */
public final class ResultTables {
    public static final String WACC_FILE = "wacc.csv";
    public static final String BETAS_FILE = "betas.csv";

    public static final List<Term> MAIN = List.of(
            Terms.UNLEVERED_BETA,
            Terms.DEBT_TO_EQUITY,
            Terms.TAX_RATE,
            Terms.LEVERED_BETA,
            Terms.RISK_FREE,
            Terms.MARKET_PREMIUM,
            Terms.COUNTRY_RISK,
            Terms.COST_OF_EQUITY,
            Terms.COST_OF_DEBT,
            Terms.DEBT_SHARE,
            Terms.WACC);
    static final List<Term> BESIDE = Stream.of(
                    List.of(Terms.WACC_PRE_TAX, Terms.WACC_VANILLA, Terms.WACC_REAL, Terms.WACC_ALLOWED),
                    List.of(
                            Terms.INFLATION,
                            Terms.LAMBDA,
                            Terms.MARKET_RETURN,
                            Terms.DEBT_SPREAD,
                            Terms.UNLEVERED_BETA_MEAN),
                    Terms.CROSS_CHECKS)
            .flatMap(List::stream)
            .toList();

    private ResultTables() {}

    /** The figures that only some studies have. Their columns come last, so that the others keep their places. */
    public static List<Term> further(Results results) {
        return Stream.of(
                        Terms.FORMS.stream(),
                        Stream.of(
                                Terms.DEFAULT_SPREAD,
                                Terms.LOCAL_INFLATION,
                                results.study().headline()),
                        results.rows().stream().flatMap(row -> row.ownTerms().stream()))
                .flatMap(terms -> terms)
                .distinct()
                .filter(term -> !MAIN.contains(term)
                        && !BESIDE.contains(term)
                        && results.rows().stream()
                                .anyMatch(row -> row.find(term).isPresent()))
                .toList();
    }

    public static Grid wacc(Results results) {
        List<Valuation> rows = results.rows();
        List<Term> further = further(results);
        List<String> whatIf = results.study().whatIf().isEmpty()
                ? List.of()
                : List.of(String.join(" ", results.study().whatIf()).replaceFirst("^--", ""));
        List<Column> columns = Stream.of(
                        text("scenario", "sector", "date"),
                        MAIN.stream().map(Column::of),
                        text("fallbacks"),
                        BESIDE.stream().map(Column::of),
                        text("largest_weight", "wacc_low", "wacc_high", "carried", "second_sources", "warnings"),
                        further.stream().map(Column::of),
                        text("what_if").limit(whatIf.size()))
                .flatMap(part -> part)
                .toList();
        return new Grid(
                columns,
                rows.parallelStream()
                        .map(row -> {
                            Optional<Interval> band = row.find(Terms.WACC).flatMap(wacc -> SamplingBand.of(row, wacc));
                            return Stream.<Stream<?>>of(
                                            Stream.of(
                                                    row.identity().scenario(),
                                                    row.identity().sector(),
                                                    row.date()),
                                            values(row, MAIN),
                                            Stream.of(String.join(
                                                    " ",
                                                    Origins.terms(row, Origin.FALLBACK).stream()
                                                            .map(Term::key)
                                                            .toList())),
                                            values(row, BESIDE),
                                            Stream.of(
                                                    row.peers().stream()
                                                            .flatMap(peer -> peer.weight().stream())
                                                            .max(Double::compare),
                                                    band.map(Interval::low),
                                                    band.map(Interval::high),
                                                    carried(row),
                                                    Phrase.join("; ", row.secondSources()),
                                                    Phrase.join("; ", row.warnings())),
                                            values(row, further),
                                            whatIf.stream())
                                    .<Object>flatMap(part -> part)
                                    .toList();
                        })
                        .toList());
    }

    static String carried(Valuation row) {
        return Origins.ages(row).entrySet().stream()
                .map(age -> age.getKey().key() + ":" + age.getValue() + "m")
                .collect(Collectors.joining(" "));
    }

    private static Stream<Optional<Double>> values(Valuation row, List<Term> terms) {
        return terms.stream().map(term -> row.find(term).map(Figure::value));
    }

    /** A valuation at a time, since a large study's cells would not all fit in memory. */
    public static byte[] betasFile(List<Valuation> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GridWriter writer = Format.CSV.open(
                new PrintWriter(new OutputStreamWriter(bytes, UTF_8)),
                betas(List.of()).columns(),
                Language.EN)) {
            rows.forEach(row -> writer.prepare(betas(List.of(row)).rows()).run());
        }
        return bytes.toByteArray();
    }

    public static Grid betas(List<Valuation> rows) {
        return new Grid(
                text(
                                "scenario",
                                "sector",
                                "date",
                                "symbol",
                                "market",
                                "observations",
                                "beta",
                                "standard_error",
                                "r_squared",
                                "adjusted_beta",
                                "debt_to_equity",
                                "unlevered_beta",
                                "weight",
                                "origin",
                                "note")
                        .toList(),
                rows.stream()
                        .flatMap(row -> row.peers().stream().map(peer -> {
                            Optional<Estimate> estimate = peer.estimate().map(PeerEstimate::estimate);
                            Optional<Estimate.Fit> fit = estimate.flatMap(Estimate::fit);
                            return List.<Object>of(
                                    row.identity().scenario(),
                                    row.identity().sector(),
                                    row.date(),
                                    peer.peer().symbol(),
                                    peer.peer().market(),
                                    estimate.map(Estimate::observations),
                                    value(row, peer, Terms.BETA),
                                    fit.map(Estimate.Fit::standardError),
                                    fit.map(Estimate.Fit::rSquared),
                                    value(row, peer, Terms.ADJUSTED_BETA).or(() -> value(row, peer, Terms.BETA)),
                                    value(row, peer, Terms.NET_DEBT_TO_EQUITY)
                                            .or(() -> value(row, peer, Terms.DEBT_TO_EQUITY)),
                                    value(row, peer, Terms.UNLEVERED_BETA),
                                    peer.weight(),
                                    peer.origin().map(Words::of),
                                    peer.note());
                        }))
                        .toList());
    }

    public static Optional<Double> value(Valuation row, PeerRow peer, Term term) {
        return row.find(new Key(term, peer.peer().symbol())).map(Figure::value);
    }

    public static Grid audit(List<Finding> findings) {
        return new Grid(
                text(
                                "check",
                                "scenario",
                                "sector",
                                "date",
                                "figure",
                                "printed",
                                "computed",
                                "verdict",
                                "note",
                                "explained")
                        .toList(),
                findings.stream()
                        .map(finding -> List.<Object>of(
                                Words.of(finding.check()),
                                finding.scenario(),
                                finding.sector(),
                                finding.date(),
                                finding.figure(),
                                finding.printed().value(),
                                finding.computed(),
                                Words.of(finding.verdict()),
                                finding.note(),
                                finding.explained()))
                        .toList());
    }

    /** Several studies' tables as one, with a first column that names the study, and every column that any has. */
    public static <T> Grid stacked(List<T> all, Function<T, Study> study, Function<T, Grid> table) {
        Map<String, Column> columns = new LinkedHashMap<>();
        List<List<Object>> rows = new ArrayList<>();
        List<Grid> tables = all.stream().map(table).toList();
        tables.forEach(own -> own.columns().forEach(column -> columns.putIfAbsent(column.name(), column)));
        for (int i = 0; i < all.size(); i++) {
            String name = study.apply(all.get(i)).name();
            List<String> own =
                    tables.get(i).columns().stream().map(Column::name).toList();
            int[] places = columns.keySet().stream().mapToInt(own::indexOf).toArray();
            tables.get(i)
                    .rows()
                    .forEach(row -> rows.add(Stream.concat(
                                    Stream.<Object>of(name),
                                    Arrays.stream(places)
                                            .mapToObj(place -> place < 0 ? Optional.empty() : row.get(place)))
                            .toList()));
        }
        return new Grid(Stream.concat(text("study"), columns.values().stream()).toList(), rows);
    }

    private static Stream<Column> text(String... names) {
        return Arrays.stream(names).map(Column::text);
    }

    /** The versions of the series that were used, for a reader. */
    public static Grid series(Results results) {
        return new Grid(
                List.of(
                        Column.of(Style.TEXT, "column.series"),
                        Column.of(Style.TEXT, "column.source"),
                        Column.of(Style.TEXT, "column.from"),
                        Column.of(Style.TEXT, "column.to"),
                        Column.of(Style.NUMBER, "column.version"),
                        Column.of(Style.TEXT, "column.obtained")),
                results.used().stream()
                        .map(used -> List.<Object>of(
                                used.series(),
                                used.source(),
                                used.span().first(),
                                used.span().last(),
                                used.number(),
                                LocalDate.ofInstant(used.storedAt(), ZoneOffset.UTC)))
                        .toList());
    }

    /** What became of each series in a refresh or an import. */
    public static Grid outcomes(List<Outcome> outcomes) {
        return new Grid(
                Stream.of("series", "outcome", "detail").map(Column::text).toList(),
                outcomes.stream()
                        .map(outcome -> List.<Object>of(outcome.series(), Words.of(outcome.state()), outcome.detail()))
                        .toList());
    }
}
