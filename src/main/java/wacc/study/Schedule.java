package wacc.study;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.files.Node;
import wacc.series.Frequency;

/**
 * A study's valuation dates.
 *
 * @param open for a live study, the step by which the dates run on from the last listed one
 */
public record Schedule(List<LocalDate> listed, Optional<Frequency> open) {
    static Schedule of(Node node) {
        if (!node.isMap()) {
            if (node.items().isEmpty()) {
                throw node.error("dates lists no date");
            }
            return new Schedule(
                    node.items().stream()
                            .map(item -> Calendar.read(item).last())
                            .distinct()
                            .sorted()
                            .toList(),
                    Optional.empty());
        }
        node.allow("every", "from", "to");
        Frequency step = switch (node.get("every").oneOf(List.of("year", "quarter", "month"))) {
            case "year" -> Frequency.ANNUAL;
            case "quarter" -> Frequency.QUARTERLY;
            default -> Frequency.MONTHLY;
        };
        Schedule live = new Schedule(
                List.of(step.periodEnd(Calendar.read(node.get("from")).first())), Optional.of(step));
        if (node.text("to", "latest").equals("latest")) {
            return live;
        }
        List<LocalDate> dates = live.until(Calendar.read(node.get("to")).last());
        if (dates.isEmpty()) {
            throw node.get("to").error("the dates end before the first of them, " + live.listed.get(0));
        }
        return new Schedule(dates, Optional.empty());
    }

    public boolean isLive() {
        return open.isPresent();
    }

    public List<LocalDate> until(LocalDate last) {
        return open.map(step -> Stream.iterate(listed.get(0), date -> step.periodEnd(date.plusDays(1))))
                .orElseGet(listed::stream)
                .takeWhile(date -> !date.isAfter(last))
                .toList();
    }
}
