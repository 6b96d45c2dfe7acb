package wacc.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.cache.CacheException;
import wacc.fetch.Sources;
import wacc.fetch.http.FetchException;
import wacc.fetch.http.Roots;
import wacc.files.Limits;

/** Tries Java, the cache, the keys and each source, and says what to do about any that fails. Nothing is stored. Internal. */
public record Diagnose() implements Job<List<Diagnose.Finding>> {
    /** How a check came out. */
    public enum State {
        SOUND,
        SKIPPED,
        FAILING
    }

    public record Finding(String check, State state, String detail, String remedy) {}

    /** The remedy for the first pattern that a failure's message matches. */
    private static final List<Map.Entry<String, String>> REMEDIES = List.of(
            Map.entry("certificate", "set " + Roots.VARIABLE + " as the detail says"),
            Map.entry("cannot be reached", "check the network; behind a proxy, set HTTPS_PROXY"),
            Map.entry(
                    "HTTP 429",
                    "the source refuses this client for now: try in an hour, or lower its requests_per_second or change its http.user_agent in sources.yaml"),
            Map.entry(
                    "HTTP 40[013]",
                    "the source refuses this client: check its key or contact if it has one, or else its http.user_agent in sources.yaml"),
            Map.entry("HTTP 5", "the source is down: try later"),
            Map.entry("timed out", "try later, or raise the source's http.read_timeout_seconds in sources.yaml"),
            Map.entry(
                    "",
                    "the source may have changed its address or its layout: check its url in sources.yaml, and report this. `wacc import` takes its files meanwhile"));

    @Override
    public List<Finding> perform(Workspace workspace) {
        Settings settings = workspace.settings();
        List<Finding> findings = new ArrayList<>(List.of(
                sound(
                        "Java",
                        "wacc " + Wacc.version() + " on Java " + Runtime.version() + ", "
                                + System.getProperty("os.name") + ", up to "
                                + Runtime.getRuntime().maxMemory() / Limits.MEGABYTE + " MB"),
                cache(workspace)));
        Roots roots = Roots.of(settings.environment());
        if (!roots.fault().isEmpty() || !roots.extra().isEmpty()) {
            findings.add(
                    roots.fault().isEmpty()
                            ? sound(
                                    Roots.VARIABLE,
                                    "certificates: " + roots.extra().size())
                            : new Finding(
                                    Roots.VARIABLE,
                                    State.FAILING,
                                    roots.fault(),
                                    "name a file of PEM certificates, or unset it"));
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
            workspace.end(Job.Ending.NO_RESULT);
        }
        return findings;
    }

    private static Finding sound(String check, String detail) {
        return new Finding(check, State.SOUND, detail, "");
    }

    private static Finding cache(Workspace workspace) {
        Path folder = workspace.settings().cache();
        Path nearest = Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(folder);
        try {
            // Reading every series tests its checksum.
            String held = workspace
                    .cache()
                    .map(cache -> cache.names().stream()
                                    .filter(id -> cache.find(id).isPresent())
                                    .count() + " series")
                    .orElse("none yet");
            return Files.isDirectory(nearest) && Files.isWritable(nearest)
                    ? sound("Cache", folder + ": " + held)
                    : new Finding(
                            "Cache",
                            State.FAILING,
                            folder + " cannot be written",
                            "choose another --cache, or change its permissions");
        } catch (CacheException e) {
            return new Finding(
                    "Cache",
                    State.FAILING,
                    String.valueOf(e.getMessage()),
                    "do as the detail says, or choose another --cache");
        } finally {
            workspace.release();
        }
    }

    private static Finding source(Sources sources, String series, boolean offline) {
        String name = sources.name(series);
        String key = sources.variable(series)
                .map(variable -> variable + (sources.isUsable(series) ? " is set; " : " is not set"))
                .orElse("");
        if (!sources.isUsable(series)) {
            return new Finding(name, State.SKIPPED, key, "set it to use this source, which is optional");
        }
        if (offline) {
            return new Finding(name, State.SKIPPED, key + "offline", "");
        }
        try {
            return sound(name, key + series + ": " + sources.probe(series));
        } catch (FetchException e) {
            String cause = String.valueOf(e.getMessage());
            return new Finding(
                    name,
                    State.FAILING,
                    key + series + ": " + cause,
                    REMEDIES.stream()
                            .filter(remedy -> Pattern.compile(remedy.getKey())
                                    .matcher(cause)
                                    .find())
                            .findFirst()
                            .orElseThrow()
                            .getValue());
        }
    }
}
