package wacc.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Term;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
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
    private SideBySide() {}

    static Optional<Block> of(Results results) {
        Study study = results.study();
        List<Valuation> latest = results.latest();
        if (latest.isEmpty()) {
            return Optional.empty();
        }
        List<Block> blocks = new ArrayList<>(List.of(table(
                results,
                List.of(
                        Terms.FORMS.contains(study.headline()) ? Terms.WACC : study.headline(),
                        Terms.WACC,
                        Terms.WACC_PRE_TAX,
                        Terms.LEVERED_BETA,
                        Terms.COST_OF_EQUITY,
                        Terms.COST_OF_DEBT,
                        Terms.DEBT_SHARE))));
        for (List<Term> more : List.of(
                List.of(
                        Terms.WACC_REAL,
                        Terms.WACC_REAL_PRE_TAX,
                        Terms.WACC_LOCAL,
                        Terms.LEGAL_FLOOR,
                        Terms.LEGAL_CAP,
                        Terms.WACC_ALLOWED),
                Terms.CROSS_CHECKS,
                latest.stream()
                        .flatMap(row -> row.ownTerms().stream())
                        .distinct()
                        .filter(term -> !term.equals(study.headline()))
                        .toList())) {
            if (latest.stream()
                    .anyMatch(
                            row -> more.stream().anyMatch(term -> row.find(term).isPresent()))) {
                blocks.add(table(results, more));
            }
        }
        study.context().benchmarks().stream()
                .collect(Collectors.groupingBy(Context.Benchmark::sector, LinkedHashMap::new, Collectors.toList()))
                .forEach((sector, others) -> blocks.add(benchmarks(results, sector, others)));
        return Optional.of(Block.group(
                Block.Group.SECTION, latest.size() > 1 ? Phrase.of("page.cases") : Phrase.of("page.one-case"), blocks));
    }

    private static Block table(Results results, List<Term> usual) {
        List<Term> terms = usual.stream().distinct().map(results.study()::term).toList();
        return Block.table(
                "wide",
                new Grid(
                                Stream.concat(
                                                Stream.of(Column.unheaded(), Column.of(Style.TEXT, "column.date")),
                                                terms.stream().map(Column::of))
                                        .toList(),
                                results.latest().stream()
                                        .map(row -> Stream.<Object>concat(
                                                        Stream.of(
                                                                Headlines.name(row.identity(), results.study()),
                                                                row.date()),
                                                        terms.stream()
                                                                .map(term -> row.find(term)
                                                                        .map(Figure::value)))
                                                .toList())
                                        .toList())
                        .compact());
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
                                        List.of(
                                                Phrase.of("page.this-study"),
                                                Headlines.name(row.identity(), results.study()))),
                                sector,
                                Integer.toString(row.date().getYear()),
                                form,
                                figure.value())))
                .toList();
        List<Context.Benchmark> all = Stream.concat(own.stream(), others.stream())
                .sorted(Comparator.comparingDouble(one -> -one.rate()))
                .toList();
        Chart.Axis axis = Chart.Axis.of(
                DoubleStream.concat(DoubleStream.of(0), all.stream().mapToDouble(Context.Benchmark::rate)), 10, true);
        Phrase title = results.study().cases().stream()
                .filter(identity -> identity.sector().equals(sector))
                .findFirst()
                .map(Case::sectorTitle)
                .orElse(Phrase.NONE);
        return Block.group(
                sector.isEmpty() ? Block.Group.PART : Block.Group.FOLDED,
                Phrase.join(": ", List.of(Phrase.of("page.benchmarks"), title)),
                List.of(Block.table(
                        "",
                        new Grid(
                                List.of(
                                        Column.unheaded(),
                                        Column.of(Style.NUMBER, "column.year"),
                                        Column.of(form),
                                        Column.unheaded()),
                                all.stream()
                                        .map(one -> List.<Object>of(
                                                Block.Rich.styled(
                                                        one.name()
                                                                .and(
                                                                        one.form()
                                                                                        .equals(form)
                                                                                ? Phrase.NONE
                                                                                : one.form()
                                                                                        .label()),
                                                        own.contains(one) ? "strong" : ""),
                                                one.year(),
                                                one.rate(),
                                                Block.Rich.drawn(Chart.bar(
                                                        axis,
                                                        0,
                                                        one.rate(),
                                                        Optional.empty(),
                                                        own.contains(one) ? 0 : 7))))
                                        .toList()))));
    }
}
