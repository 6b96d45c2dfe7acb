package wacc.checks;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import wacc.calendar.Frequency;
import wacc.series.Series;
import wacc.text.Phrase;
import wacc.text.Words;

/** Checks that prices are adjusted for the splits that their source lists. */
final class Splits {
    /** A smaller split cannot be told from an ordinary day's move without more evidence. */
    private static final double PLAIN = Math.log(1.2);

    /** How far from its listed day a split is looked for. */
    private static final int DAYS_OFF = 15;

    private static final double UNUSUAL = 5;

    /** The step into a day that a listed split explains. Dividing the earlier prices by {@code ratio} takes it out. */
    record Found(LocalDate day, double ratio, Phrase account) {}

    private Splits() {}

    /** The step that a listed split has left in the prices. It is empty where they are adjusted for the split, as they should be. */
    static Optional<Found> missing(Series prices, Series volumes, Frequency frequency, LocalDate listed, double ratio) {
        int own = prices.ceiling(listed);
        if (own == 0 || ratio <= 0) {
            return Optional.empty();
        }
        Moves moves = Moves.ofPrices(prices, frequency);
        double size = Math.log(ratio);
        if (own < prices.size() && Math.abs(size) >= PLAIN && Math.abs(moves.at(own) + size) <= Math.abs(size) / 3) {
            return Optional.of(new Found(prices.date(own), ratio, Phrase.of("checks.split-applied", name(ratio))));
        }
        return IntStream.rangeClosed(
                        Math.max(1, prices.floor(listed.minusDays(DAYS_OFF))),
                        Math.min(prices.size() - 1, prices.floor(listed.plusDays(DAYS_OFF)) + 1))
                .filter(row -> {
                    double off = Math.abs(Math.abs(moves.at(row)) - Math.abs(size));
                    return off <= Math.abs(size) / 3
                            && off <= 4 * moves.usual(row)
                            && Math.abs(size) >= UNUSUAL * moves.usual(row)
                            && moves.wayBack(row) < 0
                            && moves.waysOut(row).findAny().isEmpty()
                            && ((row == own && Math.abs(size) >= PLAIN)
                                    || VolumeEvidence.on(volumes, frequency, prices.day(row), Math.exp(-moves.at(row)))
                                            != VolumeEvidence.BURST);
                })
                .boxed()
                .min(Comparator.comparingInt(row -> Math.abs(row - own)))
                .map(row -> moves.at(row) * size > 0
                        ? new Found(prices.date(row), 1 / ratio, Phrase.of("checks.split-twice", name(ratio)))
                        : new Found(
                                prices.date(row),
                                ratio,
                                row == own
                                        ? Phrase.of("checks.split-applied", name(ratio))
                                        : Phrase.of("checks.split-moved", name(ratio), listed)));
    }

    private static String name(double ratio) {
        String size = Words.significant(Math.max(ratio, 1 / ratio), 4);
        return ratio > 1 ? size + ":1" : "1:" + size;
    }

    /** Whether a ratio that splits are made at lies between two factors above one: three for two, or a whole number. */
    static boolean hasSimpleRatio(double least, double most) {
        return (least <= 1.5 && most >= 1.5) || Math.floor(most) >= Math.max(2, least);
    }

    /** The usual split that is nearest to a ratio. It is for a reader, and is never applied. */
    static String nearest(double ratio) {
        double size = Math.max(ratio, 1 / ratio);
        long old = size > 1.75 ? 1 : Math.max(2, Math.round(1 / (size - 1)));
        long fresh = old == 1 ? Math.round(size) : old + 1;
        return ratio > 1 ? fresh + ":" + old : old + ":" + fresh;
    }
}
