package wacc.report;

import java.util.List;
import wacc.capital.Term;
import wacc.market.MarketData;
import wacc.study.Case;
import wacc.study.Computation;
import wacc.study.Headlines;
import wacc.study.Model;
import wacc.study.Results;
import wacc.study.Study;
import wacc.text.Phrase;

/** A what-if's latest results beside those of the study as it stands. */
public final class WhatIfComparison {
    private WhatIfComparison() {}

    public static List<Phrase> lines(Results changed, Study unchanged, MarketData market) {
        Computation computation = new Computation(unchanged, market);
        Term form = changed.study().headline();
        return changed.latest().stream()
                .flatMap(row -> {
                    double now = row.known(form).value();
                    List<Case> same =
                            unchanged
                                    .model(
                                            row.identity().scenario(),
                                            row.identity().sector())
                                    .map(Model::identity)
                                    .stream()
                                    .toList();
                    return computation.on(same, row.date()).rows().stream()
                            .flatMap(own -> own.find(form).stream())
                            .map(was -> Phrase.of(
                                    "what-if.beside",
                                    form.label(),
                                    Headlines.name(row.identity(), changed.study())
                                            .aside(),
                                    row.date(),
                                    form.show(now),
                                    form.show(was.value()),
                                    (form.quantity().isPercent() ? Phrase.points(now - was.value()) : Phrase.NONE)
                                            .aside()));
                })
                .toList();
    }
}
