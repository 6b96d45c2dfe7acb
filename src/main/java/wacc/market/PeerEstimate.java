package wacc.market;

import java.util.List;
import java.util.Optional;
import wacc.beta.Estimate;
import wacc.beta.Returns;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.diagnostic.Diagnostic;
import wacc.text.Phrase;

/**
 * A peer's beta from prices.
 * @param pairing what gave the beta, and can give it on other dates; empty where that is not kept
 * @param plainSlope whether the beta is the OLS slope of these returns
 * @param procedure the part of {@code source} that says how it was estimated, without the two series' names
 * @param notes for a reader: the second sources, the repairs, the doubts, and signs that the beta is biased
 * @param diagnostics what counts for any valuation that uses this beta
 */
public record PeerEstimate(
        Estimate estimate,
        Returns returns,
        Optional<Pairing> pairing,
        boolean plainSlope,
        Phrase source,
        Phrase procedure,
        List<Phrase> notes,
        List<Diagnostic> diagnostics,
        List<Checked> sources) {
    // Copies are smaller, and all empty ones are one.
    public PeerEstimate {
        notes = List.copyOf(notes);
        diagnostics = List.copyOf(diagnostics);
        sources = List.copyOf(sources);
    }

    /** For a beta that rests on more than these returns, which then cannot show its sampling error. */
    public PeerEstimate withoutBand() {
        return new PeerEstimate(estimate, returns, pairing, false, source, procedure, notes, diagnostics, sources);
    }

    public Figure beta() {
        return Figure.input(estimate.beta(), Provenance.estimated(source));
    }

    /** The beta's standard error as an input. Only a single regression has one. */
    public Figure standardError() {
        return Figure.input(estimate().fit().orElseThrow().standardError(), Provenance.estimated(source()));
    }
}
