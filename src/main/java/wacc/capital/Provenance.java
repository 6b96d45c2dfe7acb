package wacc.capital;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import wacc.text.Phrase;

/**
 * The account that an input gives of itself.
 *
 * @param rounding half a unit of the last printed digit; zero for an exact figure
 * @param ageMonths for a carried input, the months since its date
 */
public record Provenance(Origin origin, Phrase source, double rounding, long ageMonths) {
    public static Provenance estimated(Phrase source) {
        return new Provenance(Origin.ESTIMATED, source, 0, 0);
    }

    public static Provenance given(Phrase source, double rounding) {
        return new Provenance(Origin.GIVEN, source, rounding, 0);
    }

    /** Where a given value stands. */
    public static Phrase place(String file, int line) {
        return Phrase.of("source.line", file, line);
    }

    /** This input, which is dated {@code dated}, as used on {@code date}. */
    public Provenance usedOn(LocalDate dated, LocalDate date) {
        if (!date.isAfter(dated)) {
            return this;
        }
        long months = ChronoUnit.MONTHS.between(dated.plusDays(1), date.plusDays(1));
        return new Provenance(Origin.CARRIED, source.and(Phrase.of("source.carried", dated, months)), rounding, months);
    }
}
