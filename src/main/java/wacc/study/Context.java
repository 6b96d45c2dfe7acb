package wacc.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.Node;
import wacc.files.Printed;
import wacc.files.Table;
import wacc.text.Language;
import wacc.text.Phrase;

/** Figures that a study sets beside its results without computing them: others' estimates, and returns on capital. */
public record Context(List<Benchmark> benchmarks, List<DatedTable.Line> returnsOnCapital) {
    /** A legal rate or another estimate. An empty sector means all. */
    public record Benchmark(Phrase name, String sector, String year, Term form, double rate) {}

    static Context read(Node root, StudyFiles files, List<String> sectors) {
        return new Context(
                root.find("benchmarks")
                        .map(node -> benchmarks(Table.read(files.file(node), "name", "rate"), sectors))
                        .orElse(List.of()),
                root.find("returns_on_capital")
                        .map(node -> files.firms(node, Term.INDICATOR).lines())
                        .orElse(List.of()));
    }

    private static List<Benchmark> benchmarks(Table table, List<String> sectors) {
        List<String> languages = Language.codes().subList(1, Language.codes().size());
        table.allowOnly(Stream.of(
                        List.of("name"),
                        languages.stream().map(code -> "name_" + code).toList(),
                        List.of("sector", "year", "form", "rate"))
                .flatMap(List::stream)
                .toList());
        return table.rows().stream()
                .map(row -> {
                    String name = table.requiredText(row, "name");
                    String sector = table.text(row, "sector");
                    String form = table.text(row, "form");
                    if (!sector.isEmpty() && !sectors.contains(sector)) {
                        throw table.error(
                                row,
                                "unknown sector " + InputException.quote(sector) + "; "
                                        + Nearest.hint(sector, sectors));
                    }
                    Printed rate = table.requiredNumber(row, "rate");
                    Quantity.RATE.fault("rate", rate).ifPresent(fault -> {
                        throw table.error(row, fault);
                    });
                    return new Benchmark(
                            Phrase.translated(
                                    name,
                                    languages.stream()
                                            .filter(code -> !table.text(row, "name_" + code)
                                                    .isEmpty())
                                            .collect(Collectors.toMap(
                                                    code -> code, code -> table.text(row, "name_" + code)))),
                            sector,
                            table.text(row, "year"),
                            form.isEmpty()
                                    ? Term.WACC
                                    : Term.find(form)
                                            .filter(Term.FORMS::contains)
                                            .orElseThrow(() -> table.error(
                                                    row, "form must be a form of the WACC, such as wacc_pre_tax")),
                            rate.value());
                })
                .toList();
    }
}
