package wacc.study;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.series.Frequency;

/**
 * A study's valuation dates.
 *
 * @param open for a live study, the step by which the dates run on from the last listed one
 */
public record Schedule(List<LocalDate> listed, Optional<Frequency> open) {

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
