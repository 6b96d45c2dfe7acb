package wacc.study.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import wacc.capital.Figure;
import wacc.capital.MiningTax;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.files.Row;
import wacc.files.Table;
import wacc.files.yaml.Node;
import wacc.series.Unavailable;
import wacc.study.Input;
import wacc.study.Terms;
import wacc.study.input.DatedTable;
import wacc.study.input.Scope;
import wacc.text.Phrase;

/** A mining sector's tax shield from its firms' sales and operating profit, weighted by sales. */
final class MiningShield {
    private MiningShield() {}

    static Input read(Scope scope, Node node) {
        node.allow("method", "sales", "operating_profit", "slices", "royalty_floor", "workers_share", "income_tax");
        DatedTable sales = scope.files().firms(node.get("sales"), Terms.SALES);
        DatedTable profits = scope.files()
                .firms(node.get("operating_profit"), Terms.OPERATING_PROFIT)
                .matching(sales);
        Table slices = Table.read(scope.files().file(node.get("slices")), "from", "to", "special_tax", "royalty");
        List<MiningTax.Slice> special = slices(slices, "special_tax");
        List<MiningTax.Slice> royalty = slices(slices, "royalty");
        for (Term term : List.of(Terms.ROYALTY_FLOOR, Terms.WORKERS_SHARE, Terms.INCOME_TAX)) {
            scope.read(term, node.get(term.key()));
        }
        return v -> {
            List<Figure> shields = new ArrayList<>();
            List<Figure> weights = new ArrayList<>();
            for (String firm : sales.names()) {
                Optional<Figure> sold = sales.at(firm, v.date()).filter(found -> found.value() > 0);
                Optional<Figure> profit = profits.at(firm, v.date()).filter(found -> found.value() > 0);
                // On a loss the royalty's floor makes the shield negative, and such firms are left out.
                if (sold.isEmpty() || profit.isEmpty()) {
                    v.warn(Phrase.of("mining.left-out", firm));
                    continue;
                }
                if (profit.get().value() > sold.get().value()) {
                    throw new Unavailable("mining.profit-over-sales", firm);
                }
                Figure weight = v.name(Terms.SALES, firm, sold.get());
                Figure margin = v.name(
                        Terms.MARGIN,
                        firm,
                        v.name(Terms.OPERATING_PROFIT, firm, profit.get()).over(weight));
                Figure shield = v.name(
                        Terms.TAX_SHIELD,
                        firm,
                        MiningTax.shield(
                                v.name(Terms.SPECIAL_TAX, firm, MiningTax.levy(margin, special)),
                                v.name(
                                        Terms.ROYALTY,
                                        firm,
                                        MiningTax.levy(margin, royalty, v.get(Terms.ROYALTY_FLOOR))),
                                v.get(Terms.WORKERS_SHARE),
                                v.get(Terms.INCOME_TAX)));
                if (shield.value() >= 1) {
                    v.warn(Phrase.of("mining.over-whole", firm));
                }
                shields.add(shield);
                weights.add(weight);
            }
            if (shields.isEmpty()) {
                throw Gearing.noFirms(profits);
            }
            return Figure.weightedMean(shields, weights);
        };
    }

    private static List<MiningTax.Slice> slices(Table table, String levy) {
        List<MiningTax.Slice> slices = new ArrayList<>();
        double reached = 0;
        for (Row row : table.rows()) {
            for (String heading : List.of("from", "to", levy)) {
                table.possible(row, heading, Quantity.PART, table.requiredAmount(row, heading));
            }
            MiningTax.Slice slice = new MiningTax.Slice(
                    table.requiredAmount(row, "from").value(),
                    table.requiredNumber(row, "to").value(),
                    table.requiredAmount(row, levy).value());
            if (slice.from() != reached || slice.to() <= slice.from()) {
                throw table.error(row, "mining.slice-gap");
            }
            reached = slice.to();
            slices.add(slice);
        }
        if (reached != 1) {
            throw table.error(table.header(), "mining.slice-end");
        }
        return slices;
    }
}
