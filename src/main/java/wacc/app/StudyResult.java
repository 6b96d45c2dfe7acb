package wacc.app;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import wacc.capital.Key;
import wacc.diagnostic.Code;
import wacc.diagnostic.Health;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.report.Explanation;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Valuation;
import wacc.text.Language;
import wacc.text.Words;

/**
 * A study's results. Rates are fractions.
 *
 * @param headline the name of the figure in which the study states its result, such as {@code wacc}
 * @param rows by scenario, sector and date, as in {@code wacc.csv}; never empty
 * @param warnings what is stale, carried, dropped, missing or fallen back on
 * @param flawed whether the command would exit 3 under {@code --strict}
 * @param health the verdict that {@code manifest.json} gives, such as {@code ok}, {@code in-doubt} or {@code stale}
 * @param messages the warnings, each with its parts
 */
public record StudyResult(
        String name,
        String title,
        String headline,
        List<Row> rows,
        List<String> warnings,
        boolean flawed,
        String health,
        List<Message> messages) {
    /** The constructor of earlier releases, which had no health and no messages. */
    public StudyResult(
            String name, String title, String headline, List<Row> rows, List<String> warnings, boolean flawed) {
        this(name, title, headline, rows, warnings, flawed, Message.health(flawed), List.of());
    }

    /** One sector in one scenario on one date.
     *
     * @param figures by the names that {@code wacc explain} shows, such as {@code cost_of_equity} or {@code beta[FCX]}
     */
    public record Row(String scenario, String sector, LocalDate date, Map<String, Figure> figures) {
        /** Throws {@link WaccException} if the row has no figure of that name. */
        public double value(String figure) {
            Figure found = figures.get(figure);
            if (found == null) {
                throw new WaccException(
                        Code.BAD_INPUT.of(
                                "api.no-figure", InputException.quote(figure), Nearest.hint(figure, figures.keySet())),
                        Language.EN);
            }
            return found.value;
        }
    }

    /**
     * A number, with where it came from.
     *
     * @param origin {@code estimated}, {@code given}, {@code carried} or {@code fallback} for an input, and otherwise {@code formula}
     * @param source the input's source, or the formula
     */
    public record Figure(String title, double value, String origin, String source) {}

    /** The last row of the first scenario and sector that has any. */
    public Row latest() {
        return latest(rows.get(0).scenario, rows.get(0).sector);
    }

    /** Throws {@link WaccException} if that scenario and sector have no row. */
    public Row latest(String scenario, String sector) {
        return rows.stream()
                .filter(row -> row.scenario.equals(scenario) && row.sector.equals(sector))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new WaccException(
                        Code.NO_RESULT.of(
                                "api.no-row",
                                name,
                                scenario,
                                sector,
                                Nearest.hint(
                                        scenario + "/" + sector,
                                        rows.stream()
                                                .map(row -> row.scenario + "/" + row.sector)
                                                .distinct()
                                                .toList())),
                        Language.EN));
    }

    static StudyResult of(Results results, Language language, List<Message> messages, Health health) {
        Study study = results.study();
        return new StudyResult(
                study.name(),
                study.title().in(language),
                study.headline().key(),
                results.rows().stream().map(row -> row(row, language)).toList(),
                Message.texts(messages),
                health.isFlawed(),
                Words.of(health),
                messages);
    }

    private static Row row(Valuation valuation, Language language) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        valuation
                .figures()
                .forEach(figure -> figures.put(
                        figure.key().toString(),
                        new Figure(
                                figure.key().label().in(language),
                                figure.value(),
                                figure.provenance()
                                        .map(from -> Words.of(from.origin()))
                                        .orElse("formula"),
                                figure.provenance()
                                        .map(from -> from.source().in(language))
                                        .orElseGet(() -> Explanation.formula(figure, Key::toString, language)))));
        return new Row(
                valuation.identity().scenario(),
                valuation.identity().sector(),
                valuation.date(),
                Collections.unmodifiableMap(figures));
    }
}
