package wacc.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wacc.beta.Prices;
import wacc.files.InputException;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** The flags that restate prices in one currency. */
final class CurrencyOptions {
    @Option(
            names = "--currency",
            order = 30,
            paramLabel = "CODE",
            description = "Restate both series in this currency, at each day's rate.")
    private @Nullable String target;

    @Option(
            names = "--asset-currency",
            order = 31,
            paramLabel = "CODE",
            description = "The currency of an asset's file, such as GBp for pence.")
    private @Nullable String asset;

    @Option(
            names = "--market-currency",
            order = 32,
            paramLabel = "CODE",
            description = "The currency of the market's file.")
    private @Nullable String market;

    private final Map<String, Prices> rates = new ConcurrentHashMap<>();

    Optional<String> target() {
        return Optional.ofNullable(target);
    }

    /** Loads the exchange rates before the assets are worked on, since fetching is one thread's job. */
    void prepare(Workspace workspace, BetaInputs inputs, Stream<String> arguments) {
        Map.of(
                        "--currency",
                        target(),
                        "--asset-currency",
                        Optional.ofNullable(asset),
                        "--market-currency",
                        Optional.ofNullable(market))
                .forEach((flag, code) -> code.ifPresent(given -> BetaInputs.requireCurrency(flag, given)));
        if (target == null && (asset != null || market != null)) {
            workspace.warn("without --currency, prices are not restated");
        }
        target().ifPresent(code -> {
            List<String> needed = Stream.of(
                            Stream.ofNullable(asset),
                            Stream.ofNullable(market),
                            arguments
                                    .filter(argument ->
                                            FileOptions.file(argument).isEmpty())
                                    .flatMap(symbol -> workspace.find(symbol).stream())
                                    .map(stored -> stored.history().currency()))
                    .flatMap(part -> part)
                    .filter(own -> !own.isEmpty())
                    .flatMap(own -> Quotation.of(own).rateInto(code).stream())
                    .distinct()
                    .toList();
            inputs.fetch(needed.stream());
            needed.forEach(id -> workspace.find(id).ifPresent(stored -> rates.put(id, Prices.of(stored.history()))));
        });
    }

    Prices restate(History history, boolean isMarket) {
        String stated = isMarket ? market : asset;
        Prices prices =
                Prices.of(history.currency().isEmpty() && stated != null ? history.withCurrency(stated) : history);
        String code = target;
        if (code == null) {
            return prices;
        }
        if (prices.currency().isEmpty()) {
            throw new InputException("the currency of " + prices.symbol() + " is not known; give it with "
                    + (isMarket ? "--market-currency" : "--asset-currency"));
        }
        return Quotation.of(prices.currency())
                .rateInto(code)
                .map(id -> prices.restated(
                        Optional.ofNullable(rates.get(id))
                                .orElseThrow(() -> new Unavailable(Phrase.same(
                                        "the exchange rate " + id + " is not in the cache; fetch or import it"))),
                        code))
                .orElse(prices);
    }
}
