package wacc.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Interval;
import wacc.report.Column.Style;
import wacc.study.Audit;
import wacc.study.Check;
import wacc.study.Comparison;
import wacc.study.ErratumStatus;
import wacc.study.Study;
import wacc.study.Term;
import wacc.study.Verdict;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** An audit as a person reads it: counts by verdict, each erratum once, and printed against re-estimated. */
public record AuditSummary(Audit audit) {
    private static final int LONGEST_TABLE = 20;

    public String text(Path file, Language language) {
        Study study = audit.study();
        StringBuilder text = new StringBuilder(
                        Words.printable(study.name() + ": " + study.title().in(language)) + "\n")
                .append(counts().render(Format.TABLE, language).indent(2));
        Stream.concat(discrepancies().stream(), errata().stream())
                .forEach(line -> text.append(Words.wrap(line.in(language), "  ")));
        text.append(Words.wrap(caption().in(language), "  "));
        if (!comparisons().isEmpty()) {
            text.append(gaps(true).render(Format.TABLE, language).indent(2));
        }
        return text.append(Words.wrap(Phrase.of("file: {}", "archivo: {}", file).in(language), "  "))
                .toString();
    }

    Grid counts() {
        List<Phrase> checks =
                List.of(Phrase.of("step", "paso"), Phrase.of("chain", "cadena"), Phrase.of("market", "mercado"));
        return new Grid(
                Stream.concat(
                                Stream.of(Column.of(Style.TEXT, "check", "prueba")),
                                Arrays.stream(Verdict.values())
                                        .map(verdict -> new Column("", label(verdict), Style.NUMBER)))
                        .toList(),
                Arrays.stream(Check.values())
                        .map(check -> Stream.<Object>concat(
                                        Stream.of(checks.get(
                                                List.of(Check.values()).indexOf(check))),
                                        Arrays.stream(Verdict.values()).map(verdict -> audit.count(check, verdict)))
                                .toList())
                        .toList());
    }

    private static Phrase label(Verdict verdict) {
        return new Phrase(
                Words.of(verdict),
                switch (verdict) {
                    case MATCH -> "coincide";
                    case ROUNDING -> "redondeo";
                    case ERRATUM -> "errata";
                    case NOT_REPRODUCED -> "no reproducido";
                    case DISCREPANCY -> "discrepancia";
                    case UNCHECKED -> "sin comprobar";
                });
    }

    public List<Phrase> discrepancies() {
        return audit.discrepancies().stream()
                .map(finding -> Phrase.of(
                        "DISCREPANCY ({}): {} is printed {}, and {} follows ({})",
                        "DISCREPANCIA ({}): {} se imprime {}, y resulta {} ({})",
                        Words.of(finding.check()),
                        String.join(
                                        " ",
                                        finding.scenario(),
                                        finding.sector(),
                                        finding.date().map(LocalDate::toString).orElse(""),
                                        finding.figure())
                                .replaceAll(" +", " "),
                        finding.printed().text(),
                        finding.computed().map(finding.printed()::beside).orElse("-"),
                        finding.note()))
                .toList();
    }

    List<Phrase> errata() {
        return audit.errata().stream()
                .map(status -> Phrase.of(
                        "{} [{}]{}: {}",
                        "{} [{}]{}: {}",
                        status.erratum().verdict().map(AuditSummary::label).orElse(Phrase.of("remark", "observación")),
                        status.erratum().id(),
                        standing(status),
                        status.erratum().text()))
                .toList();
    }

    private static Phrase standing(ErratumStatus status) {
        if (status.erratum().verdict().isEmpty()) {
            return Phrase.NONE;
        }
        Phrase found = status.failures() == 0
                ? status.outdated().isEmpty()
                        ? Phrase.of("unchecked without market data", "sin comprobar por falta de datos de mercado")
                        : Phrase.NONE
                : (status.failures() == 1
                                ? Phrase.of("1 check", "1 prueba")
                                : Phrase.of("{} checks", "{} pruebas", status.failures()))
                        .and(size(status.size().orElse(new Interval(0, 0))));
        return Phrase.of(
                " ({})",
                " ({})",
                found.and(
                        status.outdated().isEmpty()
                                ? Phrase.NONE
                                : Phrase.of(
                                        "listed, but no longer fails as listed: {}",
                                        "figura en la lista, pero ya no falla así: {}",
                                        String.join(", ", status.outdated()))));
    }

