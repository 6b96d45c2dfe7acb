package wacc.audit;

import java.util.List;
import wacc.publication.Check;
import wacc.publication.Verdict;
import wacc.study.Study;

/** What the checks of one publication found. */
public record Audit(Study study, List<Finding> findings, List<ErratumStatus> errata, List<Comparison> comparisons) {
    public long count(Check check, Verdict verdict) {
        return findings.stream()
                .filter(finding -> finding.check() == check && finding.verdict() == verdict)
                .count();
    }

    /** The market checks that could not be made, but for those whose data the errata say was never at hand. */
    public List<Finding> lacking() {
        return findings.stream()
                .filter(finding -> finding.check() == Check.MARKET && finding.verdict() == Verdict.UNCHECKED)
                .filter(finding -> errata.stream()
                        .flatMap(status -> status.erratum().covers().stream())
                        .noneMatch(cover -> cover.unknown() && finding.isNamedBy(cover)))
                .toList();
    }

    public List<Finding> discrepancies() {
        return with(Verdict.DISCREPANCY);
    }

    public List<Finding> with(Verdict verdict) {
        return findings.stream().filter(finding -> finding.verdict() == verdict).toList();
    }
}
