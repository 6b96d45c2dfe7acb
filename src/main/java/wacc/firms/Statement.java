package wacc.firms;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Quantity;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Place;
import wacc.files.Cell;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.Row;
import wacc.files.Table;
import wacc.text.Printed;
import wacc.text.Words;

/** One firm's accounts for one year. */
public record Statement(String company, int year, int line, Map<Item, Double> items) {
    /** The columns of numbers. */
    public enum Item {
        REVENUE,
        OPERATING_PROFIT,
        TAX_RATE,
        EQUITY,
        DEBT,
        PRICE_PAID,
        STAKE,
        NON_CURRENT_LIABILITIES,
        LATER_INVESTMENT,
        REPLACEMENT_VALUE,
        NET_INCOME,
        TOTAL_ASSETS,
        FIXED_ASSETS,
        DEPRECIATION;

        public String heading() {
            return name().toLowerCase(Locale.ROOT);
        }

        Quantity quantity() {
            return switch (this) {
                case TAX_RATE -> Quantity.SHARE;
                case STAKE -> Quantity.PART;
                case OPERATING_PROFIT, EQUITY, NET_INCOME, LATER_INVESTMENT -> Quantity.SIGNED_AMOUNT;
                default -> Quantity.AMOUNT;
            };
        }
    }

    /** The rows of a file, by firm in the file's order and then by year. An empty cell is reported, never taken as zero. */
    public static List<Statement> read(Path file, CapitalBase base, Consumer<Diagnostic> warnings) {
        List<Item> required = Lists.concat(List.of(Item.REVENUE, Item.OPERATING_PROFIT, Item.TAX_RATE), base.items());
        Table table = Table.read(
                file,
                Stream.concat(Stream.of("company", "year"), required.stream().map(Item::heading))
                        .toArray(String[]::new));
        List<String> known = Stream.concat(
                        Stream.of("company", "year"),
                        Arrays.stream(Item.values()).map(Item::heading))
                .toList();
        table.header().cells().stream()
                .map(Cell::text)
                .filter(heading ->
                        !heading.isEmpty() && known.stream().map(Words::key).noneMatch(Words.key(heading)::equals))
                .forEach(heading -> warnings.accept(Code.CAVEAT
                        .of("value.unused-column", InputException.quote(heading), Nearest.hint(heading, known))
                        .at(table.place().under(heading))));
        Map<String, Map<Integer, Statement>> firms = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            String year = table.requiredText(row, "year");
            if (!year.matches("[12]\\d{3}(\\.0)?")) {
                throw table.error(row, "table.not-a-year", InputException.quote(year));
            }
            Map<Item, Double> items = new EnumMap<>(Item.class);
            for (Item item : Item.values()) {
                Optional<Printed> number = item.quantity().isAmount() && table.isDash(row, table.column(item.heading()))
                        ? Optional.of(Printed.NIL)
                        : required.contains(item)
                                ? Optional.of(table.requiredNumber(row, item.heading()))
                                : table.number(row, item.heading());
                number.ifPresent(found -> items.put(
                        item,
                        table.possible(row, item.heading(), item.quantity(), found)
                                .value()));
                Place cell = table.place().at(row.line()).under(item.heading());
                if (number.filter(Printed.NIL::equals).isPresent()) {
                    warnings.accept(Code.CAVEAT.of("value.dash", item.heading()).at(cell));
                }
                if (number.isEmpty() && table.column(item.heading()) >= 0 && item.compareTo(Item.NET_INCOME) >= 0) {
                    warnings.accept(
                            Code.CAVEAT.of("value.empty-cell", item.heading()).at(cell));
                }
            }
            if (required.contains(Item.STAKE) && items.getOrDefault(Item.STAKE, 0.0) == 0) {
                throw table.error(row, "value.stake");
            }
            Statement statement = new Statement(
                    table.requiredText(row, "company"),
                    Integer.parseInt(year.substring(0, 4)),
                    row.line(),
                    Collections.unmodifiableMap(items));
            Statement twin = firms.computeIfAbsent(statement.company, name -> new TreeMap<>())
                    .put(statement.year, statement);
            if (twin != null) {
                throw table.error(
                        row, "value.year-twice", InputException.quote(statement.company), statement.year, twin.line);
            }
        }
        if (firms.isEmpty()) {
            throw table.error(table.header(), "table.no-rows");
        }
        return firms.values().stream().flatMap(years -> years.values().stream()).toList();
    }

    Optional<Figure> find(Item item) {
        return Optional.ofNullable(items.get(item)).map(Figure::constant);
    }

    Figure get(Item item) {
        return find(item).orElseThrow();
    }
}
