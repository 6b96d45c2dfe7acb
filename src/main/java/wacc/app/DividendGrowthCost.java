package wacc.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.app.workspace.Assets;
import wacc.app.workspace.Workspace;
import wacc.capital.CostOfCapital;
import wacc.capital.Figure;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.checks.Findings;
import wacc.checks.Rulings;
import wacc.diagnostic.Code;
import wacc.files.InputException;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.SeriesFiles;
import wacc.market.Checked;
import wacc.market.Dividends;
import wacc.market.UserFiles;
import wacc.options.Spellings;
import wacc.series.Unavailable;
import wacc.study.Terms;
import wacc.text.Phrase;
import wacc.text.Printed;

/**
 * The cost of equity by dividend growth. A figure that is not given is measured for each asset. Internal.
 *
 * @param years those over which growth is measured
 */
public record DividendGrowthCost(
        List<String> assets,
        Optional<Printed> dividend,
        Optional<Printed> price,
        boolean monthMean,
        Optional<Printed> growth,
        int years,
        Optional<Integer> stageYears,
        Optional<Printed> terminalGrowth,
        Optional<LocalDate> end,
        ReadOptions reading)
        implements Job<List<DividendGrowthCost.Firm>> {
    /**
     * One asset.
     *
     * @param figures the dividend, price, growth and cost of equity; none where {@code note} says why
     */
    public record Firm(String symbol, Optional<LocalDate> date, Map<Term, Figure> figures, Phrase note) {
        public Optional<Double> figure(Term term) {
            return Optional.ofNullable(figures.get(term)).map(Figure::value);
        }
    }

    @Override
    public List<Firm> perform(Workspace workspace) {
        List<Optional<Figure>> given = List.of(
                Spellings.figure("--dividend", dividend, Terms.DIVIDEND),
                Spellings.figure("--price", price, Terms.PRICE),
                Spellings.figure("--growth", growth, Terms.GROWTH));
        if (years < 1 || years > 50) {
            throw new InputException("dividends.years");
        }
        if (stageYears.isPresent() != terminalGrowth.isPresent()) {
            throw new InputException("dividends.both-stages", "--stage-years", "--terminal-growth");
        }
        if (stageYears
                .filter(count -> count < 1 || count > CostOfCapital.LONGEST_STAGE)
                .isPresent()) {
            throw new InputException("key.not-whole", "--stage-years", 1, CostOfCapital.LONGEST_STAGE);
        }
        Optional<Dividends.Stages> stages = Spellings.figure("--terminal-growth", terminalGrowth, Terms.TERMINAL_GROWTH)
                .map(terminal -> new Dividends.Stages(Figure.constant(stageYears.orElseThrow()), terminal));
        if (assets.isEmpty()) {
            if (given.stream().anyMatch(Optional::isEmpty)) {
                throw new InputException("dividends.what-to-give");
            }
            return List.of(firm(
                    "",
                    Optional.empty(),
                    given.stream().map(Optional::orElseThrow).toList(),
                    stages));
        }
        Assets inputs = new Assets(workspace, reading, Rulings.NONE, end);
        List<String> arguments = UserFiles.expand(assets);
        inputs.fetch(arguments.stream());
        List<Firm> firms = new ArrayList<>();

        for (String argument : arguments) {
            try {
                firms.add(measure(
                        workspace,
                        inputs.current(inputs.single(inputs.prices(argument), Phrase.of("asset.choose-column"))),
                        given,
                        stages));
                workspace.gotResult();
            } catch (InputException e) {
                inputs.fail(argument, e);
            } catch (Unavailable e) {
                workspace.report(Code.NO_RESULT.silently());
                firms.add(new Firm(
                        UserFiles.file(argument).map(SeriesFiles::nameOf).orElse(argument), end, Map.of(), e.reason()));
            }
        }

        return firms;
    }

    private Firm measure(
            Workspace workspace, Checked stock, List<Optional<Figure>> given, Optional<Dividends.Stages> stages) {
        LocalDate date = end.orElse(stock.history().values().last());
        Dividends measured = new Dividends(stock);
        Stream.of(
                        Findings.repairs(measured.findings(), Dividends.monthTo(date)),
                        Findings.held(measured.findings(), date),
                        Findings.doubts(measured.findings(), Dividends.monthTo(date)))
                .flatMap(List::stream)
                .forEach(workspace::report);
        return firm(
                stock.id(),
                Optional.of(date),
                List.of(
                        given.get(0).orElseGet(() -> measured.paid(date)),
                        given.get(1).orElseGet(() -> measured.price(date, monthMean)),
                        given.get(2).orElseGet(() -> measured.growth(date, years))),
                stages);
    }

    private static Firm firm(
            String symbol, Optional<LocalDate> date, List<Figure> inputs, Optional<Dividends.Stages> stages) {
        Figure cost = Dividends.costOfEquity(inputs.get(0), inputs.get(1), inputs.get(2), stages);
        return new Firm(
                symbol,
                date,
                Map.of(
                        Terms.DIVIDEND,
                        inputs.get(0),
                        Terms.PRICE,
                        inputs.get(1),
                        Terms.GROWTH,
                        inputs.get(2),
                        Terms.COST_OF_EQUITY,
                        cost),
                Dividends.doubt(stages.map(Dividends.Stages::terminalGrowth).orElse(inputs.get(2)))
                        .and(Phrase.join(
                                "; ",
                                inputs.stream()
                                        .filter(input -> input.has(Origin.ESTIMATED))
                                        .map(input ->
                                                input.provenance().orElseThrow().source())
                                        .toList())));
    }
}
