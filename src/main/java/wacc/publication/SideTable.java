package wacc.publication;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.capital.Betas;
import wacc.capital.Figure;
import wacc.capital.Formula;
import wacc.capital.MiningTax;
import wacc.capital.Operation;
import wacc.capital.Provenance;
import wacc.capital.ValueCreation;
import wacc.files.Cell;
import wacc.files.Table;
import wacc.files.yaml.Node;
import wacc.study.input.Calendar;
import wacc.study.input.FormulaInput;
import wacc.study.input.StudyFiles;
import wacc.text.Phrase;
import wacc.text.Printed;

/** A printed table that does not feed the WACC, each of whose rows follows from its own cells by one formula. */
public final class SideTable {
    /** A printed result with the formula that should give it. */
    public record Claim(String figure, Printed printed, Figure computed, Phrase place) {}

    /** A row's result is in the column that the formula is named for. */
    private enum Usual {
        UNLEVERED_BETA,
        MEAN,
        TAX_SHIELD,
        WHOLE_EQUITY
    }

    private SideTable() {}

    static List<Claim> read(Node node, StudyFiles files) {
        node.allow("table", "result", "formula");
        Optional<Formula> own = node.find("formula").map(FormulaInput::parse);
        String result = own.isPresent()
                ? node.get("result").text()
                : node.get("result")
                        .oneOf(Arrays.stream(Usual.values())
                                .map(formula -> formula.name().toLowerCase(Locale.ROOT))
                                .toList());
        Path path = files.file(node.get("table"));
        Table table = Table.read(
                path,
                Stream.concat(Stream.of("name", result), own.stream().flatMap(formula -> formula.names().stream()))
                        .distinct()
                        .toArray(String[]::new));
        return table.rows().stream()
                .map(row -> {
                    Phrase place = Provenance.place(String.valueOf(path.getFileName()), row.line());
                    Function<String, Figure> cell = heading -> {
                        // A levy or a debt that is printed as a dash is none. A beta or a tax rate so printed is not
                        // known.
                        Printed number = heading.matches("levered_beta|tax_rate")
                                ? table.requiredNumber(row, heading)
                                : table.requiredAmount(row, heading);
                        // A stake or a statutory rate is exact, however it is printed.
                        boolean exact =
                                Set.of("stake", "workers_share", "income_tax").contains(heading);
                        return Figure.input(number.value(), Provenance.given(place, exact ? 0 : number.rounding()));
                    };
                    Figure computed = own.isPresent()
                            ? own.get().figure(cell::apply)
                            : switch (Usual.valueOf(result.toUpperCase(Locale.ROOT))) {
                                case UNLEVERED_BETA ->
                                    Betas.unlever(
                                            cell.apply("levered_beta"),
                                            cell.apply("debt_to_equity"),
                                            Optional.of(cell.apply("tax_rate")),
                                            Optional.empty());
                                case MEAN ->
                                    Figure.of(
                                            Operation.MEAN,
                                            table.header().cells().stream()
                                                    .map(Cell::text)
                                                    .filter(heading -> Calendar.read(heading)
                                                            .isPresent())
                                                    .map(cell)
                                                    .toList());
                                case TAX_SHIELD ->
                                    MiningTax.shield(
                                            cell.apply("special_tax"),
                                            cell.apply("royalty"),
                                            cell.apply("workers_share"),
                                            cell.apply("income_tax"));
                                case WHOLE_EQUITY ->
                                    ValueCreation.wholeEquity(cell.apply("price_paid"), cell.apply("stake"));
                            };
                    if (!Double.isFinite(computed.value())) {
                        throw table.error(row, "printed.not-computable", result);
                    }
                    return new Claim(
                            result + "[" + table.requiredText(row, "name") + "]",
                            table.requiredNumber(row, result),
                            computed,
                            place);
                })
                .toList();
    }
}
