package wacc.market;

import java.util.List;
import wacc.diagnostic.Diagnostic;

/** What is worked out for each of many assets. */
public interface Analysis<R> {
    /** One asset's results, with their diagnostics and the sources that gave them. */
    record Found<R>(List<R> results, List<Diagnostic> diagnostics, List<Checked> sources) {}

    /** Throws {@link Unavailable} if the asset has no result. Any thread may call. */
    Found<R> of(Feed asset);
}
