package wacc.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import wacc.audit.Audit;
import wacc.audit.Comparison;
import wacc.audit.ErratumStatus;
import wacc.audit.Finding;
import wacc.capital.Interval;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Columns;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.publication.Check;
import wacc.publication.Verdict;
import wacc.study.Headlines;
import wacc.study.Origins;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** An audit as a person reads it: counts by verdict, each erratum once, and printed against re-estimated. */
public record AuditSummary(Audit audit) {
    private static final int LONGEST_TABLE = 20;

    public String text(Path file, Language language) {
        Study study = audit.study();
        StringBuilder text = new StringBuilder(Words.printable(study.name() + ": "
                                + Phrase.join(
                                                ", ",
                                                Stream.concat(
                                                                Stream.of(study.title()),
                                                                study.models().stream()
                                                                        .map(model -> model.currency()
                                                                                .phrase(study.headline()))
                                                                        .distinct())
                                                        .toList())
                                        .in(language))
                        + "\n")
                .append(counts().render(Format.TABLE, language).indent(2));
        Stream.of(discrepancies(), notReproducedInBrief(), errata())
                .flatMap(List::stream)
                .forEach(line -> text.append(Words.wrap(line.in(language), "  ")));
        text.append(Words.wrap(caption().in(language), "  "));
        if (!comparisons().isEmpty()) {
            text.append(gaps().render(Format.TABLE, language).indent(2));
        }
        return text.append(Words.wrap(Phrase.of("audit.file", file).in(language), "  "))
                .toString();
    }

    public Grid counts() {
        return Grid.of(List.of(Check.values()))
                .text("audit.column.check", check -> Phrase.naming("check", check))
                .each(List.of(Verdict.values()), verdict -> new Column("", label(verdict), Style.NUMBER), audit::count)
                .grid();
    }

    private static Phrase label(Verdict verdict) {
        return Phrase.naming("verdict", verdict);
    }

    public List<Phrase> discrepancies() {
        return audit.discrepancies().stream()
                .map(finding -> Phrase.of(
                        "audit.discrepancy",
                        Phrase.naming("check", finding.check()),
                        // These names are the ones to look up in the printed tables and the errata.

                        String.join(
                                        " ",
                                        finding.scenario(),
                                        finding.sector(),
                                        finding.date().map(LocalDate::toString).orElse(""),
                                        finding.figure())
                                .replaceAll(" +", " "),
                        finding.printed().text(),
                        finding.computed().map(finding.printed()::beside).orElse("-"),
                        caseOf(finding).and(finding.note())))
                .toList();
    }

    /** What each verdict means. */
    public static List<Phrase> verdicts() {
        return Stream.of(Verdict.values())
                .map(verdict -> Phrase.of("text.labelled", label(verdict), Phrase.naming("verdict-meaning", verdict)))
                .toList();
    }

    /** A row for each printed figure that does not come out, and whose cause was looked for in vain. */
    public Grid notReproduced() {
        return findings(Grid.of(audit.with(Verdict.NOT_REPRODUCED)), false)
                .grid()
                .compact();
    }

    /** Adds to a table each printed figure beside the computed one: under its key, or with {@code titled} under its title. */
    public Columns<Finding> findings(Columns<Finding> table, boolean titled) {
        return table.text(
                        "column.figure",
                        finding -> Terms.find(finding.figure())
                                .filter(any -> titled)
                                .map(term -> Phrase.join(" · ", caseOf(finding), term.label()))
                                .orElseGet(() -> subject(finding)))
                .text("column.date", Finding::date)
                .text("audit.column.check", finding -> Phrase.naming("check", finding.check()))
                .shown(
                        Style.NUMBER,
                        "audit.column.printed",
                        finding -> finding.printed().text())
                .shown(
                        Style.NUMBER,
                        "audit.column.computed",
                        finding -> finding.computed().map(finding.printed()::beside))
                .shown(
                        Style.NUMBER,
                        "audit.column.explained",
                        finding -> finding.explained().map(finding.printed()::beside));
    }

    /** The same in one sentence: each figure, with its years. */
    private List<Phrase> notReproducedInBrief() {
        List<Finding> all = audit.with(Verdict.NOT_REPRODUCED);
        Map<Phrase, List<String>> years = new LinkedHashMap<>();
        all.forEach(finding -> years.computeIfAbsent(subject(finding), any -> new ArrayList<>())
                .addAll(finding.date().map(date -> Integer.toString(date.getYear())).stream()
                        .toList()));
        return all.isEmpty()
                ? List.of()
                : List.of(Phrase.of(
                        "audit.not-reproduced",
                        all.size(),
                        Phrase.join(
                                "; ",
                                years.entrySet().stream()
                                        .map(figure -> Phrase.join(
                                                " ",
                                                figure.getKey(),
                                                Phrase.same(String.join(", ", new LinkedHashSet<>(figure.getValue())))))
                                        .toList())));
    }

    private Phrase subject(Finding finding) {
        return Phrase.join(" · ", caseOf(finding), Phrase.same(finding.figure()));
    }

