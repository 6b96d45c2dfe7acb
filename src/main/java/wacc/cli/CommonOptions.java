package wacc.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wacc.app.Wacc;
import wacc.cli.console.Host;
import wacc.grid.Format;
import wacc.text.Language;

/** The flags that every command takes, so that a script can pass one set to all. */
final class CommonOptions {
    @Option(names = "--cache", order = 100, paramLabel = "DIR", description = "The cache (default: data-cache).")
    Path cache = Path.of("data-cache");

    @Option(names = "--out", order = 101, paramLabel = "DIR", description = "Where files are written (default: out).")
    @Nullable
    Path out;

    @Option(
            names = "--config",
            order = 102,
            paramLabel = "DIR",
            description = "Your own studies and sources.yaml (default: config).")
    @Nullable
    Path config;

    @Option(names = "--offline", order = 103, description = "Make no request.")
    boolean offline;

    @Option(
            names = "--force",
            order = 104,
            description = "Fetch even what was fetched today. Let `peers` overwrite a file.")
    boolean force;

    @Option(
            names = "--accept",
            order = 105,
            paramLabel = "SYMBOL",
            description =
                    "Take a history or a newest value that was held back, or fetch over an import. A study's name settles its alarms.")
    List<String> accept = new ArrayList<>();

    @Option(
            names = "--mirror",
            order = 106,
            paramLabel = "URL",
            description = "Replace every source's scheme, host and port.")
    @Nullable
    String mirror;

    @Option(
            names = "--as-of",
            order = 107,
            paramLabel = "INSTANT",
            description = "Use the cache as it was then, and make no request.")
    @Nullable
    Instant asOf;

    @Option(
            names = "--wait",
            order = 108,
            paramLabel = "SECONDS",
            description = "How long to wait for another process to release the cache (default: 30).")
    int waitSeconds = 30;

    @Option(
            names = "--strict",
            order = 109,
            description =
                    "Exit 3 if a fetch failed, data is stale or in doubt, a result is missing or a fallback was used.")
    boolean strict;

    @Option(
            names = "--format",
            order = 110,
            paramLabel = "table|csv|json",
            description = "The form of standard output.")
    @Nullable
    Format format;

    @Option(
            names = "--lang",
            order = 111,
            paramLabel = "CODE",
            completionCandidates = Languages.class,
            description = "The language of reports, summaries and help: ${COMPLETION-CANDIDATES} (default: en).")
    Language language = Language.EN;

    @Option(names = "--quiet", order = 112, description = "Say only what needs attention.")
    boolean quiet;

    @Option(names = "--debug", order = 113, description = "Show the stack trace of an error.")
    boolean debug;

    Path out() {
        return out == null ? Path.of("out") : out;
    }

    Format format() {
        return format == null ? Format.TABLE : format;
    }

    Wacc wacc(Host host) {
        Wacc.Builder builder = Wacc.builder()
                .cache(cache)
                .out(out())
                .offline(offline)
                .force(force)
                .waitFor(Duration.ofSeconds(waitSeconds))
                .language(language.code())
                .clock(host.clock())
                .environment(host.environment());
        accept.forEach(builder::accept);
        Optional.ofNullable(config).ifPresent(builder::config);
        Optional.ofNullable(mirror).ifPresent(builder::mirror);
        Optional.ofNullable(asOf).ifPresent(builder::asOf);
        return builder.build();
    }

    /** Listed only for help and completion. */
    static final class Languages implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Language.codes().iterator();
        }
    }
}
