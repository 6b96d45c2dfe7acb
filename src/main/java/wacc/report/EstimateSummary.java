package wacc.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.beta.Estimate;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.files.Countries;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.study.BetaChoices;
import wacc.study.PeerRow;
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
 * @param historicalPremium for a lone result, where it can be had
 * @param onOneIndex for a lone result whose peers have local indices
 */
public record EstimateSummary(
        Results results, Subject subject, Optional<Figure> historicalPremium, Optional<OnOneIndex> onOneIndex) {
    /** The result with every beta against one index, in dollars. It is absent where the data does not give it for the same peers. */
    public record OnOneIndex(String index, Optional<Double> result, Term form) {
        /** A gap of a point is more than most tariff disputes are over. */
        private static final double FAR = 0.01;

        public Optional<Diagnostic> caution(Valuation row) {
            double own = row.value(form).orElseThrow();
            return result.filter(other -> Math.abs(other - own) >= FAR)
                    .map(other -> Code.WEAK_BETA.of("weak.local-indices", form.show(own), form.show(other), index));
        }
    }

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
            Terms.LOCAL_INFLATION,
            Terms.LOCAL_RISK_FREE);
    private static final List<Term> COMPARED =
            List.of(Terms.LEVERED_BETA, Terms.COUNTRY_RISK, Terms.COST_OF_EQUITY, Terms.COST_OF_DEBT, Terms.DEBT_SHARE);

    /** The columns of {@code wacc.csv}, after the country and the industry. */
    public Grid table() {
        return ResultTables.wacc(
                Grid.of(results.rows())
                        .named("country", country().andThen(Phrase::english))
                        .named("industry", industry()),
                results);
    }

    private Function<Valuation, Phrase> country() {
        Map<String, Countries.Country> countries = subject.byScenario();
        return row -> Optional.ofNullable(countries.get(row.identity().scenario()))
                .map(Countries.Country::name)
                .orElse(Phrase.NONE);
    }

    private Function<Valuation, Phrase> industry() {
        Map<String, String> industries = subject.bySector();
        return row -> Phrase.same(industries.getOrDefault(row.identity().sector(), ""));
    }

    public String text(Language language) {
        Valuation row = results.latest().get(0);
        Term form = results.study().headline();
        boolean usual = form.equals(Terms.WACC) && form.label().equals(Terms.WACC.label());
        Figure result = row.known(form);
        Function<Phrase, String> line = phrase -> Words.wrap(phrase.in(language), "");
        StringBuilder text = new StringBuilder(line.apply(Phrase.of("text.bracketed", subject.title(), row.date())));
        if (results.rows().size() == 1) {
            text.append(line.apply(
                    usual
                            ? Phrase.of("estimate.headline", form.show(result.value()))
                            : Phrase.of("text.labelled", form.label(), form.show(result.value()))));
            Phrase uncertainty = Phrase.join(". ", SamplingBand.summary(row, result), BetaChoices.summary(row, form));
            text.append(uncertainty.isEmpty() ? "" : line.apply(uncertainty));
            beside(row, result).forEach(phrase -> text.append(line.apply(phrase)));
            text.append(line.apply(Phrase.of("estimate.no-allowed-rate")));
            text.append(line.apply(results.health().explained())).append('\n');
        } else {
            text.append(line.apply(usual ? Phrase.of("estimate.basis") : form.label()))
                    .append(line.apply(Phrase.of("estimate.no-allowed-rate")))
                    .append(line.apply(results.health().explained()))
                    .append('\n')
                    .append(comparison().render(Format.TABLE, language))
                    .append('\n')
                    .append(line.apply(Phrase.of(
                            "estimate.inputs-of",
                            Phrase.join(
                                    ", ",
                                    country().apply(row),
                                    industry().apply(row),
                                    Phrase.same(row.date().toString())))));
        }
        text.append(inputs(row, language).render(Format.TABLE, language));
        if (!row.peers().isEmpty()) {
            text.append('\n').append(peers(row).render(Format.TABLE, language));
            peerSources(row).forEach(source -> text.append(line.apply(source)));
        }
        return text.toString();
    }

    /** The other forms of a lone result, and what other choices give. */
    private List<Phrase> beside(Valuation row, Figure result) {
        List<Phrase> lines = new ArrayList<>();
        row.find(Terms.WACC_PRE_TAX)
                .ifPresent(preTax -> lines.add(
                        row.find(Terms.WACC_REAL_PRE_TAX).isPresent()
                                ? Phrase.of(
                                        "estimate.forms",
                                        show(row, Terms.WACC_PRE_TAX),
                                        show(row, Terms.WACC_REAL),
                                        show(row, Terms.WACC_REAL_PRE_TAX))
                                : Phrase.of("estimate.pre-tax", show(row, Terms.WACC_PRE_TAX))));
        row.find(Terms.WACC_LOCAL).ifPresent(local -> {
            Phrase byInflation = Phrase.of(
                    "estimate.local",
                    show(row, Terms.WACC_LOCAL),
                    show(row, Terms.LOCAL_INFLATION),
                    show(row, Terms.INFLATION),
                    row.currency().local().isEmpty()
                            ? Phrase.of("estimate.local-currency")
                            : row.currency().local());
            lines.add(
                    row.find(Terms.WACC_LOCAL_BY_YIELD).isEmpty()
                            ? byInflation
                            : Phrase.of("estimate.by-yield", byInflation, show(row, Terms.WACC_LOCAL_BY_YIELD)));
        });
        historicalPremium.ifPresent(premium -> row.find(Terms.MARKET_PREMIUM)
                .filter(own -> result.tree().contains(own))
                .ifPresent(own -> lines.add(Phrase.of(
                        "estimate.historical",
                        result.term().show(result.exchanging(own, premium).value()),
                        Terms.MARKET_PREMIUM.show(premium.value())))));
        onOneIndex.ifPresent(other -> lines.add(other.result
                .map(value -> Phrase.of("estimate.one-index", result.term().show(value), other.index))
                .orElse(Phrase.of("estimate.no-one-index", other.index))));
        return lines;
    }

    private static String show(Valuation row, Term term) {
        return row.find(term).map(figure -> term.show(figure.value())).orElse("");
    }

    private Grid comparison() {
        return Grid.of(results.rows())
                .addIf(subject.countries().size() > 1, Column.of(Style.TEXT, "column.country"), country())
                .addIf(subject.industries().size() > 1, Column.of(Style.TEXT, "column.industry"), industry())
                .addIf(
                        results.rows().stream().map(Valuation::date).distinct().count() > 1,
                        Column.of(Style.TEXT, "column.date"),
                        Valuation::date)
                .each(
                        Stream.concat(
                                        COMPARED.stream(),
                                        Stream.of(results.study().headline()))
                                .distinct()
                                .toList(),
                        Column::of,
                        Valuation::value)
                .shown(Style.PERCENT, "estimate.column-local", row -> row.value(Terms.WACC_LOCAL))
                .shown(Style.PERCENT, "estimate.column-by-yield", row -> row.value(Terms.WACC_LOCAL_BY_YIELD))
                .text("column.currency", row -> row.currency().local())
                .grid()
                .compact();
    }

    /** Whatever a what-if has added is an input too. */
    private static Grid inputs(Valuation row, Language language) {
        Set<Figure> made = Stream.concat(Terms.FORMS.stream(), row.ownTerms().stream())
                .flatMap(term -> row.find(term).stream())
                .flatMap(figure -> figure.tree().stream())
                .collect(Collectors.toSet());
        List<Figure> shown = Stream.concat(
                        SHOWN.stream().flatMap(term -> row.find(term).stream()).filter(made::contains),
                        row.inputs().stream()
                                .filter(input -> input.isNamed()
                                        && input.subject().isEmpty()
                                        && !input.term().equals(Terms.BLUME_WEIGHT)))
                .distinct()
                .toList();
        // Whoever typed one line has not seen the study that was written for it, where only a what-if has no source.
        return Grid.of(shown)
                .text("column.figure", figure -> figure.term().label())
                .shown(Style.NUMBER, "column.value", figure -> figure.term().show(figure.value()))
                .text(
                        "column.source",
                        figure -> figure.provenance()
                                .map(from -> from.brief().isEmpty()
                                        ? "--set"
                                        : from.brief().in(language))
                                .orElseGet(() -> "= " + Explanation.formula(figure, Key::toString, language)))
                .grid();
    }

    private static Grid peers(Valuation row) {
        return Grid.of(row.keptPeers())
                .text("column.peer", peer -> peer.symbol())
                .text("column.index", peer -> peer.peer().market())
                .shown(Style.NUMBER, "column.beta", peer -> row.value(peer, Terms.BETA))
                .shown(Style.NUMBER, "column.r-squared", peer -> peer.fit().map(Estimate.Fit::rSquared))
                .shown(Style.NUMBER, "column.adjusted", peer -> row.value(peer, Terms.ADJUSTED_BETA))
                .shown(Style.NUMBER, "column.debt-to-equity", row::gearing)
                .shown(Style.NUMBER, "column.unlevered", peer -> row.value(peer, Terms.UNLEVERED_BETA))
                .shown(Style.PERCENT, "column.weight", PeerRow::weight)
                .text(
                        "column.accounts",
                        peer -> row.find(Terms.DEBT, peer.symbol())
                                .flatMap(Figure::provenance)
                                .map(Provenance::brief))
                .grid()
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
