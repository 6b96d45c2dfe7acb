package wacc.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.beta.Estimate;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.files.Countries;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.study.Results;
import wacc.study.SamplingBand;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.study.write.Subject;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * What {@code wacc estimate} shows: the WACC, each input with its source, and the peers.
 *
 * @param subject the countries and industries that its scenarios and sectors stand for
 */
public record EstimateSummary(Results results, Subject subject) {

    private static final List<Term> SHOWN = List.of(
            Terms.RISK_FREE,
            Terms.MARKET_PREMIUM,
            Terms.COUNTRY_RISK,
            Terms.TAX_RATE,
            Terms.DEBT_TO_EQUITY,
            Terms.DEBT_SHARE,
            Terms.UNLEVERED_BETA,
            Terms.LEVERED_BETA,
            Terms.COST_OF_EQUITY,
            Terms.DEFAULT_SPREAD,
            Terms.DEBT_SPREAD,
            Terms.COST_OF_DEBT,
            Terms.INFLATION,
            Terms.LOCAL_INFLATION);

    private static final List<Term> COMPARED =
            List.of(Terms.LEVERED_BETA, Terms.COUNTRY_RISK, Terms.COST_OF_EQUITY, Terms.COST_OF_DEBT, Terms.DEBT_SHARE);

    /** The columns of {@code wacc.csv}, after the country and the industry. */
    public Grid table() {
        Grid all = ResultTables.wacc(results);
        Map<String, Countries.Country> countries = subject.byScenario();
        Map<String, String> industries = subject.bySector();
        return new Grid(
                Stream.concat(Stream.of(Column.text("country"), Column.text("industry")), all.columns().stream())
                        .toList(),
                IntStream.range(0, all.rows().size())
                        .mapToObj(i -> Stream.concat(
                                        names(results.rows().get(i), countries, industries).stream()
                                                .map(Phrase::english),
                                        all.rows().get(i).stream())
                                .toList())
                        .toList());
    }

    private static List<Phrase> names(
            Valuation row, Map<String, Countries.Country> countries, Map<String, String> industries) {
        return List.of(
                Optional.ofNullable(countries.get(row.identity().scenario()))
                        .map(Countries.Country::name)
                        .orElse(Phrase.NONE),
                Phrase.same(industries.getOrDefault(row.identity().sector(), "")));
    }

    public String text(Language language) {
        Valuation row = results.latest().get(0);
        Term form = results.study().headline();
        boolean usual = form.equals(Terms.WACC) && form.label().equals(Terms.WACC.label());
        Figure result = row.find(form).orElseThrow();
        Function<Phrase, String> line = phrase -> Words.wrap(phrase.in(language), "");
        StringBuilder text = new StringBuilder(line.apply(Phrase.of("text.bracketed", subject.title(), row.date())));
        if (results.rows().size() == 1) {
            text.append(line.apply(
                    usual
                            ? Phrase.of("estimate.headline", form.show(result.value()))
                            : Phrase.of("text.labelled", form.label(), form.show(result.value()))));
            SamplingBand.of(row, result)
                    .ifPresent(band -> text.append(
                            line.apply(Phrase.of("page.band", form.show(band.low()), form.show(band.high())))));
            row.find(Terms.WACC_LOCAL)
                    .ifPresent(local -> text.append(line.apply(Phrase.of(
                            "estimate.local",
                            Terms.WACC_LOCAL.show(local.value()),
                            show(row, Terms.LOCAL_INFLATION),
                            show(row, Terms.INFLATION)))));
            text.append(line.apply(results.health().explained())).append('\n');
        } else {
            text.append(line.apply(usual ? Phrase.of("estimate.basis") : form.label()))
                    .append(line.apply(results.health().explained()))
                    .append('\n')
                    .append(comparison().render(Format.TABLE, language))
                    .append('\n')
                    .append(line.apply(Phrase.of(
                            "estimate.inputs-of",
                            Phrase.join(
                                    ", ",
                                    Stream.concat(
                                                    names(row, subject.byScenario(), subject.bySector()).stream(),
                                                    Stream.of(Phrase.same(
                                                            row.date().toString())))
                                            .toList()))));
        }
        text.append(inputs(row, language).render(Format.TABLE, language));
        if (!row.peers().isEmpty()) {
            text.append('\n').append(peers(row).render(Format.TABLE, language));
            peerSources(row).forEach(source -> text.append(line.apply(source)));
        }
        return text.toString();
    }

    private static String show(Valuation row, Term term) {
        return row.find(term).map(figure -> term.show(figure.value())).orElse("");
    }

