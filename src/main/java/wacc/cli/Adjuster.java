package wacc.cli;

import java.util.List;
import java.util.Optional;
import wacc.beta.Estimate;
import wacc.capital.Betas;
import wacc.capital.Figure;
import wacc.capital.Operation;

/** Adjusts and unlevers the betas of the {@code beta} command. */
record Adjuster(
        Betas.Adjustment adjustment,
        Figure blumeWeight,
        Optional<Figure> priorMean,
        Optional<Figure> priorVariance,
        Optional<Figure> debtToEquity,
        Optional<Figure> tax) {
    /** Whether one asset's adjusted beta depends on the others'. */
    boolean needsPeers() {
        return adjustment == Betas.Adjustment.VASICEK && (priorMean.isEmpty() || priorVariance.isEmpty());
    }

    /** This adjustment with what its prior lacks taken from the betas of one date, if there are two or more. */
    Adjuster among(List<Estimate> peers) {
        if (peers.size() < 2) {
            return this;
        }
        List<Figure> betas =
                peers.stream().map(peer -> Figure.constant(peer.beta())).toList();
        Figure mean = Figure.of(Operation.MEAN, betas);
        return new Adjuster(
                adjustment,
                blumeWeight,
                priorMean.or(() -> Optional.of(mean)),
                priorVariance.or(() -> Optional.of(Betas.sampleVariance(betas, mean))),
                debtToEquity,
                tax);
    }

    Optional<Figure> adjust(Estimate estimate) {
        Figure beta = Figure.constant(estimate.beta());
        return switch (adjustment) {
            case NONE -> Optional.of(beta);
            case BLUME -> Optional.of(Betas.blume(beta, blumeWeight));
            case VASICEK ->
                needsPeers()
                        ? Optional.empty()
                        : estimate.fit()
                                .map(fit -> Betas.vasicek(
                                        beta,
                                        Figure.constant(fit.standardError()),
                                        priorMean.orElseThrow(),
                                        priorVariance.orElseThrow()));
        };
    }

    boolean unlevers() {
        return tax.isPresent();
    }

    Figure unlever(Figure beta) {
        return Betas.unlever(beta, debtToEquity.orElseThrow(), tax.orElseThrow(), Optional.empty());
    }
}
