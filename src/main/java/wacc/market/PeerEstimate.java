package wacc.market;

import java.util.List;
import wacc.beta.Estimate;
import wacc.beta.Returns;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.diagnostic.Diagnostic;
import wacc.text.Phrase;

/**
 * A peer's beta from prices.
 *
 * @param plainSlope whether the beta is the OLS slope of these returns
 * @param procedure the part of {@code source} that says how it was estimated, without the two series' names
 * @param notes for a reader: the second sources, the repairs, the doubts, and signs that the beta is biased
 * @param diagnostics what counts for any valuation that uses this beta
 */
public record PeerEstimate(
        Estimate estimate,
        Returns returns,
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
        return new PeerEstimate(estimate, returns, false, source, procedure, notes, diagnostics, sources);
    }

    public Figure beta() {
        return Figure.input(estimate.beta(), Provenance.estimated(source));
    }
}
