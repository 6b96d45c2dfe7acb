package wacc.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.beta.Estimate;
import wacc.capital.Figure;
import wacc.capital.Interval;
import wacc.capital.Origin;
import wacc.study.Finding;
import wacc.study.Key;
import wacc.study.PeerEstimate;
import wacc.study.PeerRow;
import wacc.study.SamplingBand;
import wacc.study.Term;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

/** The tables of {@code wacc.csv}, {@code betas.csv} and {@code audit.csv}. Their columns are a contract. */
public final class ResultTables {
    static final List<Term> MAIN = List.of(
            Term.UNLEVERED_BETA,
            Term.DEBT_TO_EQUITY,
            Term.TAX_RATE,
            Term.LEVERED_BETA,
            Term.RISK_FREE,
            Term.MARKET_PREMIUM,
            Term.COUNTRY_RISK,
            Term.COST_OF_EQUITY,
            Term.COST_OF_DEBT,
            Term.DEBT_SHARE,
            Term.WACC);
    static final List<Term> BESIDE = Stream.of(
                    Term.FORMS.subList(1, Term.FORMS.size()),
                    List.of(
                            Term.INFLATION,
                            Term.LAMBDA,
                            Term.MARKET_RETURN,
                            Term.DEBT_SPREAD,
                            Term.UNLEVERED_BETA_MEAN),
                    Term.CROSS_CHECKS)
            .flatMap(List::stream)
            .toList();

    private ResultTables() {}

    public static Grid wacc(List<Valuation> rows) {
        List<Column> columns = Stream.of(
                        text("scenario", "sector", "date"),
                        MAIN.stream().map(Column::of),
                        text("fallbacks"),
                        BESIDE.stream().map(Column::of),
                        text("largest_weight", "wacc_low", "wacc_high", "carried", "second_sources", "warnings"))
                .flatMap(part -> part)
                .toList();
        return new Grid(
                columns,
                rows.parallelStream()
                        .map(row -> {
                            Optional<Interval> band = SamplingBand.of(row, row.wacc());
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
                                                    Origins.ages(row).entrySet().stream()
                                                            .map(age ->
                                                                    age.getKey().key() + ":" + age.getValue() + "m")
                                                            .collect(Collectors.joining(" ")),
                                                    Phrase.join("; ", row.secondSources()),
                                                    Phrase.join("; ", row.warnings())))
                                    .<Object>flatMap(part -> part)
                                    .toList();
                        })
                        .toList());
    }

    private static Stream<Optional<Double>> values(Valuation row, List<Term> terms) {
        return terms.stream().map(term -> row.find(term).map(Figure::value));
    }

    static Grid betas(List<Valuation> rows) {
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
                                    value(row, peer, Term.BETA),
                                    fit.map(Estimate.Fit::standardError),
                                    fit.map(Estimate.Fit::rSquared),
                                    value(row, peer, Term.ADJUSTED_BETA).or(() -> value(row, peer, Term.BETA)),
                                    value(row, peer, Term.DEBT_TO_EQUITY),
                                    value(row, peer, Term.UNLEVERED_BETA),
                                    peer.weight(),
                                    peer.origin().map(Words::of),
                                    peer.note());
                        }))
                        .toList());
    }

    static Optional<Double> value(Valuation row, PeerRow peer, Term term) {
        return row.find(new Key(term, peer.peer().symbol())).map(Figure::value);
    }

    public static Grid audit(List<Finding> findings) {
        return new Grid(
                text("check", "scenario", "sector", "date", "figure", "printed", "computed", "verdict", "note")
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
                                finding.note()))
                        .toList());
    }

    /** Several studies' tables as one, with a first column that names the study. */
    public static Grid stacked(Map<String, Grid> grids) {
        return new Grid(
                Stream.concat(text("study"), grids.values().iterator().next().columns().stream())
                        .toList(),
                grids.entrySet().stream()
                        .flatMap(grid -> grid.getValue().rows().stream()
                                .map(row -> Stream.concat(Stream.<Object>of(grid.getKey()), row.stream())
                                        .toList()))
                        .toList());
    }

    private static Stream<Column> text(String... names) {
        return Arrays.stream(names).map(Column::text);
    }
}
