package wacc.market;

import java.util.List;
import wacc.beta.Doubt;
import wacc.text.Phrase;

/** What is worked out for each of many assets. */
public interface Analysis<R> {
    /** One asset's results, with the warnings that go with them and the sources that gave them. */
    record Found<R>(List<R> results, List<Phrase> warnings, List<Doubt> doubts, List<Checked> sources) {}

    /** Throws {@link Unavailable} if the asset has no result. Any thread may call. */
    Found<R> of(Feed asset);
}
