package wacc.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.app.workspace.Settings;
import wacc.app.workspace.Workspace;
import wacc.diagnostic.Code;
import wacc.diagnostic.Failure;
import wacc.fetch.Sources;
import wacc.fetch.http.FetchException;
import wacc.fetch.http.Roots;
import wacc.files.Limits;
import wacc.text.Phrase;

/** Tries Java, the cache, the keys and each source, and says what to do about any that fails. Nothing is stored. Internal. */
public record CheckSetup() implements Job<List<CheckSetup.Finding>> {
    /** How a check came out. */
    public enum State {
        SOUND,
        SKIPPED,
        FAILING
    }

    public record Finding(String check, State state, Phrase detail, Phrase remedy) {}

    @Override
    public List<Finding> perform(Workspace workspace) {
        Settings settings = workspace.settings();
        List<Finding> findings = new ArrayList<>(List.of(
                sound(
                        "Java",
                        Phrase.of(
                                "doctor.java",
                                Wacc.version(),
                                Runtime.version(),
                                System.getProperty("os.name"),
                                Runtime.getRuntime().maxMemory() / Limits.MEGABYTE)),
                cache(workspace)));
        Roots roots = Roots.of(settings.environment());
        if (!roots.fault().isEmpty() || !roots.extra().isEmpty()) {
            findings.add(
                    roots.fault().isEmpty()
                            ? sound(
                                    Roots.VARIABLE,
                                    Phrase.of(
                                            "doctor.certificates", roots.extra().size()))
                            : new Finding(
                                    Roots.VARIABLE,
                                    State.FAILING,
                                    roots.fault(),
                                    Phrase.of("doctor.name-certificates")));
        }
        try (Sources sources =
                new Sources(workspace.sources(), settings.mirror(), settings.environment(), settings.clock(), false)) {
            List<String> probes = workspace.sources().probes();
            Map<String, Finding> tried = new ConcurrentHashMap<>();
            probes.stream().collect(Collectors.groupingBy(sources::host)).values().stream()
                    .map(queue -> CompletableFuture.runAsync(
                            () -> queue.forEach(
                                    series -> tried.put(series, source(sources, series, workspace.isOffline()))),
                            task -> new Thread(task).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
            probes.forEach(series -> findings.add(Objects.requireNonNull(tried.get(series))));
        }
        if (findings.stream().anyMatch(finding -> finding.state == State.FAILING)) {
            workspace.report(Code.NO_RESULT.silently());
        }
        return findings;
    }

    private static Finding sound(String check, Phrase detail) {
        return new Finding(check, State.SOUND, detail, Phrase.NONE);
    }

    private static Finding cache(Workspace workspace) {
        Path folder = workspace.settings().cache();
        Path nearest = Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(folder);
        try {
            // Reading every series tests its checksum.
            Phrase held = workspace
                    .cache()
                    .map(cache -> Phrase.of(
                            "file.series",
                            cache.names().stream()
                                    .filter(id -> cache.find(id).isPresent())
                                    .count()))
                    .orElse(Phrase.of("doctor.no-cache"));
            return Files.isDirectory(nearest) && Files.isWritable(nearest)
                    ? sound("Cache", Phrase.of("text.labelled", folder, held))
                    : new Finding(
                            "Cache",
                            State.FAILING,
                            Phrase.of("doctor.unwritable", folder),
                            Phrase.of("doctor.permissions"));
        } catch (Failure e) {
            return new Finding("Cache", State.FAILING, e.reason(), Phrase.of("doctor.other-cache"));
        } finally {
            workspace.release();
        }
    }

    private static Finding source(Sources sources, String series, boolean offline) {
        String name = sources.name(series);
        Phrase key = sources.variable(series)
                .map(variable -> Phrase.of(sources.isUsable(series) ? "doctor.set" : "doctor.not-set", variable))
                .orElse(Phrase.NONE);
        if (!sources.isUsable(series)) {
            return new Finding(name, State.SKIPPED, key, Phrase.of("doctor.optional"));
        }
        if (offline) {
            return new Finding(name, State.SKIPPED, key.and(Phrase.of("doctor.offline")), Phrase.NONE);
        }
        try {
            return sound(name, key.and(Phrase.of("text.labelled", series, sources.probe(series))));
        } catch (FetchException e) {
            return new Finding(
                    name,
                    State.FAILING,
                    key.and(Phrase.of("text.labelled", series, e.reason())),
                    e.kind().remedy());
        }
    }
}
