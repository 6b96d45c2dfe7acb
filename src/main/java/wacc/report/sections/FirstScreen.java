package wacc.report.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import wacc.calendar.Days;
import wacc.capital.Figure;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.report.Briefing;
import wacc.report.outline.Block;
import wacc.report.outline.Plot;
import wacc.study.BetaChoices;
import wacc.study.Headlines;
import wacc.study.Origins;
import wacc.study.Results;
import wacc.study.SamplingBand;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

/** The top of a report: the result, its health, its warnings, its chart and the study's description. */
public final class FirstScreen {
    /** These leave the latest figure as good as it was, so they are only in the fold. */
    private static final Set<Code> FOLDED_ONLY = Set.of(Code.MISSING_DATES, Code.SECOND_SOURCE);

    /** More lines than these would only make the page heavy. */
    private static final int MOST_LINES = 60;

    private FirstScreen() {}

    /** Whether a diagnostic changes what the headline figure means. */
    static boolean isProminent(Diagnostic diagnostic) {
        return diagnostic.code().compareTo(Code.SECOND_SOURCE) <= 0;
    }

    /** The leading results, their health, and what a reader must act on. */
    static List<Block> verdict(Results results) {
        return Lists.concat(
                List.of(new Block.Cards(
                        Headlines.of(results).stream()
                                .map(row -> card(row, results.study()))
                                .toList(),
                        !results.study().whatIf().isEmpty())),
                state(results));
    }

    /** The results' health, and what a reader must act on. */
    public static List<Block> state(Results results) {
        return List.of(
                Block.health(results.health()),
                new Block.Paragraph(Block.Tone.FLAGGED, age(results)),
                Block.notices(Briefing.lines(results.diagnostics().stream()
                        .filter(found -> isProminent(found)
                                && !FOLDED_ONLY.contains(found.code())
                                && (found.is(Code.WEAK_BETA) || Briefing.needsAction(found)))
                        .toList())));
    }

    private static Phrase age(Results results) {
        Phrase age = results.due()
                .flatMap(due -> Headlines.of(results).stream()
                        .map(Valuation::date)
                        .min(Comparator.naturalOrder())
                        .map(date -> Results.age(date, due)))
                .orElse(Phrase.NONE);
        return age.isEmpty() ? age : Phrase.of("page.age", age);
    }

    static List<Block> of(Report report) {
        Results results = report.results();
        Term form = results.study().headline();
        List<Block> blocks = new ArrayList<>(verdict(results));
        detail(results).ifPresent(blocks::add);

        List<List<Valuation>> lines = Headlines.compared(results).stream()
                .map(row -> results.of(row.identity()))
                .toList();
        if (lines.stream().anyMatch(line -> line.size() > 1)) {
            blocks.add(series(lines.subList(0, Math.min(MOST_LINES, lines.size())), lines.size(), results.study()));
        } else if (results.latest().size() > 1) {
            blocks.add(bars(results.latest(), results.study(), form));
        }

        blocks.add(Block.text(results.study().description()));
        return blocks;
    }

    /** The warnings in full, under a heading that names their kinds. Those that are given in full above are not repeated. */
    private static Optional<Block> detail(Results results) {
        List<Diagnostic> folded = results.diagnostics().stream()
                .filter(found -> !name(found.code()).isEmpty())
                .toList();
        if (folded.isEmpty()) {
            return Optional.empty();
        }

        return Optional.of(new Block.Group(
                Block.Group.Kind.FOLDED,
                Phrase.of(
                        "page.detail",
                        Phrase.join(
                                ", ",
                                folded.stream()
                                        .map(Diagnostic::code)
                                        .distinct()
                                        .map(FirstScreen::name)
                                        .toList())),
                List.of(
                        new Block.Bullets(
                                Block.Tone.SMALL,
                                folded.stream().map(Diagnostic::text).toList()),
                        Block.small(results.lacksData() ? Phrase.of("notice.how-to-get-data") : Phrase.NONE))));
    }

    private static Phrase name(Code code) {
        return switch (code) {
            case NO_ROWS, FALLBACK, STALE, DOUBT, MISSING_PEER, CARRIED, SECOND_SOURCE ->
                code.health().label();
            case MISSING_DATES -> Phrase.of("page.missing-dates");
            case RULED -> Phrase.of("page.rulings");
            default -> Phrase.NONE;
        };
    }

    private static Block.Card card(Valuation row, Study study) {
        Figure result = row.known(study.headline());
        return new Block.Card(
                Phrase.join(
                        " · ",
                        study.whatIf().isEmpty() ? Phrase.NONE : Phrase.of("ask.changed"),
                        Headlines.name(row.identity(), study)),
                study.headline().show(result.value()),
                List.of(
                        Phrase.of("page.result-on", row.currency().label(study.headline()), row.date()),
                        SamplingBand.summary(row, result),
                        BetaChoices.summary(row, study.headline()),
                        range(row, study),
                        percentile(row, study),
                        study.printed(row, study.headline())
                                .map(printed -> Phrase.of("page.printed", printed.text()))
                                .orElse(Phrase.NONE),
                        row.find(Terms.WACC_LOCAL)
                                .filter(local -> !local.equals(result)
                                        && !row.currency().local().isEmpty())
                                .map(local -> Phrase.of(
                                        "text.labelled",
                                        row.currency().label(local.term()),
                                        local.term().show(local.value())))
                                .orElse(Phrase.NONE),
                        row.find(Terms.WACC_ALLOWED)
                                .filter(allowed -> allowed.value() != result.value())
                                .map(allowed -> Phrase.of(
                                        "text.labelled", allowed.term().label(), Words.percent(allowed.value(), 2)))
                                .orElse(Phrase.NONE)));
    }

