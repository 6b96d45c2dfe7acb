package wacc.cache;

import java.time.LocalDate;
import java.util.Optional;
import wacc.calendar.Frequency;
import wacc.fetch.Descriptor;
import wacc.series.Editions;
import wacc.series.History;

/** A series as the cache holds it. */
public record Stored(Version version, History history) {
    /** Some firms file once a year, on any date, and months after it. */
    private static final int FILING_MONTHS = 18;

    /** Whether a later value is overdue, by the series' own frequency. */
    public boolean isStale(LocalDate today) {
        LocalDate last = version.span().last();
        // An update is one more edition, and no later one need follow it.
        if (version.series().equals(Editions.COUNTRY_UPDATES)) {
            return false;
        }
        Optional<Frequency> published = Descriptor.publication(version.series());
        if (published.isPresent()) {
            return published.get().isOverdue(published.get().periodEnd(last), today);
        }
        return switch (history.kind()) {
            case AMOUNT -> last.plusMonths(FILING_MONTHS).isBefore(today);
            case TABLE -> Editions.isOverdue(last, today);
            case PRICE, RATE -> version.frequency().isOverdue(last, today);
        };
    }

    /** Whether a refresh must leave it alone. A table's old editions are imported to stand beside the fetched ones. */
    public boolean isUsersOwn() {
        return version.imported() && history.kind() != History.Kind.TABLE;
    }
}
