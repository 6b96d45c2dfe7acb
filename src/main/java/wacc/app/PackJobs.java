package wacc.app;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.audit.Auditor;
import wacc.capital.Term;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.OutputFiles;
import wacc.grid.Grid;
import wacc.market.MarketData;
import wacc.pack.Differences;
import wacc.pack.Occasion;
import wacc.pack.Pack;
import wacc.pack.PackWriter;
import wacc.report.Lead;
import wacc.report.ResultTables;
import wacc.series.Days;
import wacc.series.Digest;
import wacc.series.Unavailable;
import wacc.study.Computation;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Valuation;
import wacc.study.read.Dossier;
import wacc.text.Phrase;

/** Puts a result in one file, and checks such a file. Internal. */
public final class PackJobs {
    private static final int MOST_NAMED = 10;

    private PackJobs() {}

    /** What a sound pack is of, as a line and as its recomputed table. */
    public record Verified(Phrase line, Grid table) {}

    /** It fetches only what the cache lacks, so the pack is of the last run. */
    public static Job<Phrase> pack(String reference, Optional<LocalDate> end, Path file) {
        return workspace -> {
            if (!file.toString().matches("(?is).*\\.zip")) {
                throw new InputException("--to writes a zip file, so name it FILE.zip");
            }
            Dossier dossier = workspace.catalogue().load(reference);
            workspace.fetching().forStudies(List.of(dossier), true);
            PackWriter writer = new PackWriter();
            MarketData market = writer.watching(workspace::stored, workspace.sources()::second);
            Occasion occasion = new Occasion(
                    today(dossier.study(), end, workspace.today()),
                    end,
                    workspace.settings().language());
            Results results = new Computation(dossier.study(), market).run(occasion.today(), end);
            workspace.tell(results);
            if (results.rows().isEmpty()) {
                throw new Unavailable("pack.nothing", dossier.study().name());
            }
            byte[] zip = writer.zip(dossier, occasion, files(dossier, results, market, occasion), Wacc.version());
            OutputFiles.write(Map.of(file, zip));
            return Phrase.of("pack.written", file, results.rows().size(), Digest.of(zip), Phrase.of("pack.terms"));
        };
    }

    /** Once the last date is well past, the day of packing changes nothing, and so is left out of the bytes. */
    private static LocalDate today(Study study, Optional<LocalDate> end, LocalDate today) {
        return end.or(() -> study.models().stream()
                        .filter(any -> !study.isLive())
                        .flatMap(model -> model.schedule().listed().stream())
                        .max(Comparator.naturalOrder()))
                .map(last -> Days.earlier(last.plusWeeks(1), today))
                .orElse(today);
    }

    private static Map<String, byte[]> files(Dossier dossier, Results results, MarketData market, Occasion occasion) {
        return StudyFolder.files(
                results,
                ResultTables.wacc(results),
                dossier.publication().map(publication -> Auditor.audit(dossier.study(), publication, market)),
                Optional.of(dossier.study().name()),
                occasion.language());
    }

    /** Uses nothing of the workspace but its voice. The result is empty unless the pack agrees. */
    public static Job<Optional<Verified>> verify(Path file) {
        return workspace -> {
            try (Pack pack = Pack.open(file)) {
                List<Phrase> faults = new ArrayList<>(pack.alterations());
                try {
                    Dossier dossier = pack.dossier();
                    MarketData market = pack.market();
                    Occasion occasion = pack.occasion();
                    Results results = new Computation(dossier.study(), market).run(occasion.today(), occasion.end());
                    if (results.rows().isEmpty()) {
                        throw new Unavailable("pack.nothing", dossier.study().name());
                    }
                    Map<String, byte[]> ours = files(dossier, results, market, occasion);
                    faults.addAll(differences(pack, ours, ResultTables.WACC_FILE, "wacc"));
                    faults.addAll(differences(pack, ours, ResultTables.BETAS_FILE, "beta"));
                    if (faults.isEmpty()) {
                        return Optional.of(new Verified(
                                agreed(workspace, pack, dossier, results, ours)
                                        .and(Phrase.same("SHA-256 "
                                                + Digest.of(Content.of(file).head(Integer.MAX_VALUE)))),
                                ResultTables.wacc(results)));
                    }
                } catch (InputException | Unavailable | DateTimeException e) {
                    faults.add(Phrase.of("pack.fails", String.valueOf(e.getMessage())));
                }
                faults.stream().limit(MOST_NAMED).forEach(fault -> workspace.say(Listener.Level.ERROR, fault));
                if (faults.size() > MOST_NAMED) {
                    workspace.say(Listener.Level.ERROR, Phrase.of("pack.more", faults.size() - MOST_NAMED));
                }
                workspace.end(Job.Ending.NO_RESULT);
                return Optional.empty();
            }
        };
    }

    private static List<Phrase> differences(Pack pack, Map<String, byte[]> ours, String file, String column) {
        return Differences.between(pack.result(file), Objects.requireNonNull(ours.get(file)), List.of(column));
    }

    private static Phrase agreed(
            Workspace workspace, Pack pack, Dossier dossier, Results results, Map<String, byte[]> ours) {
        List<String> others = Stream.concat(
                        ours.entrySet().stream()
                                .filter(own -> !pack.hasResult(own.getKey(), own.getValue()))
                                .map(Map.Entry::getKey),
                        pack.strays(dossier, ours.keySet()).stream())
                .toList();
        if (!others.isEmpty()) {
            workspace.flaw(
                    Phrase.of("pack.other-bytes", String.join(", ", others)).english());
        }
        if (results.hasFallbacks() || results.hasDoubts() || !results.gaps().isEmpty()) {
            workspace.warn(results.hasFallbacks() ? Phrase.of("pack.fallbacks") : Phrase.of("pack.flaws"));
        }
        Valuation lead = Lead.of(results).get(0);
        Term form = results.study().headline();
        return Phrase.of(
                "pack.agrees",
                results.study().name(),
                results.rows().size(),
                pack.seriesCount(),
                form.label(),
                form.show(lead.find(form).orElseThrow().value()),
                Lead.name(lead.identity(), results.study())
                        .and(Phrase.same(lead.date().toString())));
    }
}
