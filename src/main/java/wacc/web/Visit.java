package wacc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.diagnostic.Severity;
import wacc.report.Briefing;
import wacc.report.outline.Block;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;
import wacc.workbench.Desk;
import wacc.workbench.Entries;
import wacc.workbench.Uploads;

/** One request, and the ways to answer it. Whatever changes something answers with another page's address, so that a reload repeats nothing. */
public final class Visit {
    private static final String LANGUAGE = "lang";
    private static final String LANGUAGE_COOKIE = "wacc-lang";
    private static final String SAID = "said";

    /** Work that ends within this needs no page of progress. */
    private static final Duration MOMENT = Duration.ofMillis(700);

    private static final List<String> MENU = List.of("ask", "data", "compare", "check");

    private final Site site;
    private final Context request;
    private final Language language;

    public Visit(Site site, Context request) {
        this.site = site;
        this.request = request;
        Optional<Language> chosen =
                Optional.ofNullable(request.queryParam(LANGUAGE)).flatMap(Language::find);
        chosen.ifPresent(own -> request.res()
                .addHeader(
                        "Set-Cookie", LANGUAGE_COOKIE + "=" + own.code() + "; Path=/; Max-Age=31536000; SameSite=Lax"));
        // A browser lists its languages in the order of preference.
        language = chosen.or(() -> Stream.of((request.cookie(LANGUAGE_COOKIE) + "," + request.header("Accept-Language"))
                                .split(",", -1))
                        .flatMap(tag -> Language.find(tag.strip().replaceFirst("[-;].*", "")).stream())
                        .findFirst())
                .orElse(site.usual());
    }

    public Desk desk() {
        return site.desk();
    }

    public Language language() {
        return language;
    }

    public Templates templates() {
        return site.templates(language);
    }

    /** A part of the address, by its name in the route. */
    public String part(String name) {
        return request.pathParam(name);
    }

    /** Whether a page's script asks, which wants the answer itself and no other address. */
    public boolean isLive() {
        return request.header("X-Live") != null;
    }

    /** The fields of the form that was sent, or of the address, with any errors that the request before found in them. */
    public Entries entries() {
        Map<String, String> typed = new HashMap<>();
        (request.method().name().equals("POST") ? request.formParamMap() : request.queryParamMap())
                .forEach((name, values) -> typed.put(name, String.join("\n", values)));
        typed.keySet().removeAll(Set.of("key", LANGUAGE, SAID));
        return withErrors(new Entries(typed));
    }

    public Entries withErrors(Entries entries) {
        said().errors().forEach(entries::refuse);
        return entries;
    }

    /** The files that were sent, each with its name. */
    public List<Map.Entry<String, byte[]>> files() {
        List<Map.Entry<String, byte[]>> files = new ArrayList<>();
        try {
            for (UploadedFile file : request.uploadedFiles()) {
                try (InputStream content = file.content()) {
                    if (!file.filename().isEmpty()) {
                        files.add(Map.entry(file.filename(), content.readAllBytes()));
                    }
                }
            }
        } catch (Exception e) {
            // The server has several ways, some undeclared, to say that a body is too large or is cut short.
            throw new Refusal(413, Uploads.limits());
        }
        return files;
    }

    public Said said() {
        return Optional.ofNullable(request.queryParam(SAID))
                .flatMap(site.said()::find)
                .orElse(Said.NOTHING);
    }

    public List<Map<String, Object>> drawn(List<Block> blocks) {
        return templates().page().drawn(blocks);
    }

    public void show(String template, Phrase title, Map<String, ?> model) {
        show(template, title, model, List.of());
    }

    /** {@code shown} are diagnostics that the page gives in its own way, and that need no notice above it. */
    public void show(String template, Phrase title, Map<String, ?> model, List<Diagnostic> shown) {
        Set<Phrase> known = shown.stream().map(Diagnostic::message).collect(Collectors.toSet());
        Map<Severity, List<Diagnostic>> notices = said().diagnostics().stream()
                .filter(found -> !known.contains(found.message()))
                .collect(Collectors.groupingBy(Diagnostic::severity));
        Function<Severity, List<Diagnostic>> of = severity -> notices.getOrDefault(severity, List.of());
        Function<List<Phrase>, List<String>> sentences = lines -> lines.stream()
                .map(line -> Words.sentence(templates().page().say(line)))
                .toList();
        Map<String, String> query = new HashMap<>();
        request.queryParamMap().forEach((name, values) -> query.put(name, String.join("\n", values)));
        Address here = new Address(
                        request.method().name().equals("GET") ? request.path().replaceFirst("^[/\\\\]+", "/") : "/",
                        Map.of())
                .with(query)
                .with("key", "");
        Map<String, Object> page = new HashMap<>(model);
        page.put("title", title);
        request.contentType("text/html; charset=utf-8")
                .result(templates()
                        .fill(
                                "layout",
                                Map.of(
                                        "lang", language.code(),
                                        "title", title,
                                        "menu",
                                                MENU.stream()
                                                        .map(name -> Map.of(
                                                                "address",
                                                                Address.of(name),
                                                                "words",
                                                                Phrase.of("web.menu-" + name),
                                                                "current",
                                                                request.path().startsWith("/" + name)))
                                                        .toList(),
                                        "home", request.path().equals("/"),
                                        "languages",
                                                Language.all().stream()
                                                        .filter(other -> !other.equals(language))
                                                        .map(other -> Map.of(
                                                                "code",
                                                                other.code(),
                                                                "address",
                                                                here.with(LANGUAGE, other.code()),
                                                                "words",
                                                                Phrase.of("web.language")
                                                                        .in(other)))
                                                        .toList(),
                                        "errors", sentences.apply(Diagnostics.texts(of.apply(Severity.ERROR))),
                                        "warnings", sentences.apply(Briefing.lines(of.apply(Severity.WARNING))),
                                        "news", sentences.apply(Diagnostics.texts(of.apply(Severity.ADVICE))),
                                        "body", templates().fill(template, page)))
                        .getBytes(UTF_8));
    }

    /** Tells a page's script the address of what it is being sent. */
    public void standAt(Address address) {
        request.header("Content-Location", address.toString());
    }

    public void go(Address address) {
        request.redirect(address.toString(), HttpStatus.SEE_OTHER);
    }

    public void go(Address address, Said said) {
        go(said.equals(Said.NOTHING) ? address : address.with(SAID, site.said().add(said)));
    }

    /** Goes to a page, which then says what has been done. */
    public void go(Address address, Phrase news) {
        go(address, Said.of(Code.ADVICE.of(news)));
    }

    /** Goes back to a form, with all that was typed in it and its errors. */
    public void goBack(Address form, Entries entries) {
        go(form.with(entries.all()), Said.of(entries.errors()));
    }

    /** Starts some work, and goes to its result or to a page of its progress. */
    public void start(Phrase title, Address back, Function<Task, Address> work) {
        Task task = new Task(title, back);
        String id = site.start(task, work);
        task.await(MOMENT).ifPresentOrElse(address -> go(address, task.said()), () -> go(Address.of("tasks", id)));
    }

    public Optional<Task> task(String id) {
        return site.task(id);
    }

    public void send(String name, byte[] bytes) {
        request.header("Content-Disposition", "attachment; filename*=UTF-8''" + Address.encoded(name))
                .contentType("application/octet-stream")
                .result(bytes);
    }
}
