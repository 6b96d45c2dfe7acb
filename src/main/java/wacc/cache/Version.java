package wacc.cache;

import java.time.Instant;
import wacc.calendar.Frequency;
import wacc.calendar.Window;

/** One state of a series: where it came from, when, and what it spans. */
public record Version(
        String series,
        int number,
        String source,
        boolean imported,
        Instant storedAt,
        Frequency frequency,
        Window span,
        int observations,
        String hash) {}
