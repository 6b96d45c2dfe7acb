package wacc.study.read;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import wacc.capital.Quantity;
import wacc.collect.Lists;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.Table;
import wacc.files.yaml.Node;
import wacc.series.Series;
import wacc.study.Context;
import wacc.study.Model;
import wacc.study.Terms;
import wacc.study.input.DatedTable;
import wacc.study.input.StudyFiles;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Printed;

/** Reads the tables that a study sets beside its results. */
final class ContextReader {
    private ContextReader() {}

    static Context read(Node root, StudyFiles files, List<Model> models) {
        List<String> sectors = models.stream()
                .map(model -> model.identity().sector())
                .distinct()
                .toList();
        return new Context(
                root.find("benchmarks")
                        .map(node -> benchmarks(Table.read(files.file(node), "name", "rate"), sectors))
                        .orElse(List.of()),
                root.find("returns_on_capital")
                        .map(node -> returns(files.firms(node, Terms.INDICATOR)))
                        .orElse(Map.of()),
                root.find("notes")
                        .map(node -> new NotesReader(models).read(node, files))
                        .orElse(Map.of()));
    }

    private static List<Context.Benchmark> benchmarks(Table table, List<String> sectors) {
        List<String> languages = Language.codes().subList(1, Language.codes().size());
        table.allowOnly(Lists.concat(
                List.of("name"),
                languages.stream().map(code -> "name_" + code).toList(),
                List.of("sector", "year", "form", "rate")));
        return table.rows().stream()
                .map(row -> {
                    String name = table.requiredText(row, "name");
                    String sector = table.text(row, "sector");
                    String form = table.text(row, "form");
                    if (!sector.isEmpty() && !sectors.contains(sector)) {
                        throw table.error(
                                row,
                                "study.unknown-sector",
                                InputException.quote(sector),
                                Nearest.hint(sector, sectors));
                    }
                    Printed rate = table.possible(row, "rate", Quantity.RATE, table.requiredNumber(row, "rate"));
                    return new Context.Benchmark(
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
                                    ? Terms.WACC
                                    : Terms.find(form)
                                            .filter(Terms.FORMS::contains)
                                            .orElseThrow(() -> table.error(row, "study.benchmark-form")),
                            rate.value());
                })
                .toList();
    }

    private static Map<Phrase, Series> returns(DatedTable table) {
        Map<Phrase, Series> returns = new LinkedHashMap<>();
        for (DatedTable.Line line : table.lines()) {
            Series.Builder values = new Series.Builder();
            line.entries()
                    .values()
                    .forEach(entry -> entry.number().ifPresent(number -> values.put(entry.date(), number.value())));
            Optional.of(values.build())
                    .filter(series -> !series.isEmpty())
                    .ifPresent(series -> returns.put(line.label(), series));
        }
        return Collections.unmodifiableMap(returns);
    }
}
