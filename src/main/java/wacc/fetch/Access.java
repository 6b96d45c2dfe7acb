package wacc.fetch;

import java.time.Clock;
import java.util.Map;
import java.util.function.Supplier;
import okhttp3.HttpUrl;
import wacc.fetch.http.Endpoint;
import wacc.fetch.http.Http;
import wacc.fetch.http.Reply;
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
    /** The source's address, to which a path and a query can be added. */
    HttpUrl.Builder address() {
        return endpoint.url().newBuilder();
    }

    Reply get(HttpUrl url) {
        return client.get().get(endpoint, url);
    }

    Reply get(HttpUrl url, Map<String, String> headers) {
        return client.get().get(endpoint, url, headers);
    }

    /** As {@link Http#getOnce}. */
    Reply getOnce(HttpUrl url, Map<String, String> headers) {
        return client.get().getOnce(endpoint, url, headers);
    }

    Filed filed() {
        return Filed.in(new SeriesId(prefix, "")).orElseThrow();
    }
}
