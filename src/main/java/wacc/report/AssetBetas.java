package wacc.report;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimate;
import wacc.beta.Estimator;
import wacc.beta.Returns;
import wacc.calendar.Dates;
import wacc.calendar.Window;
import wacc.capital.Betas;
import wacc.market.AdjustedBeta;
import wacc.market.Pairing;
import wacc.series.Series;
import wacc.text.Phrase;

/**
 * What is kept of one asset's betas for a table of peers by choices: the last by each method.
 *
 * @param rolling by the first method; empty where it is not drawn
 */
public record AssetBetas(String symbol, String market, Map<BetaMethod, Cell> cells, Series rolling) {
    /** A workbook has the returns of so many assets. */
    public static final int MOST_WITH_RETURNS = 40;

    /** {@code own} and {@code index} are the returns of the window, or are empty where they are not kept. */
    public record Cell(
            LocalDate date,
            Estimate estimate,
            AdjustedBeta.Steps steps,
            Optional<Double> adjusted,
            Optional<Double> unlevered,
            Series own,
            Series index) {}

    public static AssetBetas of(List<AdjustedBeta> betas) {
        return of(betas, false);
    }

    /** With the returns and a rolling series, for a page and a workbook. */
    public static AssetBetas inFull(List<AdjustedBeta> betas) {
        return of(betas, true);
    }

    private static AssetBetas of(List<AdjustedBeta> betas, boolean full) {
        Map<BetaMethod, AdjustedBeta> last = new LinkedHashMap<>();
        betas.forEach(beta -> last.put(beta.measured().method(), beta));
        Map<BetaMethod, Cell> cells = new LinkedHashMap<>();
        last.forEach((method, beta) -> {
            Returns returns = full && method.estimator() == Estimator.OLS
                    ? beta.measured().on().estimator().returns()
                    : Returns.NONE;
            Window window = beta.estimate().window();
            cells.put(
                    method,
                    new Cell(
                            beta.measured().date(),
                            beta.estimate(),
                            beta.steps(),
                            beta.adjusted(),
                            beta.unlevered(),
                            returns.asset().within(window),
                            returns.market().within(window)));
        });
        Pairing.Measured first = last.values().iterator().next().measured();
        return new AssetBetas(
                first.on().asset().id(),
                first.on().index().id(),
                cells,
                full ? first.pairing().rollingUntil(first.date()) : Series.EMPTY);
    }

    public AssetBetas withoutReturns() {
        Map<BetaMethod, Cell> bare = new LinkedHashMap<>();
        cells.forEach((method, cell) -> bare.put(
                method,
                new Cell(
                        cell.date,
                        cell.estimate,
                        cell.steps,
                        cell.adjusted,
                        cell.unlevered,
                        Series.EMPTY,
                        Series.EMPTY)));
        return new AssetBetas(symbol, market, bare, rolling);
    }

    public Optional<Cell> by(BetaMethod method) {
        return Optional.ofNullable(cells.get(method));
    }

    /** The valuation dates of several assets' betas, in words. */
    public static Phrase dates(List<AssetBetas> assets) {
        return Dates.of(assets.stream()
                        .flatMap(asset -> asset.cells.values().stream())
                        .map(Cell::date))
                .phrase();
    }

    /** A figure that each beta may have, in the order in which they are made. */
    public enum Stage {
        RAW,
        ADJUSTED,
        UNLEVERED;

        public Optional<Double> of(Cell cell) {
            return switch (this) {
                case RAW -> Optional.of(cell.estimate.beta());
                case ADJUSTED -> cell.adjusted;
                case UNLEVERED -> cell.unlevered;
            };
        }

        public Phrase title() {
            return switch (this) {
                case RAW -> Phrase.of("choices.raw");
                case ADJUSTED -> Phrase.of("choices.adjusted");
                case UNLEVERED -> Phrase.of("choices.unlevered");
            };
        }

        /** Those that some assets have, and that differ from the stage before. */
        public static List<Stage> among(List<AssetBetas> assets) {
            return Stream.of(values())
                    .filter(stage -> assets.stream()
                            .flatMap(asset -> asset.cells.values().stream())
                            .anyMatch(cell -> stage.of(cell).isPresent()
                                    && (stage != ADJUSTED
                                            || cell.steps.adjuster().adjustment() != Betas.Adjustment.NONE)))
                    .toList();
        }
    }
}
