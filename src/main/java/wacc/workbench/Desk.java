package wacc.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.app.Job;
import wacc.app.RunStudies;
import wacc.app.workspace.KeptSeries;
import wacc.app.workspace.Listener;
import wacc.app.workspace.Settings;
import wacc.app.workspace.Workspace;
import wacc.diagnostic.Diagnostic;
import wacc.files.Config;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.study.Case;
import wacc.study.Computation;
import wacc.study.Results;
import wacc.study.WhatIf;
import wacc.study.input.StudyFiles;
import wacc.study.input.StudySource;
import wacc.study.read.Catalogue;
import wacc.study.read.LoadedStudy;
import wacc.text.Language;

/** What the workbench works on: the user's folders, and the ways in which it performs a job. Any thread may call. */
public final class Desk {
    private final Settings given;
    private final Config config;
    private final StudySource fence;
    private final KeptSeries kept = new KeptSeries();
    private final LastUsed<String, LoadedStudy> studies = new LastUsed<>(24);
    private final LastUsed<List<Object>, Results> latest = new LastUsed<>(4);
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
        shelf = new Shelf(catalogue(), this::load, drafts, own, given.clock());
    }

    public Config config() {
        return config;
    }

    public Catalogue catalogue() {
        return new Catalogue(config, fence);
    }

    /** A study by its name or a draft's reference. It is read again only if its files, or those beside them, have changed. */
    public LoadedStudy load(String reference) {
        return studies.get(reference, () -> catalogue().load(reference), this::stamp);
    }

    /** The names of the files beside a study's own, or something equal to nothing if its own are no longer as they were read. */
    private Object stamp(LoadedStudy loaded) {
        try {
            List<Path> files = loaded.trace().files();
            return !StudyFiles.hash(files.stream().map(Content::of))
                            .equals(loaded.study().hash())
                    ? new Object()
                    : Stream.concat(
                                    Stream.of(
                                            config.own().resolve("studies"),
                                            config.own().resolve("tables")),
                                    files.stream().map(Path::getParent))
                            .distinct()
                            .map(Folders::list)
                            .toList();
        } catch (InputException e) {
            return new Object();
        }
    }

    /** A case's latest result. A form asks for that of the draft that it was made from at every keystroke. */
    Results latest(Workspace workspace, LoadedStudy loaded, Case identity) {
        workspace.readAhead(loaded.needs());
        return latest.get(
                List.of(loaded.file(), identity.scenario(), identity.sector()),
                () -> new Computation(loaded.study(), workspace.market()).latest(List.of(identity), workspace.today()),
                any -> List.of(loaded.study().hash(), workspace.dataStamp(), workspace.today()));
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
        return out().resolve(study);
    }

    /** The folder of the nightly job's results. */
    public Path out() {
        return given.out().orElseThrow();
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
