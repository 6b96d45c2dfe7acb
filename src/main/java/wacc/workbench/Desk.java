package wacc.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import wacc.app.Job;
import wacc.app.RunStudies;
import wacc.app.workspace.KeptSeries;
import wacc.app.workspace.Listener;
import wacc.app.workspace.Settings;
import wacc.diagnostic.Diagnostic;
import wacc.files.Config;
import wacc.study.WhatIf;
import wacc.study.input.StudySource;
import wacc.study.read.Catalogue;
import wacc.text.Language;

/** What the workbench works on: the user's folders, and the ways in which it performs a job. Any thread may call. */
public final class Desk {
    private final Settings given;
    private final Config config;
    private final StudySource fence;
    private final KeptSeries kept = new KeptSeries();
    private final Drafts drafts;
    private final Shelf shelf;
    private final Uploads uploads;

    /** A job's result, with what it had to say. */
    public record Heard<T>(T result, List<Diagnostic> diagnostics) {}

    /** {@code given} are the settings of the command that started the workbench. */
    public Desk(Settings given) {
        this.given = given;
        config = new Config(Folders.create(given.config().orElse(Path.of("config")))
                .toAbsolutePath()
                .normalize());
        Path own = config.own().resolve(".workbench");
        fence = new StudySource.Fenced(config, own.resolve("drafts"));
        drafts = new Drafts(own.resolve("drafts"));
        uploads = new Uploads(own.resolve("uploads"));
        shelf = new Shelf(catalogue(), drafts, own, given.clock());
    }

    public Config config() {
        return config;
    }

    public Catalogue catalogue() {
        return new Catalogue(config, fence);
    }

    public Drafts drafts() {
        return drafts;
    }

    public Shelf shelf() {
        return shelf;
    }

    public Uploads uploads() {
        return uploads;
    }

    /** Where the nightly job writes a study's results. */
    public Path results(String study) {
        return given.out().orElseThrow().resolve(study);
    }

    public boolean isOffline() {
        return given.offline() || given.asOf().isPresent();
    }

    /** Performs a job on the data that is at hand. It makes no request, and writes neither the cache nor any results. */
    public <T> Heard<T> read(Language language, Job<T> job) {
        List<Diagnostic> heard = Collections.synchronizedList(new ArrayList<>());
        T result = job.on(settings(language, Optional.empty(), true, List.of(), Optional.of(kept)), heard::add)
                .result();
        return new Heard<>(result, List.copyOf(heard));
    }

    /** The result alone, of a job that writes no words. */
    public <T> T read(Job<T> job) {
        return read(Language.EN, job).result;
    }

    /** Performs a job that may fetch and store. It leaves the nightly job's results alone. {@code accept} is as the flag. */
    public <T> T fetch(Language language, List<String> accept, Listener listener, Job<T> job) {
        return job.on(settings(language, Optional.empty(), given.offline(), accept, Optional.empty()), listener)
                .result();
    }

    /** Runs a saved study just as the nightly job does, and so replaces its results. */
    public void run(String study, List<String> accept, Listener listener) {
        new RunStudies(List.of(study), Optional.empty(), WhatIf.NONE, false, ran -> {})
                .on(settings(given.language(), given.out(), given.offline(), accept, Optional.empty()), listener);
    }

    private Settings settings(
            Language language, Optional<Path> out, boolean offline, List<String> accept, Optional<KeptSeries> series) {
        return new Settings(
                given.cache(),
                out,
                Optional.of(config.own()),
                offline,
                false,
                accept,
                given.mirror(),
                given.asOf(),
                given.patience(),
                language,
                given.clock(),
                given.environment(),
                Optional.of(fence),
                series);
    }
}
