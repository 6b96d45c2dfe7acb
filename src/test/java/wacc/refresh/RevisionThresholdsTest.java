package wacc.refresh;

import static wacc.testing.Edge.holdsFrom;
import static wacc.testing.Edge.holdsUpTo;
import static wacc.testing.Edge.series;
import static wacc.testing.Edge.startsAt;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import wacc.calendar.Frequency;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;

/** Both sides of each threshold by which an arrival is taken, merged or held back. */
class RevisionThresholdsTest {
    private static final Series CACHED = series(400, i -> 100 + i % 7);

    private static History of(History.Kind kind, Series values) {
        return new History("X", kind, Frequency.DAILY, "", Map.of(Field.VALUE, values, Field.CLOSE, values));
    }

    private static Revision times(History.Kind kind, IntToDoubleFunction factor) {
        return new Revision(
                of(kind, CACHED), of(kind, CACHED.mapIndexed(i -> CACHED.value(i) * factor.applyAsDouble(i))));
    }

    @Test
    void closesOnANewScaleAreAnUnlistedSplitFromFifteenPercent() {
        startsAt(1.15, factor -> times(History.Kind.PRICE, i -> factor).hasUnlistedSplit());
        startsAt(1.15, factor -> times(History.Kind.PRICE, i -> 1 / factor).hasUnlistedSplit());
        holdsFrom(
                201, days -> times(History.Kind.PRICE, i -> i < days ? 0.5 : 1).hasUnlistedSplit());
    }

    @Test
    void noiseIsNoChangeAndAFewCorrectionsAreNoNewBasis() {
        startsAt(
                1e-5,
                noise -> !times(History.Kind.PRICE, i -> i == 9 ? 1 + noise : 1).continues());
        holdsUpTo(
                10,
                days -> !times(History.Kind.RATE, i -> i > 50 && i <= 50 + days ? 1.01 : 1)
                        .isReadjusted());
    }

    @Test
    void anotherFirmOrAnotherUnitIsHeldBack() {
        Series flat = series(400, i -> 100);
        startsAt(
                1e-3,
                gap -> new Revision(
                                of(History.Kind.PRICE, flat),
                                of(History.Kind.PRICE, series(400, i -> 100 * Math.pow(1 + gap, i))))
                        .objection()
                        .isPresent());
        startsAt(2, factor -> times(History.Kind.RATE, i -> factor).objection().isPresent());
        startsAt(
                200,
                factor -> times(History.Kind.AMOUNT, i -> factor).objection().isPresent());
        holdsUpTo(
                10,
                lost -> times(History.Kind.PRICE, i -> i < lost ? Double.NaN : 0.9)
                        .objection()
                        .isEmpty());
    }

    @Test
    void anAcceptedValueLosesItsAcceptanceWhenItIsCorrectedByFivePercent() {
        History accepted =
                of(History.Kind.RATE, CACHED).with(Field.VOUCHED, CACHED.mapIndexed(i -> i == 399 ? 1 : Double.NaN));
        startsAt(
                0.05,
                change -> new Revision(
                                accepted,
                                times(History.Kind.RATE, i -> i == 399 ? 1 + change : 1)
                                        .arrived())
                        .result()
                        .get(Field.VOUCHED)
                        .isEmpty());
    }

    @Test
    void aSourcesRoundingIsNoRevisionOfThePast() {
        startsAt(
                1e-4,
                change -> Changes.first(
                                of(History.Kind.RATE, CACHED),
                                times(History.Kind.RATE, i -> i == 9 ? 1 + change : 1)
                                        .arrived())
                        .isPresent());
    }
}
