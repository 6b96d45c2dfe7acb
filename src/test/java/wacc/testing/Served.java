package wacc.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import okhttp3.FormBody;
import okhttp3.MultipartBody;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** {@code wacc serve} in this process, with a client that sends its forms as a browser would. */
public final class Served implements AutoCloseable {
    /** A reply, after any redirects. */
    public record Reply(int status, String path, okhttp3.Headers headers, String text) {
        public Document page() {
            return Jsoup.parse(text);
        }

        public String text(String selector) {
            return page().select(selector).text();
        }
    }

    public final String address;
    public final String origin;
    private final OkHttpClient client = new OkHttpClient.Builder()
            .proxy(Proxy.NO_PROXY)
            .readTimeout(Duration.ofMinutes(2))
            .build();
    private final StringWriter err = new StringWriter();
    private final CompletableFuture<Integer> exit;

    public Served(Cli cli, Object... flags) {
        StringWriter out = new StringWriter();
        exit = CompletableFuture.supplyAsync(
                () -> cli.run(
                        out,
                        err,
                        Stream.concat(Stream.of("serve", "--no-browser", "--debug"), Stream.of(flags))
                                .toArray()),
                task -> new Thread(task).start());
        until(() -> out.toString().endsWith("\n") || exit.isDone());
        assertThat(out.toString()).as(err.toString()).matches("http://127\\.0\\.0\\.1:\\d+/\\?key=[0-9a-f]{40}\n");
        address = out.toString().strip();
        origin = address.substring(0, address.indexOf("/?"));
    }

    /** Waits for something that another thread or process brings about. */
    public static void until(java.util.function.BooleanSupplier condition) {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).as("what was waited for came about").isLessThan(2400);
            java.util.concurrent.locks.LockSupport.parkNanos(25_000_000);
        }
    }

    public int port() {
        return URI.create(origin).getPort();
    }

    public String cookie() {
        return "wacc-" + port() + "=" + address.substring(address.indexOf('=') + 1);
    }

    public Request.Builder request(String path) {
        return new Request.Builder().url(origin + path).header("Cookie", cookie());
    }

    public Reply send(Request.Builder request) {
        try (Response response = client.newCall(request.build()).execute()) {
            Reply reply = new Reply(
                    response.code(),
                    response.request().url().toString().substring(origin.length()),
                    response.headers(),
                    response.body().string());
            return reply.path.startsWith("/tasks/") && reply.status == 200 ? get(reply.path) : reply;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Reply get(String path) {
        if (path.startsWith("/tasks/")) {
            java.util.concurrent.locks.LockSupport.parkNanos(200_000_000);
        }
        return send(request(path));
    }

    /** The fields are names and values in turn. */
    public Reply post(String path, String... fields) {
        FormBody.Builder form = new FormBody.Builder();
        for (int at = 0; at < fields.length; at += 2) {
            form.add(fields[at], fields[at + 1]);
        }
        return send(request(path).post(form.build()));
    }

    /** Sends a page's first form as it stands, but for some fields. The field {@code untick} names a box's value. */
    public Reply submit(Reply page, String... fields) {
        FormElement form = page.page().select("main form").forms().get(0);
        Map<String, String> changed = new LinkedHashMap<>();
        for (int at = 0; at < fields.length; at += 2) {
            changed.put(fields[at], fields[at + 1]);
        }
        form.select("input[type=checkbox]").stream()
                .filter(box -> box.val().equals(changed.get("untick")))
                .forEach(box -> box.removeAttr("checked"));
        changed.remove("untick");
        List<String> all = new ArrayList<>();
        form.formData().stream()
                .filter(field -> !changed.containsKey(field.key())
                        && form.select("button").stream()
                                .noneMatch(button -> button.attr("name").equals(field.key())))
                .forEach(field -> all.addAll(List.of(field.key(), field.value())));
        changed.forEach((name, value) -> all.addAll(List.of(name, value)));
        return post(form.attr("action"), all.toArray(String[]::new));
    }

    public Reply upload(String path, Map<String, byte[]> files) {
        MultipartBody.Builder body = new MultipartBody.Builder().setType(MultipartBody.FORM);
        files.forEach((name, bytes) -> body.addFormDataPart("files", name, RequestBody.create(bytes, null)));
        return send(request(path).post(body.build()));
    }

    /** Stops it as its home page does. No request may have met a fault in the program. */
    @Override
    public void close() {
        if (!exit.isDone()) {
            assertThat(post("/stop").text("p")).contains("stopped");
        }
        assertThat(exit.orTimeout(2, TimeUnit.MINUTES).join()).isZero();
        assertThat(err.toString()).doesNotContain("\tat ");
        client.connectionPool().evictAll();
    }
}
