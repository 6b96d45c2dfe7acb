package wacc.report.xlsx;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.study.Case;
import wacc.study.Origins;
import wacc.study.Results;
import wacc.study.Valuation;
import wacc.text.Language;
import wacc.text.Phrase;

/** The sheet of inputs. An input that several cases or dates share has one cell, so that one change moves them all. */
final class InputRows {
    /** Names that a spreadsheet would take for a cell's address or a truth value. */
    private static final Pattern RESERVED =
            Pattern.compile("(?i)[a-z]{1,3}\\d+|r\\d*(c\\d*)?|c\\d*|true|false|\\P{L}.*");

    private record Use(Valuation row, Figure figure) {
        Provenance from() {
            return figure.provenance().orElseThrow();
        }

        List<?> given() {
            return List.of(figure.term(), figure.value(), from().source());
        }
    }

    private InputRows() {}

    /** Adds each input's cell to {@code addresses}. */
    static SheetPlan sheet(
            Results results,
            Function<Valuation, Stream<Figure>> figures,
            Map<Figure, SheetPlan.Address> addresses,
            Language language) {
        SheetPlan sheet = new SheetPlan(
                Phrase.of("column.inputs").in(language),
                Lists.concat(
                        WorkbookReport.CASE,
                        List.of(
                                Column.of(Style.TEXT, "column.input"),
                                Column.of(Style.NUMBER, "column.value"),
                                Column.of(Style.TEXT, "column.origin"),
                                Column.of(Style.TEXT, "column.source"),
                                Column.of(Style.TEXT, "workbook.cell-name"))),
                WorkbookReport.CASE.size());
        List<Use> all = results.rows().stream()
                .flatMap(row -> figures.apply(row)
                        .filter(figure -> figure.subject().isEmpty()
                                && figure.provenance().isPresent())
                        .map(figure -> new Use(row, figure)))
                .toList();
        Map<Term, List<Use>> byTerm = grouped(all, use -> use.figure.term());
        Map<List<?>, List<Use>> byDate = grouped(all, use -> List.of(use.figure.term(), use.row.date()));
        Set<String> taken = new HashSet<>();
        for (List<Use> uses : shared(all, byTerm, byDate)) {
            Use first = uses.get(0);
            Term term = first.figure.term();
            List<Use> ofTerm = Objects.requireNonNull(byTerm.get(term));
            boolean oneDate = isOfOneDate(uses);
            boolean ofEveryCase = oneDate
                    && uses.size() > 1
                    && uses.size()
                            == Objects.requireNonNull(byDate.get(List.of(term, first.row.date())))
                                    .size();
            String name = uses.size() == ofTerm.size()
                    ? cellName(term.key())
                    : ofEveryCase ? cellName(term.key() + "_" + first.row.date()) : "";
            SheetPlan.Address address = sheet.next(WorkbookReport.CASE.size() + 1);
            boolean named = !name.isEmpty() && taken.add(name.toLowerCase(Locale.ROOT));
            if (named) {
                sheet.name(address, name);
            }
            uses.forEach(use -> addresses.put(use.figure, address));
            sheet.add(List.of(
                    among(uses, results.study().index().scenarios().size(), Case::scenarioTitle),
                    among(uses, results.study().index().sectors().size(), Case::sectorTitle),
                    oneDate ? first.row.date() : Phrase.of("workbook.all"),
                    term.label(),
                    first.figure,
                    Phrase.join(
                            ", ",
                            uses.stream()
                                    .map(use -> Origins.label(use.from().origin()))
                                    .distinct()
                                    .toList()),
                    first.from().source(),
                    named ? name : ""));
        }
        return sheet;
    }

    /**
     * The uses that share a cell. Cases that differ in an input share it only where they take it from one source, and
     * dates only where a case has no other value, since two sectors or two years may agree by chance.
     */
    private static List<List<Use>> shared(List<Use> all, Map<Term, List<Use>> byTerm, Map<List<?>, List<Use>> byDate) {
        Map<Use, List<?>> cells = new HashMap<>();
        all.forEach(use -> cells.put(use, List.of(use.given(), use.row.date())));
        byDate.forEach((key, uses) -> share(uses, key, cells));
        grouped(all, use -> List.of(use.row.identity(), use.figure.term()))
                .values()
                .forEach(uses -> share(uses, uses.get(0).given(), cells));
        byTerm.forEach((term, uses) -> share(uses, List.of(term), cells));
        // Those of all dates come first.
        return grouped(all, use -> Objects.requireNonNull(cells.get(use))).values().stream()
                .sorted(Comparator.comparing(InputRows::isOfOneDate))
                .toList();
    }

    private static void share(List<Use> uses, List<?> cell, Map<Use, List<?>> cells) {
        if (uses.size() > 1
                && uses.stream()
                        .allMatch(
                                use -> use.figure.value() == uses.get(0).figure.value())) {
            uses.forEach(use -> cells.put(use, cell));
        }
    }

    private static boolean isOfOneDate(List<Use> uses) {
        return uses.stream()
                .allMatch(use -> use.row.date().equals(uses.get(0).row.date()));
    }

    private static <K> Map<K, List<Use>> grouped(List<Use> uses, Function<Use, K> key) {
        return uses.stream().collect(Lists.groupedBy(key));
    }

    private static Phrase among(List<Use> uses, int inStudy, Function<Case, Phrase> title) {
        List<Phrase> titles = uses.stream()
                .map(use -> title.apply(use.row.identity()))
                .distinct()
                .toList();
        return titles.size() > 1 && titles.size() == inStudy ? Phrase.of("workbook.all") : Phrase.join("; ", titles);
    }

    private static String cellName(String key) {
        String name = key.replaceAll("[^\\p{L}\\d]", "_");
        return name.length() > 200 ? "" : RESERVED.matcher(name).matches() ? "_" + name : name;
    }
}
