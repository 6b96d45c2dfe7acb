package wacc.capital;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import wacc.diagnostic.Place;
import wacc.text.Phrase;

/**
 * The account that an input gives of itself.
 *
 * @param brief the source in a few words and without its file and line, for a table that must fit a screen
 * @param rounding half a unit of the last printed digit; zero for an exact figure
 * @param ageMonths for a carried input, the months since its date
 */
public record Provenance(Origin origin, Phrase source, Phrase brief, double rounding, long ageMonths) {
    public Provenance(Origin origin, Phrase source, double rounding, long ageMonths) {
        this(origin, source, source, rounding, ageMonths);
    }

    public static Provenance estimated(Phrase source) {
        return new Provenance(Origin.ESTIMATED, source, 0, 0);
    }

    public static Provenance given(Phrase source, double rounding) {
        return new Provenance(Origin.GIVEN, source, rounding, 0);
    }

    public Provenance inBrief(Phrase shorter) {
        return new Provenance(origin, source, shorter, rounding, ageMonths);
    }

    /** Where a given value stands. */
    public static Phrase place(String file, int line) {
        return Place.of(file).at(line).phrase();
    }

    /** This input, which is dated {@code dated}, as used on {@code date}. */
    public Provenance usedOn(LocalDate dated, LocalDate date) {
        if (!date.isAfter(dated)) {
            return this;
        }
        long months = ChronoUnit.MONTHS.between(dated.plusDays(1), date.plusDays(1));
        Phrase carried = Phrase.of("source.carried", dated, months);
        return new Provenance(Origin.CARRIED, source.and(carried), brief.and(carried), rounding, months);
    }
}