    private Grid comparison() {
        Map<String, Countries.Country> countries = subject.byScenario();
        Map<String, String> industries = subject.bySector();
        boolean oneDate =
                results.rows().stream().map(Valuation::date).distinct().count() == 1;
        List<Term> terms = Stream.concat(
                        COMPARED.stream(), Stream.of(results.study().headline(), Terms.WACC_LOCAL))
                .distinct()
                .toList();
        return new Grid(
                        Stream.concat(
                                        Stream.of(
                                                Column.of(Style.TEXT, "column.country"),
                                                Column.of(Style.TEXT, "column.industry"),
                                                Column.of(Style.TEXT, "column.date")),
                                        terms.stream().map(Column::of))
                                .toList(),
                        results.rows().stream()
                                .map(row -> {
                                    List<Phrase> names = names(row, countries, industries);
                                    return Stream.<Object>concat(
                                                    Stream.of(
                                                            countries.size() > 1 ? names.get(0) : "",
                                                            industries.size() > 1 ? names.get(1) : "",
                                                            oneDate ? "" : row.date()),
                                                    terms.stream()
                                                            .map(term -> row.find(term)
                                                                    .map(Figure::value)))
                                            .toList();
                                })
                                .toList())
                .compact();
    }

    /** Whatever a what-if has added is an input too. */
    private static Grid inputs(Valuation row, Language language) {
        Set<Figure> made = Stream.concat(Terms.FORMS.stream(), row.ownTerms().stream())
                .flatMap(term -> row.find(term).stream())
                .flatMap(figure -> figure.tree().stream())
                .collect(Collectors.toSet());
        return new Grid(
                List.of(
                        Column.of(Style.TEXT, "column.figure"),
                        Column.of(Style.NUMBER, "column.value"),
                        Column.of(Style.TEXT, "column.source")),
                Stream.concat(
                                SHOWN.stream()
                                        .flatMap(term -> row.find(term).stream())
                                        .filter(made::contains),
                                row.inputs().stream()
                                        .filter(input -> input.isNamed()
                                                && input.subject().isEmpty()
                                                && !input.term().equals(Terms.BLUME_WEIGHT)))
                        .distinct()
                        .map(figure -> List.<Object>of(
                                figure.term().label(),
                                figure.term().show(figure.value()),
                                // Whoever typed one line has not seen the study that was written for it, where only a
                                // what-if has no source.
                                figure.provenance()
                                        .map(from -> from.brief().isEmpty()
                                                ? "--set"
                                                : from.brief().in(language))
                                        .orElseGet(() -> "= " + Explanation.formula(figure, Key::toString, language))))
                        .toList());
    }

    private static Grid peers(Valuation row) {
        return new Grid(
                        List.of(
                                Column.of(Style.TEXT, "column.peer"),
                                Column.of(Style.TEXT, "column.index"),
                                Column.of(Style.NUMBER, "column.beta"),
                                Column.of(Style.NUMBER, "column.r-squared"),
                                Column.of(Style.NUMBER, "column.adjusted"),
                                Column.of(Style.NUMBER, "column.debt-to-equity"),
                                Column.of(Style.NUMBER, "column.unlevered"),
                                Column.of(Style.PERCENT, "column.weight"),
                                Column.of(Style.TEXT, "column.accounts")),
                        row.peers().stream()
                                .filter(peer -> !peer.isDropped())
                                .map(peer -> List.<Object>of(
                                        peer.peer().symbol(),
                                        peer.peer().market(),
                                        ResultTables.value(row, peer, Terms.BETA),
                                        peer.fit().map(Estimate.Fit::rSquared),
                                        ResultTables.value(row, peer, Terms.ADJUSTED_BETA),
                                        ResultTables.value(row, peer, Terms.NET_DEBT_TO_EQUITY)
                                                .or(() -> ResultTables.value(row, peer, Terms.DEBT_TO_EQUITY)),
                                        ResultTables.value(row, peer, Terms.UNLEVERED_BETA),
                                        peer.weight(),
                                        row.find(new Key(Terms.DEBT, peer.peer().symbol()))
                                                .flatMap(Figure::provenance)
                                                .map(Provenance::brief)))
                                .toList())
                .compact();
    }

    private static Stream<Phrase> peerSources(Valuation row) {
        List<Phrase> taxes = row.inputs().stream()
                .filter(input -> input.isNamed()
                        && input.term().equals(Terms.PEER_TAX_RATE)
                        && !input.subject().isEmpty())
                .map(input -> Phrase.of(
                        "text.bracketed",
                        Terms.PEER_TAX_RATE.show(input.value()),
                        input.provenance().orElseThrow().source()))
                .toList();
        return Stream.concat(
                row.peers().stream()
                        .flatMap(peer -> peer.estimate().stream())
                        .limit(1)
                        .map(first -> Phrase.of(
                                "estimate.betas",
                                first.procedure()
                                        .and(row.find(Terms.BLUME_WEIGHT)
                                                .map(weight ->
                                                        Phrase.of("estimate.blume", Words.fixed(weight.value(), 2)))
                                                .orElse(Phrase.NONE))
                                        .and(row.find(Terms.PRIOR_MEAN)
                                                .map(mean -> Phrase.of(
                                                        "estimate.vasicek",
                                                        show(row, Terms.PRIOR_MEAN),
                                                        show(row, Terms.PRIOR_VARIANCE)))
                                                .orElse(Phrase.NONE)))),
                Stream.of(Phrase.of("estimate.taxes", Phrase.join("; ", taxes))).filter(any -> !taxes.isEmpty()));
    }
}
