package wacc.files;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** What the cells of a column, taken together, say about their decimal mark. */
public final class DecimalEvidence {
    private record Sighting(int line, String text) {}

    private final Map<DecimalMark, Sighting> proofs = new EnumMap<>(DecimalMark.class);
    /** A cell such as 1.234, which is another number under each mark. */
    private @Nullable Sighting doubt;

    private boolean commaInDoubt;
    private boolean hundreds;

    public void see(Cell cell, int line) {
        if (cell.typed() || cell.isEmpty()) {
            return;
        }
        Optional<Printed> point = Numbers.read(cell, DecimalMark.POINT);
        Optional<Printed> comma = Numbers.read(cell, DecimalMark.COMMA);
        if (point.isPresent() != comma.isPresent()) {
            proofs.putIfAbsent(
                    point.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA, new Sighting(line, cell.text()));
        } else if (point.isPresent()
                && point.get().value() != comma.orElseThrow().value()) {
            doubt = doubt == null ? new Sighting(line, cell.text()) : doubt;
            commaInDoubt |= cell.text().contains(",");
        } else if (point.isPresent()) {
            hundreds |= point.get().value() >= 100;
        }
    }

    /** Whether more cells could change what is proven. */
    public boolean isOpen() {
        return proofs.size() < 2;
    }

    /** The mark that the cells prove, if they prove one and only one. */
    public Optional<DecimalMark> proven() {
        return proofs.size() == 1 ? proofs.keySet().stream().findFirst() : Optional.empty();
    }

    /** The column's own proof, else what is known from elsewhere, else the convention of comma-separated files. */
    public DecimalMark decide(Sheet sheet, Optional<DecimalMark> elsewhere, Phrase remedy) {
        if (proofs.size() > 1) {
            List<Sighting> both = proofs.values().stream()
                    .sorted(Comparator.comparingInt(Sighting::line))
                    .toList();
            throw new InputException(
                    sheet.place().at(both.get(1).line),
                    "table.two-decimal-marks",
                    InputException.quote(both.get(1).text),
                    InputException.quote(both.get(0).text),
                    both.get(0).line);
        }
        Optional<DecimalMark> known = proven().or(() -> elsewhere);
        // 998 beside 1.002 is an index crossing a thousand as likely as it is a crash.
        if (known.isEmpty() && doubt != null && (!sheet.isCommaSeparated() || commaInDoubt || hundreds)) {
            throw new InputException(
                            sheet.place().at(doubt.line),
                            "table.ambiguous-decimal",
                            InputException.quote(doubt.text),
                            remedy)
                    .settledBy("decimal", Words.all(DecimalMark.class));
        }
        return known.orElse(DecimalMark.POINT);
    }
}
