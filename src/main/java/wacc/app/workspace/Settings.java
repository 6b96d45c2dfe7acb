package wacc.app.workspace;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.study.input.StudySource;
import wacc.text.Language;

/**
 * What {@link Wacc.Builder} gathers.
 *
 * @param out absent if no file is to be written
 * @param config absent for the usual folder, which need not exist
 * @param folders where a study may read its files; absent for anywhere
 * @param kept present for a job that only reads, in a process that keeps the series between jobs
 */
public record Settings(
        Path cache,
        Optional<Path> out,
        Optional<Path> config,
        boolean offline,
        boolean force,
        List<String> accept,
        Optional<String> mirror,
        Optional<Instant> asOf,
        Duration patience,
        Language language,
        Clock clock,
        Map<String, String> environment,
        Optional<StudySource> folders,
        Optional<KeptSeries> kept) {}
