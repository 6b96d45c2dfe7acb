package wacc.app.workspace;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.fetch.Sources;
import wacc.fetch.http.FetchException;
import wacc.market.Needs;
import wacc.series.EditionRule;
import wacc.series.Editions;
import wacc.series.History;

/** Fetches from Damodaran's archive the editions that some dates call for and the cache lacks. One that is not there is no fault. */
final class PastEditions {
    /** The first year in which he is known to have updated the country premiums in April too. */
    private static final int APRIL_FROM = 2026;

    private final Workspace workspace;
    private final Sources sources;
    private final Set<String> tried;

    /** {@code tried} holds what this run has asked for already. */
    PastEditions(Workspace workspace, Sources sources, Set<String> tried) {
        this.workspace = workspace;
        this.sources = sources;
        this.tried = tried;
    }

    /** {@code refreshed} says whether the table itself was asked for just now. This year's updates are looked for only then, and so once a day. */
    void fetch(Needs.PastEditions need, Window dates, boolean refreshed) {
        String table = need.table();
        if (!table.startsWith("damodaran:") || table.equals(Editions.RATINGS)) {
            return;
        }
        if (need.rule().named().isPresent()) {
            obtain(table, need.rule().named().get());
            return;
        }
        LocalDate today = workspace.today();
        Stream<LocalDate> later = Stream.iterate(
                need.dates().get(0),
                date -> need.live() && !date.isAfter(today),
                date -> Frequency.MONTHLY.periodEnd(date.plusDays(1)));
        for (LocalDate date : Stream.concat(need.dates().stream(), later)
                .filter(dates::contains)
                .toList()) {
            LocalDate reach = Days.earlier(need.rule().reach(date), today);
            YearMonth january = YearMonth.of(reach.getYear(), 1);
            // In the first days of January, or while the new edition is awaited, the year before's is in force.
            if ((!obtain(table, january)
                            || editions(table)
                                    .flatMap(all -> all.in(january))
                                    .filter(reach::isBefore)
                                    .isPresent())
                    && reach.getMonthValue() <= 2) {
                obtain(table, january.minusYears(1));
            }
            if (need.rule().takesUpdates()
                    && table.equals(Editions.COUNTRIES)
                    && (refreshed || reach.getYear() < today.getYear())) {
                boolean july = reach.getMonthValue() >= 7 && obtain(table, january.withMonth(7));
                if (!july && reach.getMonthValue() >= 4 && reach.getYear() >= APRIL_FROM) {
                    obtain(table, january.withMonth(4));
                }
            }
        }
    }

    private Optional<Editions> editions(String table) {
        return workspace.market().editions(table, EditionRule.MONTH_AFTER);
    }

    /** Whether the cache has an edition, after asking for it if need be. */
    private boolean obtain(String table, YearMonth month) {
        Optional<Editions> cached = editions(table);
        if (cached.flatMap(all -> all.in(month)).isPresent()) {
            return true;
        }
        boolean january = month.getMonthValue() == 1;
        // The newest January's edition is not in the archive.
        if (cached.filter(all -> !january
                                || all.dates().stream().anyMatch(date -> Editions.year(date) > month.getYear()))
                        .isEmpty()
                || (!january && !table.equals(Editions.COUNTRIES))
                || !tried.add(table + "@" + month)) {
            return false;
        }
        try {
            History edition = sources.fetch(table + "@" + month, Optional.empty())
                    .withId(january ? table : Editions.COUNTRY_UPDATES);
            workspace.write(intake -> intake.take(edition, sources.name(table), false));
            return true;
        } catch (FetchException e) {
            // The date that needs it says that it has no edition.
            return false;
        }
    }
}
