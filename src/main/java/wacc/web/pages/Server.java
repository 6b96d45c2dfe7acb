package wacc.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinBindException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import wacc.app.workspace.Settings;
import wacc.diagnostic.Failure;
import wacc.files.Limits;
import wacc.report.html.HtmlPage;
import wacc.report.outline.Block;
import wacc.text.Phrase;
import wacc.web.Guard;
import wacc.web.Refusal;
import wacc.web.Site;
import wacc.web.Visit;
import wacc.workbench.Desk;
import wacc.workbench.Uploads;

/** The workbench on loopback: its addresses, and what becomes of a request that fails. */
public final class Server implements AutoCloseable {
    /** A form's fields, such as a study's text once it is encoded. */
    private static final long LARGEST_FORM = 4 * Limits.MEGABYTE;

    /** An upload, with what a browser adds around its files. */
    private static final long LARGEST_REQUEST = Uploads.MOST_BYTES + Limits.MEGABYTE;

    /** An address holds what was typed in a form. */
    private static final int LARGEST_HEADER = 1 << 16;

    private final Guard guard = new Guard();
    private final Site site;
    private final Javalin javalin;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Consumer<Throwable> faults;

    /** More requests at once than there are cores would be no quicker, and each holds a study's figures in memory. */
    private final Semaphore working =
            new Semaphore(Math.max(3, Runtime.getRuntime().availableProcessors()), true);

