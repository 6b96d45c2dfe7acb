package wacc.report;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Origin;
import wacc.capital.Provenance;
import wacc.report.Block.Group;
import wacc.report.Column.Style;
import wacc.study.Audit;
import wacc.study.Key;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Term;
import wacc.study.Valuation;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** {@code report.html}: the order of its sections. */
final class HtmlReport {
    private HtmlReport() {}

    static Page of(Results results, Optional<Audit> audit, String version) {
        Study study = results.study();
        List<Notice> notices = Notice.of(results);
        List<Block> blocks = new ArrayList<>(Overview.firstScreen(results, notices));
        blocks.add(Block.text("", study.description()));
        Overview.sideBySide(results).ifPresent(blocks::add);
        List<Valuation> cases =
                results.latest().stream().filter(row -> !row.isRollUp()).toList();
        Set<String> sectors = new HashSet<>();
        byCase(
                blocks,
                Phrase.of("How the latest WACC is built", "Cómo se construye el último CPPC"),
                Phrase.NONE,
                cases,
                study,
                row -> List.of(buildUp(row, study.headline())));
        byCase(
                blocks,
                Phrase.of("Peers", "Empresas comparables"),
                Phrase.NONE,
                cases.stream()
                        .filter(row -> !row.peers().isEmpty()
                                && sectors.add(row.identity().sector()
                                        + ResultTables.betas(List.of(row)).rows().stream()
                                                .map(cells -> cells.subList(1, cells.size()))
                                                .toList()))
                        .toList(),
                study,
                row -> PeerSection.of(row, results.of(row.identity())));
        byCase(
                blocks,
                Phrase.of("How sure it is", "Qué tan seguro es"),
                Sensitivity.CAVEAT,
                cases,
                study,
                row -> Sensitivity.of(row, study.headline()));
        audit.map(AuditSummary::new).ifPresent(summary -> blocks.add(audit(summary)));
        ReturnsChart.of(results).ifPresent(blocks::add);
        List<Phrase> cautions = notices.stream()
                .filter(notice -> !notice.kind().isProminent())
                .map(Notice::text)
                .toList();
        if (!cautions.isEmpty()) {
            blocks.add(Block.group(
                    Group.SECTION, Phrase.of("Cautions", "Advertencias"), List.of(Block.list("", cautions))));
        }
        blocks.add(sources(results, version));
        return new Page(
                study.title(),
                Phrase.of(
                        "Weighted average cost of capital · {}",
                        "Costo promedio ponderado de capital · {}",
                        study.name()),
                blocks);
    }

    private static void byCase(
            List<Block> blocks,
            Phrase heading,
            Phrase lead,
            List<Valuation> cases,
            Study study,
            Function<Valuation, List<Block>> content) {
        if (cases.isEmpty()) {
            return;
        }
        blocks.add(Block.group(
                Group.SECTION,
                heading,
                Stream.concat(
                                Stream.of(Block.text("", lead)),
                                cases.stream()
                                        .map(row -> Block.group(
                                                cases.size() == 1
                                                        ? Group.PART
                                                        : row.equals(cases.get(0)) ? Group.OPEN : Group.FOLDED,
                                                Phrase.join(
                                                        " · ",
                                                        List.of(
                                                                Lead.name(row.identity(), study),
                                                                Phrase.same(row.date()
                                                                        .toString()))),
                                                content.apply(row))))
                        .toList()));
    }

    /** The tree of the result. The figures of single peers and firms are summed up by their sources. */
    private static Block buildUp(Valuation row, Term headline) {
        List<List<Object>> rows = new ArrayList<>();
        Set<Term> ofMany = row.figures().stream()
                .filter(figure -> !figure.subject().isEmpty())
                .map(Term::of)
                .collect(Collectors.toCollection(HashSet::new));
        ofMany.removeAll(List.of(Term.LOADING, Term.FACTOR_PREMIUM, Term.VOLATILITY, Term.SLOPE));
        Predicate<Figure> shown = figure -> figure.subject().isEmpty() || !ofMany.contains(Term.of(figure));
        Stream<Figure> asides = Term.CROSS_CHECKS.stream().flatMap(term -> row.find(term).stream());
        Set<Figure> seen = new HashSet<>();
        Stream.concat(row.find(headline).stream(), asides)
                .flatMap(root -> Explanation.lines(root, shown).stream())
                .filter(line -> seen.add(line.figure()))
                .forEach(line -> {
                    Figure figure = line.figure();
                    List<Figure> inputs = figure.provenance().isPresent()
                            ? List.of(figure)
                            : figure.terms().stream()
                                    .filter(shown.negate())
                                    .flatMap(term -> term.inputs().stream())
                                    .distinct()
                                    .toList();
                    Optional<Origin> origin = inputs.stream()
                            .map(input -> input.provenance().orElseThrow().origin())
                            .max(Comparator.comparing(found -> found == Origin.GIVEN
                                    ? -1
                                    : List.of(Origin.values()).indexOf(found)));
                    rows.add(List.of(
                            new Block.Rich(
                                    Key.of(figure).label(), line.depth() == 0 ? "strong" : "", line.depth(), "", ""),
                            Term.of(figure).show(figure.value()),
                            Block.Rich.styled(
                                    origin.map(Origins::label),
                                    origin.map(Words::of).orElse("")),
                            Block.Rich.styled(
                                    figure.provenance()
                                            .map(Provenance::source)
                                            .orElseGet(() -> formula(figure).and(tables(inputs))),
                                    "how")));
                });
        return Block.table(
                "stack",
                new Grid(
                        List.of(
                                Column.of(Style.TEXT, "Figure", "Cifra"),
                                Column.of(Style.NUMBER, "Value", "Valor"),
                                Column.of(Style.TEXT, "Origin", "Origen"),
                                Column.of(Style.TEXT, "Formula, or source and window", "Fórmula, o fuente y ventana")),
                        rows));
    }

