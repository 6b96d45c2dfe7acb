package wacc.market;

import java.util.List;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.diagnostic.Code;
import wacc.series.Coverage;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A currency and a scale, such as billions of dollars.
 *
 * @param currency empty where a study leaves it unsaid
 */
public record Money(String currency, double scale) {
    public static final Money UNSTATED = new Money("", 1);
    public static final Money MILLIONS_OF_DOLLARS = new Money("USD", 1e6);

    /** Each is a thousand of the one before. */
    public enum Unit {
        UNITS,
        THOUSANDS,
        MILLIONS,
        BILLIONS
    }

    private static final List<Unit> UNITS = List.of(Unit.values());

    public static Money of(String currency, Unit unit) {
        return new Money(currency, Math.pow(1000, UNITS.indexOf(unit)));
    }

    /** Empty where the study does not say. */
    public Phrase phrase() {
        int power = (int) Math.round(Math.log10(scale) / 3);
        return !isStated()
                ? Phrase.NONE
                : Phrase.of("money.in", Phrase.naming("money-unit", UNITS.get(power)), currency);
    }

    public boolean isStated() {
        return !currency.isEmpty();
    }

    /** What one unit of this money is in another, at the valuation date's rate. */
    Figure rate(MarketDay day, Money other) {
        Quotation quotation = Quotation.of(currency);
        double rescale = scale / other.scale / quotation.unitsPerMajor();
        return quotation
                .rateInto(other.currency)
                .map(id -> day.read(id, source -> {
                    Series rates = source.prices().levels();
                    int index = Coverage.latest(id, rates, source.history().frequency(), day.date());
                    day.noteHeld(source.findings(), source.history().frequency(), day.date());
                    if (day.market().once(List.of("coarse", source), () -> Quotation.isCoarse(rates))) {
                        day.add(Code.IMPLAUSIBLE.of("money.coarse", id).about(id));
                    }
                    day.noteFindings(source.findings(), new Window(rates.date(index), day.date()));
                    return Figure.input(
                            rates.value(index) * rescale,
                            Provenance.estimated(Phrase.of(
                                    "money.rate", id, Words.fixed(rates.value(index), 6), rates.date(index))));
                }))
                .orElse(Figure.constant(rescale));
    }

    public Figure convert(MarketDay day, Figure amount, Money other) {
        if (equals(other)) {
            return amount;
        }
        Figure rate = rate(day, other);
        Provenance own = amount.provenance().orElseThrow();
        Phrase source = own.source()
                .and(rate.provenance().map(Provenance::source).orElse(Phrase.NONE))
                .and(Phrase.of("money.shown", other.phrase()));
        return Figure.input(
                amount.value() * rate.value(),
                new Provenance(own.origin(), source, own.brief(), own.rounding() * rate.value(), own.ageMonths()));
    }
}