    /** Starts listening. A port of 0 is any that is free, and {@code faults} hears of the errors that are the program's own. */
    public Server(Settings settings, int port, Consumer<Throwable> faults) {
        this.faults = faults;
        site = new Site(new Desk(settings), settings.language());
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.http.maxRequestSize = LARGEST_FORM;
            config.jetty.multipartConfig.maxTotalRequestSize(LARGEST_REQUEST, SizeUnit.BYTES);
            config.jetty.multipartConfig.maxInMemoryFileSize((int) LARGEST_REQUEST, SizeUnit.BYTES);
            config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormContentSize((int) LARGEST_REQUEST));
            config.jetty.modifyHttpConfiguration(http -> {
                http.setRequestHeaderSize(LARGEST_HEADER);
                http.setMaxResponseHeaderSize(LARGEST_HEADER);
            });
            route(config.routes);
        });
        try {
            javalin.start(Guard.HOST, port);
        } catch (JavalinBindException e) {
            throw new Failure(Phrase.of("web.port-taken", port), e);
        }
    }

    /** With the key of this launch. */
    public String address() {
        return guard.address(javalin.port());
    }

    private void route(RoutesConfig routes) {
        routes.before(request -> {
            guard.admit(request, request.req().getLocalPort());
            if (request.req().getContentLengthLong() > LARGEST_REQUEST) {
                throw new Refusal(413, Uploads.limits());
            }
        });
        BiConsumer<String, Consumer<Visit>> get = (path, page) -> routes.get(path, request -> answer(request, page));
        BiConsumer<String, Consumer<Visit>> post = (path, page) -> routes.post(path, request -> answer(request, page));

        get.accept("/", HomePage::show);
        post.accept("/sources", HomePage::trySources);
        post.accept("/restore", HomePage::restore);
        get.accept("/ask", AskPage::show);
        post.accept("/ask", AskPage::answer);
        for (String path : List.of("new", "check")) {
            get.accept("/" + path, visit -> TypedStudyPage.show(visit, path.equals("check")));
            post.accept("/" + path, visit -> TypedStudyPage.start(visit, path.equals("check")));
        }
        post.accept("/check/pack", PackPage::receive);
        get.accept("/check/pack/{id}", PackPage::verify);
        get.accept("/data", DataPage::show);
        post.accept("/data", DataPage::receive);
        get.accept("/data/{id}", ReadingPage::show);
        post.accept("/data/{id}", ReadingPage::use);
        get.accept("/compare", ComparePage::show);
        for (String kind : List.of(Opened.SAVED, Opened.DRAFT)) {
            String study = "/" + kind + "/{id}";
            get.accept(study, Opened.sound(kind, ResultPage::show));
            get.accept(study + "/check", Opened.sound(kind, ResultPage::check));
            post.accept(study + "/fetch", Opened.sound(kind, ResultPage::fetch));
            post.accept(study + "/rule", Opened.sound(kind, ResultPage::rule));
            get.accept(study + "/inputs", Opened.any(kind, InputsPage::show));
            post.accept(study + "/inputs", Opened.any(kind, InputsActions::change));
            get.accept(study + "/text", Opened.any(kind, TextPage::show));
            post.accept(study + "/text", Opened.any(kind, TextPage::change));
            get.accept(study + "/files", Opened.sound(kind, FilesPage::show));
            get.accept(study + "/files/{file}", Opened.sound(kind, FilesPage::send));
            get.accept(study + "/save", Opened.sound(kind, ShelfPages::saveForm));
            post.accept(study + "/save", Opened.sound(kind, ShelfPages::save));
        }
        post.accept("/drafts/{id}/discard", Opened.any(Opened.DRAFT, ShelfPages::discard));
        get.accept("/studies/{id}/versions", Opened.any(Opened.SAVED, ShelfPages::versions));
        post.accept("/studies/{id}/approve", Opened.sound(Opened.SAVED, ShelfPages::approve));
        post.accept("/studies/{id}/delete", Opened.any(Opened.SAVED, ShelfPages::delete));
        post.accept("/studies/{id}/run", Opened.sound(Opened.SAVED, HomePage::run));
        get.accept("/approved/{id}/{stamp}", ShelfPages::sendApproved);
        // These do no work, and so wait for no other request.
        routes.get("/tasks/{id}", request -> TaskPage.show(new Visit(site, request)));
        routes.post("/tasks/{id}", request -> TaskPage.cancel(new Visit(site, request)));
        routes.get(
                "/style.css",
                request -> request.contentType("text/css; charset=utf-8")
                        .result(new Visit(site, request)
                                .templates()
                                .fill("styles", Map.of("styles", HtmlPage.styles()))
                                .getBytes(UTF_8)));
        routes.get(
                "/workbench.js",
                request -> request.contentType("text/javascript; charset=utf-8")
                        .result(Objects.requireNonNull(Server.class.getResourceAsStream("/wacc/web/workbench.js"))));
        routes.post("/stop", request -> {
            plain(request, Phrase.of("web.stopped"));
            stopped.countDown();
        });
        routes.exception(
                HttpResponseException.class,
                (e, request) ->
                        fail(e.getStatus() == 413 ? new Refusal(413, Uploads.limits()) : Refusal.notFound(), request));
        routes.exception(Exception.class, this::fail);
    }

    private void answer(Context request, Consumer<Visit> page) throws InterruptedException {
        working.acquire();
        try {
            page.accept(new Visit(site, request));
        } catch (OutOfMemoryError | StackOverflowError e) {
            fail(e, request);
        } finally {
            working.release();
        }
    }

    private void fail(Throwable cause, Context request) {
        int status = cause instanceof Refusal refusal ? refusal.status() : cause instanceof Failure ? 422 : 500;
        Phrase reason = Failure.diagnose(cause).text();
        request.status(status);
        if (status == 500) {
            faults.accept(cause);
        }
        if (status == 401 || status == 403) {
            plain(request, reason);
        } else {
            Visit visit = new Visit(site, request);
            visit.show(
                    "problem",
                    Phrase.of("web.problem"),
                    Map.of("blocks", visit.drawn(List.of(Block.notices(List.of(reason))))));
        }
    }

    /** A page that needs nothing more from the server. */
    private void plain(Context request, Phrase words) {
        Visit visit = new Visit(site, request);
        request.contentType("text/html; charset=utf-8")
                .result(visit.templates()
                        .fill("plain", Map.of("lang", visit.language().code(), "words", words))
                        .getBytes(UTF_8));
    }

    /** Returns once someone has stopped the workbench from its page, and that page has had time to go out. */
    public void awaitStop() throws InterruptedException {
        stopped.await();
        Thread.sleep(300);
    }

    @Override
    public void close() {
        try {
            site.close();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            javalin.stop();
        }
    }
}