    private static Phrase size(Interval size) {
        String low = Words.basisPoints(size.low());
        String high = Words.basisPoints(size.high());
        return low.equals(high)
                ? Phrase.of("{} bp of WACC", "{} pb de CPPC", low)
                : Phrase.of("{} to {} bp of WACC", "de {} a {} pb de CPPC", low, high);
    }

    List<Comparison> comparisons() {
        return audit.comparisons().stream().filter(Comparison::isEstimated).toList();
    }

    Phrase caption() {
        return comparisons().isEmpty()
                ? Phrase.of(
                        "Nothing was re-estimated, since no market data was at hand or called for.",
                        "No se reestimó nada, pues no había datos de mercado o el estudio no los usa.")
                : Phrase.of(
                        "Printed against re-estimated ({}), with the gap split by input, in basis points. The rest is the publication's own arithmetic and rounding, and inputs that it does not print.",
                        "Impreso frente a reestimado ({}), con la brecha repartida por insumo, en puntos básicos. El resto es la aritmética y el redondeo de la publicación, y los insumos que no imprime.",
                        Origins.inSentence(comparisons().get(0).form()));
    }

    /** A row for each date and, where a case has several, their mean. {@code brief} keeps only the means of a long table. */
    Grid gaps(boolean brief) {
        List<Comparison> all = comparisons();
        List<Term> terms = all.stream()
                .flatMap(comparison -> comparison.shares().keySet().stream())
                .distinct()
                .toList();
        List<Column> columns = Stream.of(
                        Stream.of(
                                Column.of(Style.TEXT, "", ""),
                                Column.of(Style.TEXT, "date", "fecha"),
                                Column.of(Style.PERCENT, "printed", "impreso"),
                                Column.of(Style.PERCENT, "re-estimated", "reestimado"),
                                Column.of(Style.POINTS, "gap", "brecha")),
                        terms.stream().map(term -> new Column("", Origins.inSentence(term), Style.POINTS)),
                        Stream.of(Column.of(Style.POINTS, "rest", "resto")))
                .flatMap(part -> part)
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        all.stream()
                .collect(Collectors.groupingBy(
                        comparison -> comparison.valuation().identity(), LinkedHashMap::new, Collectors.toList()))
                .forEach((identity, own) -> {
                    Object name = brief ? Lead.key(identity, audit.study()) : Lead.name(identity, audit.study());
                    if (own.size() == 1 || all.size() <= LONGEST_TABLE) {
                        own.forEach(one -> rows.add(row(name, one.valuation().date(), List.of(one), terms)));
                    }
                    if (own.size() > 1) {
                        rows.add(row(name, Phrase.of("their mean", "su promedio"), own, terms));
                    }
                });
        return new Grid(columns, rows).compact();
    }

    private static List<Object> row(Object name, Object date, List<Comparison> group, List<Term> terms) {
        Stream<ToDoubleFunction<Comparison>> measures = Stream.of(
                        Stream.<ToDoubleFunction<Comparison>>of(
                                Comparison::printed, Comparison::estimated, Comparison::gap),
                        terms.stream()
                                .<ToDoubleFunction<Comparison>>map(
                                        term -> one -> one.shares().getOrDefault(term, 0.0)),
                        Stream.<ToDoubleFunction<Comparison>>of(Comparison::rest))
                .flatMap(part -> part);
        return Stream.concat(
                        Stream.of(name, date),
                        measures.map(measure ->
                                group.stream().mapToDouble(measure).average().orElseThrow()))
                .toList();
    }
}
