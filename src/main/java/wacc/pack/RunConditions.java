package wacc.pack;

import java.time.LocalDate;
import java.util.Optional;
import wacc.market.MarketData;
import wacc.study.Computation;
import wacc.study.Results;
import wacc.study.Study;
import wacc.text.Language;

/** What a study's results depend on beside its files and its data. */
public record RunConditions(LocalDate today, Optional<LocalDate> end, Language language) {
    public Results run(Study study, MarketData market) {
        return new Computation(study, market).run(today, end);
    }
}
