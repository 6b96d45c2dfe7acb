package wacc.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.audit.Audit;
import wacc.audit.Finding;
import wacc.beta.Estimate;
import wacc.cache.Version;
import wacc.capital.Interval;
import wacc.capital.Key;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Columns;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.grid.GridWriter;
import wacc.grid.Keyword;
import wacc.market.UserFiles;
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
    public static final String AUDIT_FILE = "audit.csv";
    public static final String WORKBOOK_FILE = "wacc.xlsx";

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
    private static final List<Term> BESIDE = List.of(
            Terms.WACC_PRE_TAX,
            Terms.WACC_VANILLA,
            Terms.WACC_REAL,
            Terms.WACC_ALLOWED,
            Terms.INFLATION,
            Terms.LAMBDA,
            Terms.MARKET_RETURN,
            Terms.DEBT_SPREAD,
            Terms.UNLEVERED_BETA_MEAN,
            Terms.COST_OF_EQUITY_CAPM,
            Terms.COST_OF_EQUITY_FACTORS,
            Terms.COST_OF_EQUITY_DIVIDENDS);

    private ResultTables() {}

    /** The figures that only some studies have. Their columns come last, so that the others keep their places. */
    public static List<Term> further(Results results) {
        return Stream.of(
                        Terms.FORMS.stream(),
                        Stream.of(
                                Terms.DEFAULT_SPREAD,
                                Terms.LOCAL_INFLATION,
                                Terms.LOCAL_RISK_FREE,
                                results.study().headline()),
                        results.rows().stream().flatMap(row -> row.ownTerms().stream()),
                        Terms.CROSS_CHECKS.stream(),
                        Stream.of(Terms.SIZE_PREMIUM, Terms.OTHER_LINES_BETA),
                        Terms.UNCERTAINTY.stream())
                .flatMap(terms -> terms)
                .distinct()
                .filter(term -> !MAIN.contains(term)
                        && !BESIDE.contains(term)
                        && results.rows().stream()
                                .anyMatch(row -> row.findAny(Key.of(term)).isPresent()))
                .toList();
    }

    public static Grid wacc(Results results) {
        return wacc(Grid.of(results.rows()), results);
    }

    /** The columns of {@code wacc.csv}, added after some that are there already. */
    static Grid wacc(Columns<Valuation> table, Results results) {
        List<String> whatIf = results.study().whatIf();
        Function<Valuation, Optional<Interval>> band =
                row -> row.find(Terms.WACC).flatMap(wacc -> SamplingBand.of(row, wacc));
        return identified(table, row -> row)
                .each(MAIN, Column::of, Valuation::value)
                .named(
                        "fallbacks",
                        row -> Origins.terms(row, Origin.FALLBACK).stream()
                                .map(Term::key)
                                .collect(Collectors.joining(" ")))
                .each(BESIDE, Column::of, Valuation::value)
                .named(
                        "largest_weight",
                        row -> row.peers().stream()
                                .flatMap(peer -> peer.weight().stream())
                                .max(Double::compare))
                .named("wacc_low", row -> band.apply(row).map(Interval::low))
                .named("wacc_high", row -> band.apply(row).map(Interval::high))
                .named("carried", ResultTables::carried)
                .named("second_sources", row -> Phrase.join("; ", row.secondSources()))
                .named("warnings", row -> Phrase.join("; ", row.warnings()))
                .each(further(results), Column::of, Valuation::value)
                .addIf(
                        !whatIf.isEmpty(),
                        Column.text("what_if"),
                        row -> String.join(" ", whatIf).substring("--".length()))
                .addIf(
                        results.rows().stream()
                                .anyMatch(row -> !row.currency().code().isEmpty()),
                        Column.text("currency"),
                        row -> row.currency().code())
                .addIf(
                        results.rows().stream()
                                .anyMatch(row -> !row.currency().local().isEmpty()),
                        Column.text("local_currency"),
                        row -> row.currency().local())
                .gridInParallel();
    }

    /** Adds the columns that say which valuation a row is of. */
    static <T> Columns<T> identified(Columns<T> table, Function<T, Valuation> valuation) {
        return table.named("scenario", row -> valuation.apply(row).identity().scenario())
                .named("sector", row -> valuation.apply(row).identity().sector())
                .named("date", row -> valuation.apply(row).date());
    }

    static String carried(Valuation row) {
        return Origins.ages(row).entrySet().stream()
                .map(age -> age.getKey().key() + ":" + age.getValue() + "m")
                .collect(Collectors.joining(" "));
    }

    /** A valuation at a time, since a large study's cells would not all fit in memory. */
    public static byte[] betasFile(List<Valuation> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Columns<PeerOnDate> table = betas(identified(new Columns<>(), PeerOnDate::row), rows);
        try (GridWriter writer =
                Format.CSV.open(new PrintWriter(new OutputStreamWriter(bytes, UTF_8)), table.headings(), Language.EN)) {
            rows.forEach(row -> writer.prepare(table.rows(PeerOnDate.in(row))).run());
        }
        return bytes.toByteArray();
    }

    private record PeerOnDate(Valuation row, PeerRow peer) {
        static List<PeerOnDate> in(Valuation row) {
            return row.peers().stream().map(peer -> new PeerOnDate(row, peer)).toList();
        }

        Optional<Double> value(Term term) {
            return row.value(peer, term);
        }
    }

    /** One valuation's part of {@code betas.csv}, without the columns that say which it is. */
    public static Grid betas(Valuation row) {
        return betas(Grid.of(PeerOnDate.in(row)), List.of(row)).grid();
    }

    private static Columns<PeerOnDate> betas(Columns<PeerOnDate> table, List<Valuation> rows) {
        List<Term> own = rows.stream()
                .flatMap(row -> row.peerSet().figures().values().stream())
                .distinct()
                .toList();
        return table.named("symbol", one -> one.peer.symbol())
                .named("market", one -> one.peer.peer().market())
                .named(
                        "observations",
                        one -> one.peer.estimate().map(found -> found.estimate().observations()))
                .named("beta", one -> one.value(Terms.BETA))
                .named("standard_error", one -> one.peer.fit().map(Estimate.Fit::standardError))
                .named("r_squared", one -> one.peer.fit().map(Estimate.Fit::rSquared))
                .named(
                        "adjusted_beta",
                        one -> one.value(Terms.ADJUSTED_BETA)
                                .or(() -> one.value(Terms.BETA).filter(any -> !one.peer.screenedOut())))
                .named("debt_to_equity", one -> one.row.gearing(one.peer))
                .named("unlevered_beta", one -> one.value(Terms.UNLEVERED_BETA))
                .named("weight", one -> one.peer.weight())
                .named("origin", one -> one.peer.origin().map(Words::of))
                .named("note", one -> one.peer.note())
                .each(own, Column::of, PeerOnDate::value);
    }

    public static String auditFile(Audit audit) {
        return audit(audit.findings()).render(Format.CSV, Language.EN);
    }

    public static Grid audit(List<Finding> findings) {
        return Grid.of(findings)
                .named("check", finding -> Words.of(finding.check()))
                .named("scenario", Finding::scenario)
                .named("sector", Finding::sector)
                .named("date", Finding::date)
                .named("figure", Finding::figure)
                .named("printed", finding -> finding.printed().value())
                .named("computed", Finding::computed)
                .named("verdict", finding -> Words.of(finding.verdict()))
                .named("note", Finding::note)
                .named("explained", Finding::explained)
                .grid();
    }

    /** Several studies' tables as one, with a first column that names the study, and every column that any has. */
    public static <T> Grid stacked(List<T> all, Function<T, Study> study, Function<T, Grid> table) {
        record Line(String study, List<String> names, List<Object> cells) {}
        Map<String, Column> columns = new LinkedHashMap<>();
        List<Line> lines = new ArrayList<>();
        for (T one : all) {
            Grid own = table.apply(one);
            List<String> names = own.columns().stream().map(Column::name).toList();
            own.columns().forEach(column -> columns.putIfAbsent(column.name(), column));
            own.rows().forEach(row -> lines.add(new Line(study.apply(one).name(), names, row)));
        }
        return Grid.of(lines)
                .named("study", Line::study)
                .each(
                        columns.values(),
                        column -> column,
                        (line, column) -> line.names.contains(column.name())
                                ? line.cells.get(line.names.indexOf(column.name()))
                                : "")
                .grid();
    }

    /** The versions of the series that were used, for a reader. */
    public static Grid series(Results results) {
        SeriesNames names = SeriesNames.in(results);
        return Grid.of(results.used())
                .text("column.series", Version::series)
                .text("column.holds", used -> names.of(used.series()))
                .text(
                        "column.source",
                        used -> used.imported() && used.source().startsWith(UserFiles.IMPORTED)
                                ? Phrase.of("file.imported-from", used.source().substring(UserFiles.IMPORTED.length()))
                                : used.source())
                .text("column.from", used -> used.span().first())
                .text("column.to", used -> used.span().last())
                .shown(Style.NUMBER, "column.version", Version::number)
                .text("column.obtained", used -> LocalDate.ofInstant(used.storedAt(), ZoneOffset.UTC))
                .grid();
    }

    /** What became of each series in a refresh or an import. */
    public static Grid outcomes(List<Outcome> outcomes) {
        return Grid.of(outcomes)
                .named("series", Outcome::series)
                .named("outcome", outcome -> new Keyword("outcome-state", outcome.state()))
                .named("detail", Outcome::detail)
                .grid();
    }
}
