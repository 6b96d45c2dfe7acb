package wacc.study;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.calendar.Frequency;

/**
 * A study's valuation dates.
 *
 * @param open for a live study, the step by which the dates run on from the last listed one
 */
public record Schedule(List<LocalDate> listed, Optional<Frequency> open) {

    public boolean isLive() {
        return open.isPresent();
    }

    /** About how many dates it has, if a live one runs up to {@code last}. */
    long count(LocalDate last) {
        return open.map(step -> 1 + Math.max(0, ChronoUnit.DAYS.between(listed.get(0), last)) * step.perYear() / 365)
                .orElse((long) listed.size());
    }

    public List<LocalDate> until(LocalDate last) {
        return open.map(step -> Stream.iterate(listed.get(0), date -> step.periodEnd(date.plusDays(1))))
                .orElseGet(listed::stream)
                .takeWhile(date -> !date.isAfter(last))
                .toList();
    }

    /** The dates that both schedules have; empty if there is none. */
    public Optional<Schedule> sharedWith(Schedule other) {
        if (isLive() && other.isLive()) {
            Frequency step = open.orElseThrow().isCoarserThan(other.open.orElseThrow())
                    ? open.orElseThrow()
                    : other.open.orElseThrow();
            LocalDate later = Collections.max(List.of(listed.get(0), other.listed.get(0)));
            return Optional.of(new Schedule(List.of(step.periodEnd(later)), Optional.of(step)));
        }
        Schedule fixed = isLive() ? other : this;
        List<LocalDate> others = (isLive() ? this : other).until(fixed.listed.get(fixed.listed.size() - 1));
        return Optional.of(new Schedule(
                        fixed.listed.stream().filter(others::contains).toList(), Optional.empty()))
                .filter(shared -> !shared.listed.isEmpty());
    }
}
