package wacc.cli.flags;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wacc.app.StudyJobs;

/** The flags that pick a study's scenario and sector. */
public final class CaseOptions {
    @Option(names = "--scenario", paramLabel = "NAME", description = "The study's scenario (default: base).")
    private @Nullable String scenario;

    @Option(names = "--sector", paramLabel = "NAME", description = "The study's sector.")
    private @Nullable String sector;

    public StudyJobs.Selection selection() {
        return new StudyJobs.Selection(Optional.ofNullable(scenario), Optional.ofNullable(sector));
    }
}
