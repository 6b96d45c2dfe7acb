package wacc.fetch;

import java.time.Clock;
import java.util.function.Supplier;
import wacc.fetch.http.Endpoint;
import wacc.fetch.http.Http;
import wacc.series.Filed;
import wacc.series.SeriesId;

/**
 * What a source works with.
 *
 * @param prefix the one under which it is asked, of those that it serves
 * @param secret its key or contact address; empty if it needs none
 */
record Access(
        String prefix, Endpoint endpoint, Supplier<Http> client, String secret, Clock clock, SourceSettings settings) {
    Http http() {
        return client.get();
    }

    Filed filed() {
        return Filed.in(new SeriesId(prefix, "")).orElseThrow();
    }
}
