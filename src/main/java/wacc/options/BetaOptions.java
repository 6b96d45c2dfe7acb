package wacc.options;

import static wacc.options.Choice.text;
import static wacc.options.Choice.word;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.beta.ReturnKind;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.capital.Betas;
import wacc.checks.Rulings;
import wacc.files.InputException;
import wacc.market.Conflict;
import wacc.text.Printed;

/** The choices that define a beta. Flags, the Java API and the keys of a study's {@code beta} are all made from these. */
public final class BetaOptions {
    public static final Choice<Frequency> FREQUENCY = Choice.of(
                    "frequency",
                    "daily|weekly|four-weekly|monthly",
                    text -> Spellings.word(Frequency.class, text),
                    "Of the returns (default: weekly). `beta` takes a list, with commas.")
            .withAlternatives();
    public static final Choice<Double> YEARS = Choice.of(
                    "years",
                    "N",
                    text -> Spellings.number(text).value(),
                    "The window's length (default: 2). `beta` takes a list, such as 2,5,10.")
            .orElse(2.0)
            .withAlternatives();
    public static final Choice<ReturnKind> RETURNS = word("returns", ReturnKind.class, "Default: simple.")
            .orElse(ReturnKind.SIMPLE)
            .inStudies("returns");
    public static final Choice<Estimator> ESTIMATOR = word(
                    "estimator", Estimator.class, "Default: ols. `beta` takes a list, with commas.")
            .orElse(Estimator.OLS)
            .inStudies("estimator")
            .withAlternatives();
    public static final Choice<BetaMethod.Closes> PRICES = word(
                    "prices",
                    BetaMethod.Closes.class,
                    "With close, the returns leave out dividends (default: adjusted).")
            .orElse(BetaMethod.Closes.ADJUSTED)
            .inStudies("prices");
    public static final Choice<BetaMethod.Errors> ERRORS = word(
                    "errors", BetaMethod.Errors.class, "The standard errors (default: classical).")
            .orElse(BetaMethod.Errors.CLASSICAL)
            .inStudies("errors");
    public static final Choice<String> RISK_FREE = text(
                    "risk-free", "SERIES", "Use returns in excess of an annual yield, such as fred:DGS10 or a file.")
            .inStudies("excess_over");
    public static final Choice<String> CURRENCY = text(
                    "currency",
                    "CODE|local",
                    "Restate both series in this currency, at each day's rate; or leave each in its own.")
            .inStudies("currency");
    public static final Choice<Betas.Adjustment> ADJUST = word(
                    "adjust", Betas.Adjustment.class, "Gives adjusted_beta (default: blume).")
            .orElse(Betas.Adjustment.BLUME)
            .inStudies("adjustment");
    public static final Choice<Printed> BLUME_WEIGHT = number(
                    "blume-weight", "W", "The weight on the estimate (default: 0.67).")
            .inStudies("blume_weight");
    public static final Choice<Printed> PRIOR_MEAN = number(
                    "prior-mean", "M", "Vasicek's prior (default: the mean of the assets' betas).")
            .inStudies("prior_mean");
    public static final Choice<Printed> PRIOR_VARIANCE = number(
                    "prior-variance", "V", "Its variance (default: that of the assets' betas).")
            .inStudies("prior_variance");
    public static final Choice<Printed> DEBT_TO_EQUITY =
            number("debt-to-equity", "RATIO", "Unlever the adjusted beta at this D/E. `beta` then needs --tax.");
    private static final Choice<Rulings.Ruled> KEEP = Choice.of(
                    "keep",
                    "SYMBOL:DATE",
                    Spellings::ruled,
                    "Vouch for a day or a span, so that no check repairs or doubts it.")
            .repeatable();
    private static final Choice<Rulings.Ruled> DROP = Choice.of(
                    "drop",
                    "SYMBOL:DATE",
                    Spellings::ruled,
                    "Leave out a day's price, or the return across it if the move lasts.")
            .repeatable();
    private static final Choice<Window> EXCLUDE = Choice.of(
                    "exclude",
                    "SPAN",
                    Spellings::span,
                    "Use no return that touches a span, such as 2020-03 or 2020-02-20..2020-04-30.")
            .repeatable();
    private static final Choice<Boolean> NO_REPAIRS = Choice.of(
                    "no-repairs", "", Spellings::truth, "Take the data as its source sent it.")
            .orElse(false);

    /** Those that {@code wacc beta} and {@code wacc estimate} share. */
    public static final List<Choice<?>> METHOD = List.of(
            FREQUENCY,
            YEARS,
            RETURNS,
            ESTIMATOR,
            PRICES,
            ERRORS,
            RISK_FREE,
            CURRENCY,
            ADJUST,
            BLUME_WEIGHT,
            PRIOR_MEAN,
            PRIOR_VARIANCE,
            DEBT_TO_EQUITY,
            KEEP,
            DROP,
            EXCLUDE,
            NO_REPAIRS);

    public static final Choice<Printed> TAX = number("tax", "RATE", "The tax rate for unlevering, such as 21%.");
    public static final Choice<String> MARKET_COLUMN =
            text("market-column", "NAME", "The column or symbol to read from the market's file.");
    public static final Choice<String> ASSET_CURRENCY =
            text("asset-currency", "CODE", "The currency of an asset's file, such as GBp for pence.");
    public static final Choice<String> MARKET_CURRENCY =
            text("market-currency", "CODE", "The currency of the market's file.");

