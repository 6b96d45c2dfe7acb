package wacc.market;

import java.util.List;
import wacc.beta.Doubt;
import wacc.beta.Estimate;
import wacc.beta.Returns;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.checks.Remark;
import wacc.text.Phrase;

/**
 * A peer's beta from prices.
 *
 * @param plainSlope whether the beta is the OLS slope of these returns
 * @param notes the repairs, the doubts, and signs that the beta is biased
 */
public record PeerEstimate(
        Estimate estimate,
        Returns returns,
        boolean plainSlope,
        Phrase source,
        List<Phrase> notes,
        List<Phrase> repairs,
        List<Doubt> doubts,
        List<Remark> held,
        List<Checked> sources) {
    // Copies are smaller, and all empty ones are one.
    public PeerEstimate {
        notes = List.copyOf(notes);
        repairs = List.copyOf(repairs);
        doubts = List.copyOf(doubts);
        held = List.copyOf(held);
        sources = List.copyOf(sources);
    }

    /** For a beta that rests on more than these returns, which then cannot show its sampling error. */
    public PeerEstimate withoutBand(Estimate whole, Phrase account, List<Phrase> allNotes) {
        return new PeerEstimate(whole, returns, false, account, allNotes, repairs, doubts, held, sources);
    }

    public Figure beta() {
        return Figure.input(estimate.beta(), Provenance.estimated(source));
    }
}