    /** Of the result and its percentile, the one that is not the headline. */
    private static Phrase percentile(Valuation row, Study study) {
        return (study.result().equals(study.headline())
                        ? row.findBuiltIn(Terms.AT_PERCENTILE)
                        : row.find(study.result()))
                .filter(any -> row.uncertainty().isPresent())
                .map(other -> Phrase.of(
                        "text.labelled", other.term().label(), other.term().show(other.value())))
                .orElse(Phrase.NONE);
    }

    private static Phrase range(Valuation row, Study study) {
        Term term = study.result();
        return row.uncertainty()
                .flatMap(own -> row.findBuiltIn(Terms.RANGE_LOW)
                        .flatMap(low -> row.findBuiltIn(Terms.RANGE_HIGH)
                                .map(high -> Phrase.of(
                                        own.ranged().isEmpty() ? "range.by-errors" : "range.by-ends",
                                        term.show(low.value()),
                                        term.show(high.value())))))
                .orElse(Phrase.NONE);
    }

    private static Block series(List<List<Valuation>> lines, int cases, Study study) {
        Term form = study.headline();
        List<List<Plot.Point>> points = lines.stream()
                .map(line -> line.stream()
                        .map(row -> new Plot.Point(
                                Days.of(row.date()),
                                row.known(form).value(),
                                !Origins.terms(row, Origin.FALLBACK).isEmpty()))
                        .toList())
                .toList();
        List<Plot.Point> lower = new ArrayList<>();
        List<Plot.Point> upper = new ArrayList<>();
        lines.get(0)
                .forEach(row -> SamplingBand.of(row, row.known(form)).ifPresent(band -> {
                    lower.add(Plot.Point.on(row.date(), band.low()));
                    upper.add(Plot.Point.on(row.date(), band.high()));
                }));
        Optional<Double> floor = lines.get(0)
                .get(0)
                .find(Terms.WACC_ALLOWED)
                .filter(allowed -> allowed.terms().contains(lines.get(0).get(0).known(form)))
                .flatMap(allowed -> lines.get(0).get(lines.get(0).size() - 1).find(Terms.LEGAL_FLOOR))
                .map(Figure::value);
        Plot chart = new Plot(
                        Plot.Axis.of(
                                lines.stream()
                                        .flatMap(List::stream)
                                        .map(Valuation::date)
                                        .toList(),
                                5),
                        Plot.Axis.of(
                                Stream.concat(
                                                Stream.concat(points.stream(), Stream.of(lower, upper))
                                                        .flatMap(List::stream)
                                                        .map(Plot.Point::y),
                                                floor.stream())
                                        .mapToDouble(value -> value),
                                5,
                                form.quantity().isPercent()),
                        210)
                .band(lower, upper);
        List<Phrase> legend = new ArrayList<>(lines.stream()
                .map(line -> Headlines.name(line.get(0).identity(), study))
                .filter(name -> !name.isEmpty())
                .toList());
        for (int line = 0; line < points.size(); line++) {
            boolean few = points.get(line).size() <= 30;
            chart = chart.line(points.get(line), line)
                    .dots(
                            points.get(line).stream()
                                    .filter(point -> few || point.hollow())
                                    .toList(),
                            line,
                            3.5);
        }

        return new Block.Chart(
                form.label()
                        .and(cases > lines.size() ? Phrase.of("page.first-lines", lines.size(), cases) : Phrase.NONE)
                        .and(lower.isEmpty() ? Phrase.NONE : Phrase.of("page.shaded"))
                        .and(floor.isEmpty() ? Phrase.NONE : Phrase.of("page.dashed"))
                        .and(
                                points.stream().flatMap(List::stream).anyMatch(Plot.Point::hollow)
                                        ? Phrase.of("page.hollow")
                                        : Phrase.NONE),
                chart.level(floor),
                legend);
    }

    /** A study with one date has no series, so its cases are drawn instead. */
    private static Block bars(List<Valuation> rows, Study study, Term form) {
        Plot.Axis axis = Plot.Axis.fromZero(
                rows.stream().mapToDouble(row -> row.known(form).value()), 10, true);
        return new Block.Tabular(
                Block.Tabular.Shape.WIDE,
                Grid.of(rows)
                        .unheaded(row -> Headlines.name(row.identity(), study))
                        .add(Column.of(form), row -> row.value(form))
                        .unheaded(row -> new Plot.Bar(
                                axis,
                                0,
                                row.value(form).orElseThrow(),
                                Optional.empty(),
                                row.identity().isBase() ? 0 : Plot.GREY))
                        .grid()
                        .compact());
    }
}