    /** Those of {@code wacc beta}. */
    public static final List<Choice<?>> ALL = Stream.<List<Choice<?>>>of(
                    METHOD, List.of(TAX, MARKET_COLUMN, ASSET_CURRENCY, MARKET_CURRENCY), FileOptions.ALL)
            .flatMap(List::stream)
            .toList();

    /** The Java API takes the date among its options. */
    public static final Choice<LocalDate> END = Choice.of("end", "DATE", Spellings::date, "The valuation date.");

    /** The options that only one adjustment uses. */
    public static final List<Choice<Printed>> ADJUSTMENT_INPUTS = List.of(BLUME_WEIGHT, PRIOR_MEAN, PRIOR_VARIANCE);

    private BetaOptions() {}

    private static Choice<Printed> number(String name, String label, String help) {
        return Choice.of(name, label, Spellings::number, help);
    }

    public static Rulings rulings(Choices choices) {
        return new Rulings(choices.all(KEEP), choices.all(DROP), choices.all(EXCLUDE), !choices.get(NO_REPAIRS));
    }

    /** The one method, for a command that takes no lists. */
    public static BetaMethod method(Choices choices, Frequency usual) {
        Estimator estimator = choices.get(ESTIMATOR);
        return method(
                choices,
                estimator,
                choices.given(FREQUENCY).or(estimator::onlyFrequency).orElse(usual),
                choices.get(YEARS));
    }

    /**
     * Every combination of the estimators, frequencies and windows that were given, or else of some usual ones. In a list,
     * an estimator that has a frequency of its own is tried at that one alone.
     */
    public static List<BetaMethod> methods(
            Choices choices, List<Estimator> estimators, List<Frequency> frequencies, List<Double> years) {
        List<Estimator> chosen = choices.allOr(ESTIMATOR, estimators);
        List<Frequency> asked = choices.allOr(FREQUENCY, frequencies);
        List<BetaMethod> methods = new ArrayList<>();
        for (Estimator estimator : chosen) {
            Optional<Frequency> own = estimator.onlyFrequency();
            // An estimator that was asked for at other frequencies alone is refused later, as a conflict.
            List<Frequency> tried = own.isEmpty()
                    ? asked
                    : !choices.has(FREQUENCY)
                                    || asked.contains(own.get())
                                    || (choices.has(ESTIMATOR) && chosen.size() > 1)
                            ? List.of(own.get())
                            : choices.has(ESTIMATOR) ? asked : List.of();
            for (Frequency frequency :
                    estimator == Estimator.FREQUENCY_AVERAGE && tried.size() > 1 ? List.of(Frequency.WEEKLY) : tried) {
                choices.allOr(YEARS, years)
                        .forEach(length -> methods.add(method(choices, estimator, frequency, length)));
            }
        }
        // The first use of a record's hash code costs a run of one method 15 ms.
        return methods.size() == 1
                ? List.copyOf(methods)
                : methods.stream().distinct().toList();
    }

    /** Those of {@code wacc beta}. */
    public static List<BetaMethod> methods(Choices choices) {
        return methods(
                choices,
                List.of(Estimator.OLS),
                List.of(Frequency.WEEKLY),
                List.of(YEARS.usual().orElseThrow()));
    }

    private static BetaMethod method(Choices choices, Estimator estimator, Frequency frequency, double years) {
        if (choices.has(FREQUENCY) && frequency.isCoarserThan(Frequency.MONTHLY)) {
            throw new InputException("flag.frequency");
        }
        if (!(years <= 300 && years * frequency.perYear() >= 3)) {
            throw new InputException("flag.years");
        }
        return new BetaMethod(
                frequency,
                (int) Math.round(years * frequency.perYear()),
                choices.get(RETURNS),
                estimator,
                choices.get(ERRORS),
                choices.get(PRICES));
    }

    /** The objection to one of the {@link #ADJUSTMENT_INPUTS} beside an adjustment that has no use for it. */
    public static Optional<Conflict> unusedBy(Betas.Adjustment adjustment, Choice<Printed> input) {
        return input.equals(BLUME_WEIGHT)
                ? Conflict.UNUSED_BLUME_WEIGHT.when(adjustment != Betas.Adjustment.BLUME)
                : Conflict.UNUSED_PRIOR.when(adjustment != Betas.Adjustment.VASICEK);
    }

    /** What is wrong with the chosen adjustment, given the method. */
    public static List<Conflict> adjustmentConflicts(Choices choices, BetaMethod method) {
        Betas.Adjustment adjustment = choices.get(ADJUST);
        return Stream.concat(
                        Conflict.NO_STANDARD_ERROR
                                .when(adjustment == Betas.Adjustment.VASICEK && !method.hasStandardError())
                                .stream(),
                        ADJUSTMENT_INPUTS.stream()
                                .filter(choices::has)
                                .flatMap(input -> unusedBy(adjustment, input).stream()))
                .distinct()
                .sorted()
                .toList();
    }
}
