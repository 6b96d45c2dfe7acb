package wacc.app;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.app.workspace.Assets;
import wacc.app.workspace.Workspace;
import wacc.beta.Recipe;
import wacc.beta.ReturnKind;
import wacc.calendar.Frequency;
import wacc.capital.Betas;
import wacc.diagnostic.Code;
import wacc.diagnostic.Place;
import wacc.files.Cell;
import wacc.files.DecimalMark;
import wacc.files.InputException;
import wacc.files.Numbers;
import wacc.market.Feed;
import wacc.market.MarketData;
import wacc.market.Recomputing;
import wacc.market.UserFiles;
import wacc.options.BetaOptions;
import wacc.options.Choice;
import wacc.publication.PrintedBeta;
import wacc.report.Matches;
import wacc.series.Quotation;
import wacc.series.Unavailable;
import wacc.study.write.Markets;
import wacc.text.Phrase;
import wacc.text.Printed;

/**
 * Looks for the choices that give somebody else's betas. Internal.
 *
 * @param target a beta, or a table of them by firm and date
 *
 */
public record MatchBetas(Estimation estimation, String market, String target) implements Job<Matches> {
    private static final List<Double> YEARS = List.of(2.0, 1.0, 3.0, 5.0);

    @Override
    public Matches perform(Workspace workspace) {
        // It refuses a frequency or a window that cannot be.
        if (Estimation.settled(workspace, BetaOptions.methods(estimation.choices())).stream()
                .anyMatch(method -> method.frequency() == Frequency.FOUR_WEEKLY)) {
            throw new InputException("match.frequency");
        }
        if (estimation.choices().get(BetaOptions.ADJUST) == Betas.Adjustment.VASICEK) {
            throw new InputException("match.adjustment");
        }
        List<String> assets = UserFiles.expand(estimation.assets());
        Assets inputs = estimation.open(workspace, assets, Optional.of(market));
        Feed index = estimation.index(inputs, market);
        Map<String, Feed> stocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String asset : assets) {
            Assets.Given given = inputs.prices(asset);
            inputs.describe(given, false);
            given.feeds().forEach(feed -> stocks.put(feed.id(), feed));
        }
        List<PrintedBeta> all = cells(workspace, stocks.keySet());
        List<Against> bases = bases(workspace, inputs, assets, stocks, index);
        Against given = bases.get(0);
        List<Recipe> recipes =
                recipes(given.stocks.values().stream().allMatch(Recomputing::hasPlainCloses), all.size() > 1);
        Map<PrintedBeta, Phrase> lacks = new LinkedHashMap<>();
        for (PrintedBeta cell : all) {
            try {
                given.beta(recipes.get(0), cell);
            } catch (Unavailable e) {
                lacks.put(cell, Phrase.of("text.labelled", cell.name() + " " + cell.date(), e.reason()));
            }
        }
        List<PrintedBeta> cells =
                all.stream().filter(cell -> !lacks.containsKey(cell)).toList();
        lacks.values().stream().findFirst().ifPresent(reason -> {
            if (cells.isEmpty()) {
                throw new Unavailable(reason);
            }
            workspace.report(Code.INCOMPLETE.of("match.left-out", lacks.size(), all.size(), reason));
        });
        List<Matches.Tried> tried = new ArrayList<>(given.tried(recipes, cells));
        int lacking = recipes.size() - tried.size();
        // Two slips at once would fit anything, so another index or currency is tried with the usual timing alone.
        bases.stream()
                .skip(1)
                .forEach(other -> tried.addAll(other.tried(
                        recipes.stream()
                                .filter(recipe -> recipe.timing().equals(Recipe.Timing.ALIGNED))
                                .toList(),
                        cells)));
        return new Matches(
                cells.stream().map(PrintedBeta::beta).toList(),
                tried,
                tried.size() + lacking,
                recipes.stream().anyMatch(recipe -> !recipe.dividends()));
    }

    /** The stocks, by symbol, on one choice of index and currency. */
    private record Against(Matches.Basis basis, Map<String, Recomputing> stocks) {
        double beta(Recipe recipe, PrintedBeta cell) {
            return Objects.requireNonNull(stocks.get(cell.name())).beta(recipe, cell.date());
        }

        List<Matches.Tried> tried(List<Recipe> recipes, List<PrintedBeta> cells) {
            return recipes.parallelStream()
                    .flatMap(recipe -> {
                        try {
                            return Stream.of(new Matches.Tried(
                                    recipe,
                                    basis,
                                    cells.stream()
                                            .map(cell -> beta(recipe, cell))
                                            .toList()));
                        } catch (Unavailable e) {
                            // A fit to some of the betas cannot be ranked with fits to all.
                            return Stream.<Matches.Tried>empty();
                        }
                    })
                    .toList();
        }
    }

    /**
     * The index as given and as quoted; then each stock's own market's index and that of the United States; and each of
     * those in the index's currency, the stock's and the dollar. What cannot be fetched gives no way.
     */
    private List<Against> bases(
            Workspace workspace, Assets inputs, List<String> assets, Map<String, Feed> stocks, Feed given) {
        Markets markets = new Markets(workspace.config());
        boolean symbols = Assets.symbols(assets.stream()).count() == assets.size();
        List<UnaryOperator<String>> others = !symbols
                ? List.of()
                : List.of(
                        symbol ->
                                markets.find(symbol).map(Markets.Market::index).orElse(market),
                        any -> markets.find("").orElseThrow().index());
        inputs.fetchMore(
                others.stream()
                        .flatMap(index -> stocks.keySet().stream().map(index))
                        .filter(id -> !id.equals(market)),
                false);
        Function<Feed, String> quoted = feed -> feed.sources()
                .map(source -> Quotation.of(source.currency()).currency())
                .findFirst()
                .orElse("");
        MarketData fetched = inputs.market();
        List<Function<String, Feed>> indices = Stream.<Function<String, Feed>>concat(
                        Stream.of(any -> given),
                        others.stream().map(index -> index.andThen(id -> id.equals(market) ? given : fetched.feed(id))))
                .toList();
        List<BinaryOperator<String>> currencies =
                List.of((own, index) -> "", (own, index) -> index, (own, index) -> own, (own, index) -> "USD");
        record Pick(Feed index, String currency) {}
        Map<List<String>, Map.Entry<Integer, Map<String, Pick>>> distinct = new LinkedHashMap<>();
        List<String> rates = new ArrayList<>();
        for (Function<String, Feed> index : indices) {
            for (BinaryOperator<String> currency : currencies) {
                Map<String, Pick> picks = new LinkedHashMap<>();
                stocks.forEach((symbol, stock) -> {
                    List<String> both = List.of(quoted.apply(stock), quoted.apply(index.apply(symbol)));
                    String target = both.contains("") ? "" : currency.apply(both.get(0), both.get(1));
                    List<String> needed = target.isEmpty()
                            ? List.of()
                            : MarketData.exchangeRates(both.stream(), target).toList();
                    rates.addAll(needed);
                    picks.put(symbol, new Pick(index.apply(symbol), needed.isEmpty() ? "" : target));
                });
                distinct.putIfAbsent(
                        picks.values().stream()
                                .map(pick -> pick.index.id() + " " + pick.currency)
                                .toList(),
                        Map.entry(
                                Integer.signum(indices.indexOf(index)) + Integer.signum(currencies.indexOf(currency)),
                                picks));
            }
        }
        inputs.fetchMore(rates.stream(), false);
        MarketData withRates = inputs.market();
        return distinct.values().stream()
                .map(choice -> {
                    Map<String, Recomputing> paired = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
                    choice.getValue()
                            .forEach((symbol, pick) -> paired.put(
                                    symbol,
                                    new Recomputing(
                                            withRates,
                                            Objects.requireNonNull(stocks.get(symbol)),
                                            pick.index,
                                            Optional.of(pick.currency).filter(code -> !code.isEmpty()))));
                    Function<Function<Pick, String>, String> listed = part -> choice.getValue().values().stream()
                            .map(part)
                            .filter(text -> !text.isEmpty())
                            .distinct()
                            .collect(Collectors.joining(" "));
                    return new Against(
                            new Matches.Basis(
                                    listed.apply(pick -> pick.index.id()),
                                    listed.apply(Pick::currency),
                                    choice.getKey()),
                            paired);
                })
                .toList();
    }

    /** The most usual first. A choice that the user gave is not searched. Among the weekdays, one always fits a lone number by chance. */
    private List<Recipe> recipes(boolean plainCloses, boolean everyWeekday) {

        List<Recipe> recipes = new ArrayList<>();
        for (Frequency frequency :
                tried(BetaOptions.FREQUENCY, List.of(Frequency.WEEKLY, Frequency.DAILY, Frequency.MONTHLY))) {
            for (double years : tried(BetaOptions.YEARS, YEARS)) {
                for (ReturnKind kind : tried(BetaOptions.RETURNS, List.of(ReturnKind.values()))) {
                    for (boolean dividends : plainCloses ? List.of(true, false) : List.of(true)) {
                        for (Betas.Adjustment adjustment :
                                tried(BetaOptions.ADJUST, List.of(Betas.Adjustment.NONE, Betas.Adjustment.BLUME))) {
                            Recipe.Timing.all(frequency).stream()
                                    .filter(timing -> everyWeekday
                                            || (timing.stock() == DayOfWeek.FRIDAY
                                                    && timing.index() == DayOfWeek.FRIDAY))
                                    .forEach(timing -> recipes.add(new Recipe(
                                            frequency,
                                            years,
                                            kind,
                                            dividends,
                                            timing,
                                            adjustment == Betas.Adjustment.BLUME,
                                            false,
                                            0)));
                        }
                    }
                }
            }
        }
        return recipes;
    }

    private <T> List<T> tried(Choice<T> option, List<T> all) {
        return estimation.choices().allOr(option, all);
    }

    private List<PrintedBeta> cells(Workspace workspace, Set<String> symbols) {
        Optional<Path> file = UserFiles.file(target).filter(any -> !target.matches("[-+]?[\\d.,]+"));
        Optional<LocalDate> end = estimation.dates().end();
        if (file.isEmpty()) {
            Printed beta = Numbers.read(Cell.of(target), DecimalMark.POINT)
                    .filter(number -> !number.percent() && !target.contains(","))
                    .orElseThrow(() -> new InputException("match.target", InputException.quote(target)));
            if (symbols.size() > 1 || end.isEmpty()) {
                throw new InputException(end.isEmpty() ? Phrase.of("match.needs-end") : Phrase.of("match.one-asset"));
            }
            return List.of(new PrintedBeta(symbols.iterator().next(), end.get(), beta));
        }
        List<PrintedBeta> all = PrintedBeta.read(file.get()).stream()
                .map(cell -> cell.name().isEmpty() && symbols.size() == 1
                        ? new PrintedBeta(symbols.iterator().next(), cell.date(), cell.beta())
                        : cell)
                .toList();
        List<String> others = all.stream()
                .map(PrintedBeta::name)
                .filter(name -> !symbols.contains(name))
                .distinct()
                .toList();
        List<PrintedBeta> cells = all.stream()
                .filter(cell -> symbols.contains(cell.name())
                        && end.filter(cell.date()::isAfter).isEmpty())
                .toList();
        if (!others.isEmpty() && !cells.isEmpty()) {
            workspace.note("match.other-assets", String.join(", ", others));
        }
        if (cells.isEmpty()) {
            throw new InputException(
                    Place.of(target),
                    "match.no-beta",
                    String.join(", ", symbols),
                    end.map(date -> Phrase.of("match.by-date", date)).orElse(Phrase.NONE));
        }
        return cells;
    }
}
