package wacc.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Factors;
import wacc.beta.Prices;
import wacc.beta.Remark;
import wacc.beta.Returns;
import wacc.beta.Sampling;
import wacc.files.InputException;
import wacc.report.Column;
import wacc.report.Column.Style;
import wacc.series.History;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** Each asset's loadings on a set of factors. */
record FactorLoadings(Factors factors, Optional<History> riskFree, BetaMethod chosen, BetaOptions options)
        implements Analysis {
    @Override
    public List<Column> columns() {
        return Stream.of(
                        Stream.of("symbol", "factor", "date").map(Column::text),
                        Stream.of("observations", "loading", "standard_error", "r_squared")
                                .map(name -> Column.of(name, Style.NUMBER)),
                        Stream.of("window_start", "window_end").map(Column::text))
                .flatMap(part -> part)
                .toList();
    }

    @Override
    public Phrase method() {
        return chosen.phrase()
                .and(
                        factors.riskFree().isPresent()
                                ? Phrase.of("beta.excess-of-factors")
                                : riskFree.map(rate -> Phrase.of("beta.excess-of", rate.id()))
                                        .orElse(Phrase.NONE));
    }

    @Override
    public Found of(Prices asset) {
        try {
            Returns.requireFineEnough(asset, Sampling.of(factors.frequency()));
        } catch (Unavailable e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
        List<Phrase> warnings = new ArrayList<>();
        LocalDate last = factors.lastPeriod(asset);
        List<List<Object>> rows = Analysis.onEach(
                        options.dates(asset.levels().first(), last, last),
                        options.hasStart(),
                        date -> {
                            Factors.Loadings fitted = factors.regress(asset, chosen, riskFree, date);
                            warnings.addAll(Remark.summary(asset.remarks(), fitted.window()));
                            return fitted.loadings().stream()
                                    .map(loading -> List.<Object>of(
                                            asset.symbol(),
                                            loading.factor(),
                                            date,
                                            fitted.observations(),
                                            loading.loading(),
                                            loading.fit().standardError(),
                                            loading.fit().rSquared(),
                                            fitted.window().first(),
                                            fitted.window().last()))
                                    .toList();
                        },
                        warnings)
                .stream()
                .flatMap(List::stream)
                .toList();
        return new Found(rows, warnings);
    }
}