    private Phrase caseOf(Finding finding) {
        return Headlines.name(finding.scenario(), finding.sector(), audit.study());
    }

    public List<Phrase> errata() {
        return audit.errata().stream()
                .flatMap(status -> Stream.concat(
                        Stream.of(Phrase.of(
                                "audit.erratum",
                                label(status.erratum().verdict()),
                                status.erratum().id(),
                                standing(status),
                                status.erratum().text())),
                        account(status)))
                .toList();
    }

    /** How well an erratum's own way of computing fits, and what it does to the WACC. */
    private static Stream<Phrase> account(ErratumStatus status) {
        double[] gaps = status.tested().stream()
                .mapToDouble(finding -> Math.abs(
                        finding.explained().orElseThrow() - finding.printed().value()))
                .toArray();
        return Stream.concat(
                status.erratum().asIf().filter(any -> gaps.length > 0).stream()
                        .map(account -> Phrase.of(
                                "audit.fit",
                                status.erratum().id(),
                                status.tested().stream()
                                        .filter(finding -> finding.verdict() == Verdict.ERRATUM)
                                        .count(),
                                gaps.length,
                                Words.fixed(account.within(), 3),
                                Words.fixed(StatUtils.percentile(gaps, 50), 3))),
                status.split().stream()
                        .map(split -> Phrase.of(
                                "audit.split",
                                Words.basisPoints(split.gap()),
                                Words.basisPoints(split.adjustment()),
                                Words.basisPoints(split.choices()),
                                Words.basisPoints(split.misalignment()),
                                Words.basisPoints(split.rest()))));
    }

    private static Phrase standing(ErratumStatus status) {
        if (status.erratum().covers().isEmpty()) {
            return Phrase.NONE;
        }
        Phrase found = status.failures() == 0
                ? status.outdated().isEmpty() ? Phrase.of("audit.needs-data") : Phrase.NONE
                : Phrase.of("audit.checks", status.failures())
                        .and(size(status.size().orElse(new Interval(0, 0))));
        return found.and(
                        status.erratum().covers().stream()
                                        .anyMatch(cover -> cover.isLoose()
                                                || (status.erratum().asIf().isPresent()
                                                        && !cover.unknown()
                                                        && cover.explained().isEmpty()))
                                ? Phrase.of("audit.loose")
                                : Phrase.NONE)
                .and(
                        status.outdated().isEmpty()
                                ? Phrase.NONE
                                : Phrase.of("audit.outdated", String.join(", ", status.outdated())))
                .aside();
    }

    private static Phrase size(Interval size) {
        String low = Words.basisPoints(size.low());
        String high = Words.basisPoints(size.high());
        return low.equals(high) ? Phrase.of("audit.size", low) : Phrase.of("audit.size-range", low, high);
    }

    public List<Comparison> comparisons() {
        return audit.comparisons().stream().filter(Comparison::isEstimated).toList();
    }

    public Phrase caption() {
        return comparisons().isEmpty()
                ? Phrase.of("audit.nothing-estimated")
                : Phrase.of(
                        "audit.gaps", Origins.inSentence(comparisons().get(0).form()));
    }

    /** A row for each date and, where a case has several, their mean. A long table keeps only the means. */
    public Grid gaps() {
        List<Comparison> all = comparisons();
        List<Term> terms = all.stream()
                .flatMap(comparison -> comparison.shares().keySet().stream())
                .distinct()
                .toList();
        List<GapLine> lines = new ArrayList<>();
        all.stream()
                .collect(Lists.groupedBy(comparison -> comparison.valuation().identity()))
                .forEach((identity, own) -> {
                    Phrase name = Headlines.name(identity, audit.study());
                    if (own.size() == 1 || all.size() <= LONGEST_TABLE) {
                        own.forEach(one -> lines.add(new GapLine(
                                name, Phrase.same(one.valuation().date().toString()), List.of(one))));
                    }
                    if (own.size() > 1) {
                        lines.add(new GapLine(name, Phrase.of("audit.mean"), own));
                    }
                });
        return Grid.of(lines)
                .unheaded(GapLine::name)
                .text("beta.column.date", GapLine::date)
                .shown(Style.PERCENT, "audit.column.printed", line -> line.mean(Comparison::printed))
                .shown(Style.PERCENT, "audit.column.estimated", line -> line.mean(Comparison::estimated))
                .shown(Style.POINTS, "audit.column.gap", line -> line.mean(Comparison::gap))
                .each(
                        terms,
                        term -> new Column("", Origins.inSentence(term), Style.POINTS),
                        (line, term) -> line.mean(one -> one.shares().getOrDefault(term, 0.0)))
                .shown(Style.POINTS, "audit.column.rest", line -> line.mean(Comparison::rest))
                .grid()
                .compact();
    }

    private record GapLine(Phrase name, Phrase date, List<Comparison> comparisons) {
        double mean(ToDoubleFunction<Comparison> measure) {
            return comparisons.stream().mapToDouble(measure).average().orElseThrow();
        }
    }
}
