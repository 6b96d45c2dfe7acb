package wacc.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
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
import wacc.market.Recomputing;
import wacc.market.UserFiles;
import wacc.options.BetaOptions;
import wacc.options.Choice;
import wacc.publication.PrintedBeta;
import wacc.report.Matches;
import wacc.series.Unavailable;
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
        estimation.method(workspace, Frequency.WEEKLY);
        if (estimation.choices().get(BetaOptions.ADJUST) == Betas.Adjustment.VASICEK) {
            throw new InputException("match.adjustment");
        }
        List<String> assets = UserFiles.expand(estimation.assets());
        Assets inputs = estimation.open(workspace, assets, Optional.of(market));
        Feed index = estimation.index(inputs, market);
        Map<String, Recomputing> stocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String asset : assets) {
            Assets.Given given = inputs.prices(asset);
            inputs.describe(given, false);
            given.feeds().forEach(feed -> stocks.put(feed.id(), new Recomputing(feed, index)));
        }
        Function<PrintedBeta, Recomputing> stock = cell -> Objects.requireNonNull(stocks.get(cell.name()));
        List<Recipe> recipes = recipes(stocks.values().stream().allMatch(Recomputing::hasPlainCloses));
        Map<PrintedBeta, Phrase> lacks = new LinkedHashMap<>();
        List<PrintedBeta> all = cells(workspace, stocks.keySet());
        for (PrintedBeta cell : all) {
            try {
                stock.apply(cell).beta(recipes.get(0), cell.date());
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
        return new Matches(
                cells.stream().map(PrintedBeta::beta).toList(),
                recipes.parallelStream()
                        .flatMap(recipe -> {
                            try {
                                return Stream.of(new Matches.Tried(
                                        recipe,
                                        cells.stream()
                                                .map(cell -> stock.apply(cell).beta(recipe, cell.date()))
                                                .toList()));
                            } catch (Unavailable e) {
                                // A fit to some of the betas cannot be ranked with fits to all.
                                return Stream.<Matches.Tried>empty();
                            }
                        })
                        .toList(),
                recipes.size(),
                recipes.stream().anyMatch(recipe -> !recipe.dividends()));
    }

    /** The most usual first. A choice that the user gave is not searched. */
    private List<Recipe> recipes(boolean plainCloses) {

        List<Recipe> recipes = new ArrayList<>();
        for (Frequency frequency :
                tried(BetaOptions.FREQUENCY, List.of(Frequency.WEEKLY, Frequency.DAILY, Frequency.MONTHLY))) {
            for (double years : tried(BetaOptions.YEARS, YEARS)) {
                for (ReturnKind kind : tried(BetaOptions.RETURNS, List.of(ReturnKind.values()))) {
                    for (boolean dividends : plainCloses ? List.of(true, false) : List.of(true)) {
                        for (Betas.Adjustment adjustment :
                                tried(BetaOptions.ADJUST, List.of(Betas.Adjustment.NONE, Betas.Adjustment.BLUME))) {
                            Recipe.Timing.all(frequency)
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
        return estimation.choices().given(option).map(List::of).orElse(all);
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