    private static Phrase formula(Figure figure) {
        Function<Language, String> words = language -> "= "
                + Explanation.formula(
                        figure,
                        key -> Origins.inSentence(key.term()).in(language)
                                + (key.subject().isEmpty() ? "" : " (" + key.subject() + ")"),
                        language);
        return new Phrase(words.apply(Language.EN), words.apply(Language.ES));
    }

    /** One source for each kind of input, as an example of the rest. */
    private static Phrase tables(List<Figure> inputs) {
        Set<Term> seen = new HashSet<>();
        return Phrase.join(
                "; ",
                inputs.stream()
                        .filter(input -> seen.add(Term.of(input)))
                        .map(input -> Phrase.of(
                                "{}{}: {}",
                                "{}{}: {}",
                                Origins.inSentence(Term.of(input)),
                                input.subject().isEmpty()
                                        ? Phrase.NONE
                                        : Phrase.of(", as for {}", ", como en {}", input.subject()),
                                input.provenance().orElseThrow().source()))
                        .toList());
    }

    private static Block audit(AuditSummary summary) {
        List<Block> blocks = new ArrayList<>(
                List.of(Block.list("notice", summary.discrepancies()), Block.text("", summary.caption())));
        if (!summary.comparisons().isEmpty()) {
            blocks.add(Block.table("", summary.gaps(false)));
        }
        blocks.add(Block.group(
                Group.PART,
                Phrase.of("Checks of the printed figures", "Comprobación de las cifras impresas"),
                List.of(
                        Block.text(
                                "small",
                                Phrase.of(
                                        "Step: from the printed figures just before. Chain: from the rawest tables. Market: from market data, by the stated method.",
                                        "Paso: desde las cifras impresas inmediatamente anteriores. Cadena: desde los cuadros de base. Mercado: desde los datos de mercado, con el método declarado.")),
                        Block.table("", summary.counts()))));
        if (!summary.errata().isEmpty()) {
            blocks.add(
                    Block.group(Group.PART, Phrase.of("Errata", "Erratas"), List.of(Block.list("", summary.errata()))));
        }
        return Block.group(Group.SECTION, Phrase.of("Against the publication", "Frente a la publicación"), blocks);
    }

    static Grid series(Results results) {
        return new Grid(
                List.of(
                        Column.of(Style.TEXT, "Series", "Serie"),
                        Column.of(Style.TEXT, "Source", "Fuente"),
                        Column.of(Style.TEXT, "From", "Desde"),
                        Column.of(Style.TEXT, "To", "Hasta"),
                        Column.of(Style.NUMBER, "Version", "Versión"),
                        Column.of(Style.TEXT, "Obtained", "Obtenida")),
                results.used().stream()
                        .map(used -> List.<Object>of(
                                used.series(),
                                used.source(),
                                used.span().first(),
                                used.span().last(),
                                used.number(),
                                LocalDate.ofInstant(used.storedAt(), ZoneOffset.UTC)))
                        .toList());
    }

    private static Block sources(Results results, String version) {
        return Block.group(
                Group.SECTION,
                Phrase.of("Sources", "Fuentes"),
                List.of(
                        Block.text("", results.study().citation()),
                        results.used().isEmpty()
                                ? Block.text(
                                        "", Phrase.of("No market data was used.", "No se usaron datos de mercado."))
                                : Block.table("", series(results)),
                        Block.text(
                                "small",
                                Phrase.of(
                                        "Made by wacc {} from study {}. Market data stays under its publishers' terms.",
                                        "Hecho con wacc {} a partir del estudio {}. Los datos de mercado quedan sujetos a las condiciones de sus editores.",
                                        version,
                                        results.study().hash().substring(0, 12)))));
    }
}
