package wacc.publication;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Interval;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.files.Row;
import wacc.files.Table;
import wacc.files.yaml.Node;
import wacc.study.input.Calendar;
import wacc.study.input.StudyFiles;
import wacc.text.Printed;
import wacc.text.Words;

/**
 * A finding that an erratum explains. It names the values, so that a new misprint or another computation still shows.
 *
 * @param computed what the program gave when the erratum was written
 * @param explained the same for the erratum's {@link AsIf}
 * @param within how far those two may drift, beyond their last digit, as when a source re-adjusts its prices
 * @param unknown whether the data was not at hand then, so that there is no value to hold the finding to
 */
public record Cover(
        Check check,
        Optional<String> scenario,
        Optional<String> sector,
        Optional<String> date,
        String figure,
        Optional<Printed> printed,
        Optional<Printed> computed,
        Optional<Printed> explained,
        double within,
        boolean unknown) {
    private static final double WIDEST_FOR_A_RATE = 0.001;

    private static final List<String> KEYS =
            List.of("check", "scenario", "sector", "date", "figure", "printed", "computed", "explained", "within");

    /** One cover, or with {@code table} one for each row, whose cells lie over the other keys. */
    static List<Cover> read(Node node, Map<String, Term> terms, StudyFiles files) {
        List<Cover> covers = rows(node, files);
        for (Cover cover : covers) {
            Term term = terms.get(cover.figure.replaceFirst("\\[.*", ""));
            if (term != null && term.quantity().isPercent() && cover.within > WIDEST_FOR_A_RATE) {
                throw node.error("erratum.within-rate");
            }
        }
        return covers;
    }

    private static List<Cover> rows(Node node, StudyFiles files) {
        node.allow(KEYS, "table");
        if (!node.has("table")) {
            return List.of(of(node));
        }
        Path file = files.file(node.get("table"));
        Table table = Table.read(file, "printed", "computed");
        table.allowOnly(Lists.concat(KEYS, List.of("note")));
        return table.rows().stream()
                .map(row -> {
                    table.requiredText(row, "printed");
                    table.requiredText(row, "computed");
                    return of(node.overlaid(new Node(
                            file,
                            row.line(),
                            Node.ROW,
                            Node.Shape.MAP,
                            "",
                            KEYS.stream()
                                    .filter(key -> !table.text(row, key).isEmpty())
                                    .map(key -> Node.scalar(file, row.line(), key, cell(table, row, key)))
                                    .toList())));
                })
                .toList();
    }

    /** A number as YAML would have it, whatever the table's decimal mark. */
    private static String cell(Table table, Row row, String key) {
        String text = table.text(row, key);
        if (KEYS.indexOf(key) < KEYS.indexOf("printed") || text.matches("-|unknown")) {
            return text;
        }
        Printed number = table.requiredNumber(row, key);
        return Words.fixed(number.value(), (int) Math.max(
                0, Math.round(-Math.log10(Math.max(2 * number.rounding(), 1e-12)))));
    }

    private static Cover of(Node node) {
        node.find("date").filter(date -> !date.text().equals("mean")).ifPresent(Calendar::read);
        boolean unknown = node.text("computed", "").equals("unknown");
        return new Cover(
                node.choice("check", Check.STEP),
                node.find("scenario").map(Node::text),
                node.find("sector").map(Node::text),
                node.find("date").map(Node::text),
                node.get("figure").text(),
                node.find("printed").map(value -> value.text().equals("-") ? Printed.NIL : value.number()),
                node.find("computed").filter(any -> !unknown).map(Node::number),
                node.find("explained").map(Node::number),
                node.find("within").map(Cover::tolerance).orElse(0.0),
                unknown);
    }

    static double tolerance(Node node) {
        if (!(node.number().value() >= 0 && node.number().value() <= 0.1)) {
            throw node.error("erratum.within");
        }
        return node.number().value();
    }

    /** Whether it passes whatever is computed. */
    public boolean isLoose() {
        return computed.isEmpty() && !unknown;
    }

    /** Whether a value is as it was pinned, if it was. */
    public boolean holds(Optional<Printed> pinned, double value) {
        return pinned.map(number -> Interval.around(number.value(), number.rounding() + within)
                        .contains(value))
                .orElse(true);
    }

    @Override
    public String toString() {
        return Stream.of(scenario, sector, date, Optional.of(figure))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }
}
