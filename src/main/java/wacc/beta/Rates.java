package wacc.beta;

import java.util.ArrayList;
import java.util.List;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.series.Series;
import wacc.text.Phrase;
import wacc.text.Words;

/** A yield or spread after the data checks, with what those found. */
public record Rates(Series values, List<Remark> remarks) {
    /** A lost decimal point multiplies a rate by ten or a hundred. No real rate does that and returns a day later. */
    private static final double SPIKE = 8;
    /** Near zero, a real rate can move by any multiple. */
    private static final double SMALLEST_SPIKE = 0.1;

    public static Rates of(History history) {
        Series sent = history.values();
        List<Remark> remarks = new ArrayList<>();
        if (history.frequency().isCoarserThan(Frequency.MONTHLY) || sent.size() < 3) {
            return new Rates(sent, List.of());
        }
        Series kept = sent.mapIndexed(i -> {
            double beside = Math.max(
                    Math.abs(sent.value(i == 0 ? 1 : i - 1)),
                    Math.abs(sent.value(i == sent.size() - 1 ? i - 1 : i + 1)));
            if (Math.abs(sent.value(i)) < Math.max(SMALLEST_SPIKE, SPIKE * beside)) {
                return sent.value(i);
            }
            remarks.add(new Remark(
                    sent.date(i),
                    Phrase.of("checks.rate-spike", history.id(), sent.date(i), Words.percent(sent.value(i), 2))));
            return Double.NaN;
        });
        return new Rates(kept, List.copyOf(remarks));
    }
}
