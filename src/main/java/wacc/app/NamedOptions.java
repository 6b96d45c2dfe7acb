package wacc.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.beta.ReturnKind;
import wacc.calendar.Frequency;
import wacc.capital.Betas;
import wacc.checks.Rulings;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.dated.ReadOptions;
import wacc.market.AdjustedBeta;
import wacc.market.BetaDates;
import wacc.series.Unit;
import wacc.text.Printed;

/** The options of {@link Wacc#beta(String, String, Map)}, which are named and spelt as the command's flags. */
final class NamedOptions {
    private final Map<String, String> given;
    private final List<String> known = new ArrayList<>();

    private NamedOptions(Map<String, String> given) {
        this.given = given;
    }

    static EstimateBetas job(
            String asset, String market, Map<String, String> given, Consumer<List<AdjustedBeta>> results) {
        NamedOptions options = new NamedOptions(given);
        EstimateBetas job = new EstimateBetas(
                options.estimation(asset),
                market,
                options.text("market-column"),
                options.adjusting(),
                false,
                Optional.empty(),
                found -> () -> results.accept(found));
        given.keySet().stream()
                .filter(name -> !options.known.contains(name))
                .sorted()
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            "flag.unknown", InputException.quote(name), Nearest.hint(name, options.known));
                });
        return job;
    }

    private Estimation estimation(String asset) {
        Estimation.Choices usual = Estimation.Choices.USUAL;
        return new Estimation(
                List.of(asset),
                new Estimation.Choices(
                        word("frequency", Frequency.class),
                        number("years").map(Printed::value).orElse(usual.years()),
                        word("returns", ReturnKind.class).orElse(usual.returns()),
                        word("estimator", Estimator.class).orElse(usual.estimator()),
                        word("errors", BetaMethod.Errors.class).orElse(usual.errors())),
                new BetaDates(read("end", Spellings::date), Optional.empty(), Optional.empty()),
                text("risk-free"),
                new Estimation.Currencies(text("currency"), text("asset-currency"), text("market-currency")),
                new Rulings(
                        list("keep", Spellings::ruled),
                        list("drop", Spellings::ruled),
                        list("exclude", Spellings::span),
                        !read("no-repairs", Spellings::truth).orElse(false)),
                new ReadOptions(
                        read("date-format", Spellings::dateOrder),
                        read("decimal", Spellings::decimalMark),
                        text("column"),
                        text("sheet"),
                        word("unit", Unit.class)));
    }

    private EstimateBetas.Adjusting adjusting() {
        return new EstimateBetas.Adjusting(
                word("adjust", Betas.Adjustment.class).orElse(EstimateBetas.Adjusting.USUAL),
                number("blume-weight"),
                number("prior-mean"),
                number("prior-variance"),
                number("debt-to-equity"),
                number("tax"));
    }

    private Optional<String> text(String name) {
        return read(name, text -> text);
    }

    /** A flag that may be repeated takes its values with commas between. */
    private <T> List<T> list(String name, Function<String, T> spelling) {
        return read(name, text -> Stream.of(text.split(",", -1)).map(spelling).toList())
                .orElse(List.of());
    }

    private Optional<Printed> number(String name) {
        return read(name, Spellings::number);
    }

    private <E extends Enum<E>> Optional<E> word(String name, Class<E> type) {
        return read(name, text -> Spellings.word(type, text));
    }

    private <T> Optional<T> read(String name, Function<String, T> spelling) {
        known.add(name);
        try {
            return Optional.ofNullable(given.get(name)).map(spelling);
        } catch (InputException e) {
            throw new InputException("text.labelled", name, e.reason());
        }
    }
}
