package wacc.app;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import wacc.app.workspace.Settings;
import wacc.calendar.Frequency;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Failure;
import wacc.diagnostic.Health;
import wacc.diagnostic.Severity;
import wacc.files.InputException;
import wacc.market.AdjustedBeta;
import wacc.market.BetaDates;
import wacc.options.BetaOptions;
import wacc.options.Choices;
import wacc.options.Spellings;
import wacc.refresh.Outcome;
import wacc.study.WhatIf;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * Where a Java program starts, and the commands too. It is immutable, and holds the cache only during a call.
 *
 * <pre>{@code
 * Wacc wacc = Wacc.builder().offline(true).build();
 * double beta = wacc.beta("stock.csv", "index.csv").beta();
 * double rate = wacc.run("peru-mining").latest().value("wacc");
 * }</pre>
 *
 * <p>A call prints nothing. Its warnings come back with its result, and without a result it throws {@link WaccException}.
 */
public final class Wacc {
    private final Settings settings;

    private Wacc(Settings settings) {
        this.settings = settings;
    }

    public static Builder builder() {
        return new Builder();
    }

    public static String version() {
        return Objects.requireNonNullElse(Wacc.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** The two-year weekly beta of an asset against an index, on the last date that the data supports. Each is a file or a symbol. */
    public Beta beta(String asset, String market) {
        return beta(asset, market, Map.of());
    }

    /**
     * As {@link #beta(String, String)}, with options that are named and spelt as the flags of {@code wacc beta}: for example {@code Map.of("end", "2022-12-31", "frequency", "monthly", "years", "5")}.
     */
    public Beta beta(String asset, String market, Map<String, String> options) {
        List<AdjustedBeta> found = new ArrayList<>();
        Heard<Phrase> heard = call(workspace -> {
            Choices choices = Choices.of(Lists.concat(BetaOptions.ALL, List.of(BetaOptions.END)), options);
            Estimation estimation = new Estimation(
                    List.of(asset),
                    choices,
                    new BetaDates(choices.given(BetaOptions.END), Optional.empty(), Optional.empty()));
            // It refuses a list of methods, since one beta is returned.
            estimation.method(workspace, Frequency.WEEKLY);
            return new EstimateBetas(
                            estimation,
                            Optional.of(market),
                            EstimateBetas.Extras.NONE,
                            betas -> () -> found.addAll(betas))
                    .perform(workspace);
        });
        if (found.size() > 1) {
            throw new WaccException(Code.BAD_INPUT.of("api.several-series", asset, found.size()), settings.language());
        }
        return Beta.of(found.get(0), heard.result.in(settings.language()), heard.messages, heard.health);
    }

    /** Fetches what some studies need into the cache. Each is a name or a path, and none means every study. */
    public Refreshed refresh(String... studies) {
        Heard<List<Outcome>> heard = call(StudyJobs.refresh(List.of(studies)));
        Map<String, String> outcomes = new LinkedHashMap<>();
        heard.result.forEach(outcome -> outcomes.put(outcome.series(), Words.of(outcome.state())));
        return new Refreshed(
                Collections.unmodifiableMap(outcomes),
                Message.texts(heard.messages),
                heard.health.isFlawed(),
                Words.of(heard.health),
                heard.messages);
    }

    /** Refreshes and computes a study, given by its name or its path. */
    public StudyResult run(String study) {
        return run(study, Optional.empty());
    }

    /** As {@link #run(String)}, up to a last valuation date. */
    public StudyResult run(String study, LocalDate end) {
        return run(study, Optional.of(end));
    }

    private StudyResult run(String study, Optional<LocalDate> end) {
        Heard<List<RunStudies.Ran>> heard = call(new RunStudies(List.of(study), end, WhatIf.NONE, false, ran -> {}));
        return StudyResult.of(heard.result.get(0).results(), settings.language(), heard.messages, heard.health);
    }

    Settings settings() {
        return settings;
    }

    private record Heard<T>(T result, List<Message> messages, Health health) {}

    private <T> Heard<T> call(Job<T> job) {
        List<Message> messages = new ArrayList<>();
        Job.Done<T> done;
        try {
            done = job.on(this, diagnostic -> {
                if (diagnostic.severity() != Severity.NOTE) {
                    messages.add(Message.of(diagnostic, settings.language()));
                }
            });
        } catch (Failure e) {
            messages.add(Message.of(e.diagnostic(), settings.language()));
            throw new WaccException(messages, e.diagnostic().code().health(), e);
        }
        if (!done.health().hasResult()) {
            throw new WaccException(messages, done.health(), null);
        }
        return new Heard<>(done.result(), List.copyOf(messages), done.health());
    }

    /** The settings, each as the common flag of the same name. */
    public static final class Builder {
        private Path cache = Path.of("data-cache");
        private Optional<Path> out = Optional.empty();
        private Optional<Path> config = Optional.empty();
        private boolean offline;
        private boolean force;
        private final List<String> accept = new ArrayList<>();
        private Optional<String> mirror = Optional.empty();
        private Optional<Instant> asOf = Optional.empty();
        private Duration patience = Duration.ofSeconds(30);
        private Language language = Language.EN;
        private Clock clock = Clock.systemUTC();
        private Map<String, String> environment = System.getenv();

        private Builder() {}

        public Builder cache(Path folder) {
            cache = folder;
            return this;
        }

        /** Where a run writes its files. Without it, none is written. */
        public Builder out(Path folder) {
            out = Optional.of(folder);
            return this;
        }

        public Builder config(Path folder) {
            config = Optional.of(folder);
            return this;
        }

        public Builder offline(boolean noRequests) {
            offline = noRequests;
            return this;
        }

        public Builder force(boolean fetchAgain) {
            force = fetchAgain;
            return this;
        }

        public Builder accept(String symbol) {
            accept.add(symbol);
            return this;
        }

        public Builder mirror(String url) {
            mirror = Optional.of(url);
            return this;
        }

        public Builder asOf(Instant instant) {
            asOf = Optional.of(instant);
            return this;
        }

        /** How long to wait for another process, or another call, to release the cache. */
        public Builder waitFor(Duration longest) {
            patience = longest.isNegative() ? Duration.ZERO : longest;
            return this;
        }

        /** The language of titles, warnings and reports, such as {@code es}. */
        public Builder language(String code) {
            try {
                language = Spellings.language(code);
                return this;
            } catch (InputException e) {
                throw new WaccException(Code.BAD_INPUT.of("api.language", e.reason()), language);
            }
        }

        /** What gives today's date and the time of a fetch. By default the system's. */
        public Builder clock(Clock source) {
            clock = source;
            return this;
        }

        /** Where keys and proxies are read from. By default the process's environment. */
        public Builder environment(Map<String, String> variables) {
            environment = Map.copyOf(variables);
            return this;
        }

        public Wacc build() {
            return new Wacc(new Settings(
                    cache,
                    out,
                    config,
                    offline,
                    force,
                    List.copyOf(accept),
                    mirror,
                    asOf,
                    patience,
                    language,
                    clock,
                    environment,
                    Optional.empty(),
                    Optional.empty()));
        }
    }
}
