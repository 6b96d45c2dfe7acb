package wacc.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import wacc.calendar.Days;
import wacc.capital.Figure;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Health;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.report.Briefing;
import wacc.study.Headlines;
import wacc.study.Origins;
import wacc.study.Results;
import wacc.study.SamplingBand;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

/** The top of a report: the result, its notices and its chart. */
final class FirstScreen {
    /** These leave the latest figure as good as it was, so they are only in the fold. */
    private static final Set<Code> FOLDED_ONLY = Set.of(Code.MISSING_DATES, Code.SECOND_SOURCE);

    private FirstScreen() {}

    /** Whether a diagnostic changes what the headline figure means. */
    static boolean isProminent(Diagnostic diagnostic) {
        return diagnostic.code().compareTo(Code.SECOND_SOURCE) <= 0;
    }

    static List<Block> of(Results results) {
        Term form = results.study().headline();
        List<Valuation> lead = Headlines.of(results);
        List<Block> blocks = new ArrayList<>(List.of(
                Block.cards(
                        lead.stream().map(row -> card(row, results.study())).toList(),
                        !results.study().whatIf().isEmpty()),
                Block.text(
                        results.health().compareTo(Health.CAUTION) >= 0 ? "state flagged" : "state",
                        results.health().explained()),
                Block.list(
                        "notice",
                        Briefing.lines(results.diagnostics().stream()
                                .filter(found -> isProminent(found)
                                        && !FOLDED_ONLY.contains(found.code())
                                        && (found.is(Code.WEAK_BETA) || Briefing.needsAction(found)))
                                .toList()))));
        detail(results).ifPresent(blocks::add);

        List<List<Valuation>> lines = (lead.size() == 1 ? results.latest() : lead)
                .stream()
                        .map(row -> results.of(row.identity()))
                        .limit(Chart.COLOURS)
                        .toList();
        if (lines.stream().anyMatch(line -> line.size() > 1)) {
            blocks.add(series(lines, results.study()));
        } else if (results.latest().size() > 1) {
            blocks.add(bars(results.latest(), results.study(), form));
        }

        return blocks;
    }

    /** The notices in full, under a heading that names their kinds. Those that the lead gave in full are not repeated. */
    private static Optional<Block> detail(Results results) {
        List<Diagnostic> folded = results.diagnostics().stream()
                .filter(found -> !name(found.code()).isEmpty())
                .toList();
        if (folded.isEmpty()) {
            return Optional.empty();
        }

        return Optional.of(Block.group(
                Block.Group.FOLDED,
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
                        Block.list(
                                "small", folded.stream().map(Diagnostic::text).toList()),
                        Block.text("small", results.lacksData() ? Phrase.of("notice.how-to-get-data") : Phrase.NONE))));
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
        Figure result = row.find(study.headline()).orElseThrow();
        return new Block.Card(
                Phrase.join(
                        " · ",
                        List.of(
                                study.whatIf().isEmpty() ? Phrase.NONE : Phrase.of("ask.changed"),
                                Headlines.name(row.identity(), study))),
                study.headline().show(result.value()),
                List.of(
                        Phrase.of("page.result-on", study.headline().label(), row.date()),
                        SamplingBand.of(row, result)
                                .map(band -> Phrase.of(
                                        "page.band",
                                        study.headline().show(band.low()),
                                        study.headline().show(band.high())))
                                .orElse(Phrase.NONE),
                        study.printed(row, study.headline())
                                .map(printed -> Phrase.of("page.printed", printed.text()))
                                .orElse(Phrase.NONE),
                        row.find(Terms.WACC_ALLOWED)
                                .filter(allowed -> allowed.value() != result.value())
                                .map(allowed -> Phrase.of(
                                        "text.labelled", allowed.term().label(), Words.percent(allowed.value(), 2)))
                                .orElse(Phrase.NONE)));
    }

    private static Block series(List<List<Valuation>> lines, Study study) {
        Term form = study.headline();
        List<List<Chart.Point>> points = lines.stream()
                .map(line -> line.stream()
                        .map(row -> new Chart.Point(
                                Days.of(row.date()),
                                row.find(form).orElseThrow().value(),
                                !Origins.terms(row, Origin.FALLBACK).isEmpty()))
                        .toList())
                .toList();
        List<Chart.Point> lower = new ArrayList<>();
        List<Chart.Point> upper = new ArrayList<>();
        lines.get(0)
                .forEach(row -> SamplingBand.of(row, row.find(form).orElseThrow())
                        .ifPresent(band -> {
                            lower.add(Chart.Point.on(row.date(), band.low()));
                            upper.add(Chart.Point.on(row.date(), band.high()));
                        }));
        Optional<Double> floor = lines.get(0)
                .get(0)
                .find(Terms.WACC_ALLOWED)
                .filter(allowed ->
                        allowed.terms().contains(lines.get(0).get(0).find(form).orElseThrow()))
                .flatMap(allowed -> lines.get(0).get(lines.get(0).size() - 1).find(Terms.LEGAL_FLOOR))
                .map(Figure::value);
        Chart chart = new Chart(
                        Chart.Axis.of(
                                lines.stream()
                                        .flatMap(List::stream)
                                        .map(Valuation::date)
                                        .toList(),
                                5),
                        Chart.Axis.of(
                                Stream.concat(
                                                Stream.concat(points.stream(), Stream.of(lower, upper))
                                                        .flatMap(List::stream)
                                                        .map(Chart.Point::y),
                                                floor.stream())
                                        .mapToDouble(value -> value),
                                5,
                                form.quantity().isPercent()))
                .band(lower, upper);
        List<Phrase> legend = new ArrayList<>(lines.stream()
                .map(line -> Headlines.name(line.get(0).identity(), study))
                .filter(name -> !name.isEmpty())
                .toList());
        for (int line = 0; line < points.size(); line++) {
            boolean few = points.get(line).size() <= 30;
            chart.line(points.get(line), line)
                    .dots(
                            points.get(line).stream()
                                    .filter(point -> few || point.hollow())
                                    .toList(),
                            line,
                            3.5);
        }
        floor.ifPresent(level -> chart.level(level, Chart.COLOURS - 1));
        return Block.chart(
                form.label()
                        .and(lower.isEmpty() ? Phrase.NONE : Phrase.of("page.shaded"))
                        .and(floor.isEmpty() ? Phrase.NONE : Phrase.of("page.dashed"))
                        .and(
                                points.stream().flatMap(List::stream).anyMatch(Chart.Point::hollow)
                                        ? Phrase.of("page.hollow")
                                        : Phrase.NONE),
                chart.svg(210),
                legend);
    }

    /** A study with one date has no series, so its cases are drawn instead. */
    private static Block bars(List<Valuation> rows, Study study, Term form) {
        Chart.Axis axis = Chart.Axis.of(
                DoubleStream.concat(
                        DoubleStream.of(0),
                        rows.stream()
                                .mapToDouble(row -> row.find(form).orElseThrow().value())),
                10,
                true);
        return Block.table(
                "wide",
                new Grid(
                                List.of(Column.unheaded(), Column.of(form), Column.unheaded()),
                                rows.stream()
                                        .map(row -> {
                                            double value =
                                                    row.find(form).orElseThrow().value();
                                            return List.<Object>of(
                                                    Headlines.name(row.identity(), study),
                                                    value,
                                                    Block.Rich.drawn(Chart.bar(
                                                            axis,
                                                            0,
                                                            value,
                                                            Optional.empty(),
                                                            row.identity().isBase() ? 0 : 7)));
                                        })
                                        .toList())
                        .compact());
    }
}
