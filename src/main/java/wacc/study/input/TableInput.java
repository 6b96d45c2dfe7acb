package wacc.study.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.calendar.Frequency;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Table;
import wacc.files.yaml.Node;
import wacc.series.Unavailable;
import wacc.study.Input;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** An input from a table: a line of values by date, or one cell. */
final class TableInput {
    private TableInput() {}

    static Input read(Scope scope, Term term, Node node) {
        node.allow("table", "sheet", "row", "column");
        Optional<Cell> cell = cell(scope, term.key(), node, term.quantity().isAmount());
        if (cell.isPresent()) {
            return cell.get().input(term);
        }
        DatedTable table = scope.files().table(node, term.quantity().isAmount());
        DatedTable.Line line = line(scope, term.key(), node, table).as(term);
        table.check(line, term);
        Optional<String> unit = rateUnit(term, Lists.concat(List.of(line.name()), table.captions(line)));
        return valuation -> {
            // A sector's own tax rate in a table is an accounting figure. The others are set by law, for the whole of
            // their year.
            LocalDate yearEnd = Frequency.ANNUAL.periodEnd(valuation.date());
            boolean statutory = term.is(Term.Role.STATUTORY)
                    && !term.equals(Terms.TAX_RATE)
                    && line.entries().keySet().stream().allMatch(date -> date.equals(Frequency.ANNUAL.periodEnd(date)));
            LocalDate dated = line.entries().floorKey(statutory ? yearEnd : valuation.date());
            if (dated == null) {
                throw Inputs.notYet(term, line.entries().firstKey());
            }
            Inputs.requireCurrent(term, line.entries().navigableKeySet(), valuation.date());
            Objects.requireNonNull(line.entries().get(dated))
                    .number()
                    .ifPresent(number -> doubtIfBare(valuation, term, number, line.file(), unit));
            return line.at(statutory ? dated : valuation.date())
                    .orElseThrow(() -> new Unavailable("input.empty", line.name(), dated, line.file()));
        };
    }

    /** The first of some texts that says percent or basis points, where the figure is a rate. */
    private static Optional<String> rateUnit(Term term, List<String> texts) {
        return texts.stream()
                .filter(text -> term.quantity() == Quantity.RATE && Numbers.statesRateUnit(text))
                .findFirst();
    }

    /** A number without a percent sign is a fraction. Under a title that says percent it may be a small percentage instead. */
    private static void doubtIfBare(Valuation v, Term term, Printed number, String file, Optional<String> unit) {
        unit.filter(any -> number.isBare())
                .ifPresent(words -> v.day()
                        .add(Code.IMPLAUSIBLE
                                .of(
                                        "implausible.unit-stated",
                                        term.key(),
                                        term.show(number.value()),
                                        file,
                                        InputException.quote(words))
                                .about(term.key())
                                .causedBy(Phrase.same(term.key()))));
    }

    /** The numbers that an input may take, by which to guess its unit. */
    static List<Printed> numbers(Scope scope, Node node) {
        return cell(scope, node.key(), node, false)
                .map(cell -> cell.number.stream())
                .orElseGet(() ->
                        line(scope, node.key(), node, scope.files().table(node, false)).entries().values().stream()
                                .flatMap(entry -> entry.number().stream()))
                .toList();
    }

    private static DatedTable.Line line(Scope scope, String key, Node node, DatedTable table) {
        Optional<String> named = node.either("row", "column").map(node::get).map(Node::text);
        String wanted = named.orElse(scope.sector());
        return table.line(wanted)
                .or(() -> named.isPresent()
                        ? Optional.empty()
                        : table.line(key)
                                .or(() -> table.lines().stream()
                                        .findFirst()
                                        .filter(only -> table.lines().size() == 1)))
                .orElseThrow(() -> node.error(
                        "table.no-row",
                        table.file(),
                        InputException.quote(wanted),
                        Nearest.hint(wanted, table.names())));
    }

    private record Cell(Table table, Row row, String heading, String file, Optional<Printed> number) {
        Input input(Term term) {
            Printed value = number.orElseThrow(() -> table.error(row, "table.no-value", InputException.quote(heading)));
            term.quantity().fault(term.key(), value).ifPresent(fault -> {
                throw table.error(row, fault);
            });
            Optional<String> unit = rateUnit(
                    term,
                    Lists.concat(
                            List.of(
                                    heading,
                                    row.text(table.firstColumn()),
                                    table.text(row, "unit"),
                                    table.text(row, "unidad")),
                            table.captions()));
            return valuation -> {
                doubtIfBare(valuation, term, value, file, unit);
                return Figure.input(
                        value.value(),
                        Provenance.given(
                                Phrase.of("input.cell", Provenance.place(file, row.line()), heading),
                                value.rounding()));
            };
        }
    }

    /** Empty without {@code column}, or where that is a line of values beside a column of dates. */
    private static Optional<Cell> cell(Scope scope, String key, Node node, boolean amount) {
        if (!node.has("column")) {
            return Optional.empty();
        }
        String heading = node.get("column").text();
        Table table = scope.files().headed(node, heading);
        if (DatedTable.dateColumn(table.header()) >= 0 && !node.has("row")) {
            return Optional.empty();
        }
        int names = table.firstColumn();
        List<Row> rows = Stream.of(node.text("row", scope.sector()), node.text("row", key))
                .map(wanted -> table.rows().stream()
                        .filter(row -> Words.letters(row.text(names)).equals(Words.letters(wanted)))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(node.has("row") || table.rows().size() > 1 ? List.of() : table.rows());
        String wanted = node.text("row", scope.sector());
        if (rows.size() != 1) {
            throw rows.isEmpty()
                    ? node.error(
                            "table.no-row",
                            table.place().phrase(),
                            InputException.quote(wanted),
                            Nearest.hint(
                                    wanted,
                                    table.rows().stream()
                                            .map(row -> row.text(names))
                                            .toList()))
                    : table.error(rows.get(1), "table.twice", InputException.quote(wanted));
        }
        int column = table.column(heading);
        return Optional.of(new Cell(
                table,
                rows.get(0),
                heading,
                String.valueOf(scope.files().file(node.get("table")).getFileName()),
                amount ? table.amount(rows.get(0), column) : table.number(rows.get(0), column)));
    }
}
