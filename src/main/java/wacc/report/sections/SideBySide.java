package wacc.report.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.report.outline.Block;
import wacc.report.outline.Plot;
import wacc.report.outline.Styled;
import wacc.study.Case;
import wacc.study.Context;
import wacc.study.Headlines;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;

/** The latest results of every sector and scenario, and the benchmarks that the study lists. */
final class SideBySide {
    /** The forms that the second table leaves out: they are in the first, beside the legal limits, or seldom used. */
    private static final Set<Term> SET_APART =
            Set.of(Terms.WACC, Terms.WACC_PRE_TAX, Terms.WACC_ALLOWED, Terms.WACC_VANILLA);

    private SideBySide() {}

    static List<Block> of(Report report) {
        int cases = report.results().latest().size();
        return cases == 0
                ? List.of()
                : List.of(Block.section(
                        cases > 1 ? Phrase.of("page.cases") : Phrase.of("page.one-case"), blocks(report.results())));
    }

    static List<Block> blocks(Results results) {
        Study study = results.study();
        List<Valuation> latest = results.latest();
        List<Block> blocks = new ArrayList<>(List.of(table(
                results,
                latest.size() > 1 ? Phrase.of("cases.main") : Phrase.of("cases.one"),
                List.of(
                        Terms.FORMS.contains(study.headline()) ? Terms.WACC : study.headline(),
                        Terms.WACC,
                        Terms.WACC_PRE_TAX,
                        Terms.LEVERED_BETA,
                        Terms.COST_OF_EQUITY,
                        Terms.COST_OF_DEBT,
                        Terms.DEBT_SHARE))));
        Map<Phrase, List<Term>> further = new LinkedHashMap<>();
        further.put(
                Phrase.of("cases.forms"),
                Stream.concat(
                                Terms.FORMS.stream().filter(form -> !SET_APART.contains(form)),
                                Stream.of(Terms.LEGAL_FLOOR, Terms.LEGAL_CAP, Terms.WACC_ALLOWED))
                        .toList());
        further.put(Phrase.of("cases.models"), Terms.CROSS_CHECKS);
        further.put(
                Phrase.of("cases.own"),
                latest.stream()
                        .flatMap(row -> row.ownTerms().stream())
                        .distinct()
                        .filter(term -> !term.equals(study.headline()))
                        .toList());
        further.forEach((caption, more) -> {
            if (latest.stream()
                    .anyMatch(
                            row -> more.stream().anyMatch(term -> row.find(term).isPresent()))) {
                blocks.add(table(results, caption, more));
            }
        });
        study.context().benchmarks().stream()
                .collect(Lists.groupedBy(Context.Benchmark::sector))
                .forEach((sector, others) -> blocks.add(benchmarks(results, sector, others)));
        return blocks;
    }

    /** Whether there is more to set beside a result than its own other forms. */
    static boolean hasChecks(Results results) {
        return results.latest().size() > 1
                || !results.study().context().benchmarks().isEmpty()
                || results.latest().stream()
                        .anyMatch(row -> !row.ownTerms().isEmpty()
                                || Terms.CROSS_CHECKS.stream()
                                        .anyMatch(term -> row.find(term).isPresent()));
    }

    private static Block table(Results results, Phrase caption, List<Term> usual) {
        List<Term> terms = usual.stream().distinct().map(results.study()::term).toList();
        return new Block.Tabular(
                Block.Tabular.Shape.WIDE,
                Grid.of(results.latest())
                        .unheaded(row -> Headlines.name(row.identity(), results.study()))
                        .text("column.date", Valuation::date)
                        .each(terms, Column::of, Valuation::value)
                        .grid()
                        .compact(),
                caption);
    }

    private static Block benchmarks(Results results, String sector, List<Context.Benchmark> others) {
        Term form = results.study().term(others.get(0).form());
        List<Context.Benchmark> own = results.latest().stream()
                .filter(row -> row.identity().isBase()
                        && (sector.isEmpty() || row.identity().sector().equals(sector)))
                .flatMap(row -> row.find(form).stream()
                        .map(figure -> new Context.Benchmark(
                                Phrase.join(
                                        ": ",
                                        Phrase.of("page.this-study"),
                                        Headlines.name(row.identity(), results.study())),
                                sector,
                                Integer.toString(row.date().getYear()),
                                form,
                                figure.value())))
                .toList();
        List<Context.Benchmark> all = Stream.concat(own.stream(), others.stream())
                .sorted(Comparator.comparingDouble(one -> -one.rate()))
                .toList();
        Plot.Axis axis = Plot.Axis.fromZero(all.stream().mapToDouble(Context.Benchmark::rate), 10, true);
        Phrase title = results.study().cases().stream()
                .filter(identity -> identity.sector().equals(sector))
                .findFirst()
                .map(Case::sectorTitle)
                .orElse(Phrase.NONE);
        return new Block.Group(
                sector.isEmpty() ? Block.Group.Kind.PART : Block.Group.Kind.FOLDED,
                Phrase.join(": ", Phrase.of("page.benchmarks"), title),
                List.of(Block.table(Grid.of(all)
                        .unheaded(one -> new Styled(
                                one.name()
                                        .and(
                                                one.form().equals(form)
                                                        ? Phrase.NONE
                                                        : one.form().label()),
                                own.contains(one) ? Styled.Style.STRONG : Styled.Style.PLAIN))
                        .shown(Style.NUMBER, "column.year", Context.Benchmark::year)
                        .add(Column.of(form), Context.Benchmark::rate)
                        .unheaded(one ->
                                new Plot.Bar(axis, 0, one.rate(), Optional.empty(), own.contains(one) ? 0 : Plot.GREY))
                        .grid())));
    }
}
