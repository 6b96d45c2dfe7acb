package wacc.app;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import wacc.app.workspace.Workspace;
import wacc.audit.Audit;
import wacc.audit.Auditor;
import wacc.calendar.Days;
import wacc.capital.Term;
import wacc.diagnostic.Code;
import wacc.diagnostic.Severity;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.OutputFiles;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.market.MarketData;
import wacc.output.StudyFolder;
import wacc.pack.Differences;
import wacc.pack.Pack;
import wacc.pack.PackWriter;
import wacc.pack.RunConditions;
import wacc.report.Alarms;
import wacc.report.ResultTables;
import wacc.report.sections.Report;
import wacc.series.Digest;
import wacc.series.Unavailable;
import wacc.study.Headlines;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.StudyLimits;
import wacc.study.Valuation;
import wacc.study.read.LoadedStudy;
import wacc.text.Language;
import wacc.text.Phrase;

/** Puts a result in one file, and checks such a file. Internal. */
public final class PackJobs {
    private static final int MOST_NAMED = 10;

    private PackJobs() {}

    /** What a sound pack is of, as a line and as its recomputed table. */
    public record Verified(Phrase line, Grid table) {}

    /** Whether a name is a pack's, and not a study's. */
    public static boolean isPack(String reference) {
        return reference.matches("(?is).*\\.zip");
    }

    /** Packs a study. Only series that the cache lacks are fetched, so the pack is of the last run. */
    public static Job<Phrase> pack(String reference, Optional<LocalDate> end, Optional<Path> out, Path file) {
        return workspace -> {
            if (!isPack(file.toString())) {
                throw new InputException("pack.not-zip");
            }
            LoadedStudy loaded = workspace.catalogue().load(reference);
            workspace.fetching().forStudies(List.of(loaded), true);
            PackWriter writer = new PackWriter();
            MarketData market = writer.watching(workspace::stored, workspace.sources()::second);
            RunConditions conditions = new RunConditions(
                    today(loaded.study(), end, workspace.today()),
                    end,
                    workspace.settings().language());
            Alarms alarms = end.isEmpty() ? Alarms.of(loaded.study(), out) : Alarms.NONE;
            Results results = alarms.on(conditions.run(loaded.study(), market));
            workspace.report(results);
            if (results.rows().isEmpty()) {
                throw new Unavailable("pack.nothing", loaded.study().name());
            }
            byte[] zip =
                    writer.zip(loaded, conditions, files(loaded, results, alarms, market, conditions), Wacc.version());
            OutputFiles.write(Map.of(file, zip));
            List<String> outside = PackWriter.outside(loaded);
            if (!outside.isEmpty()) {
                workspace.report(Code.CAVEAT.of("pack.outside", String.join(", ", outside)));
            }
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

    private static Map<String, byte[]> files(
            LoadedStudy loaded, Results results, Alarms alarms, MarketData market, RunConditions conditions) {
        Optional<Audit> audit = Auditor.audit(loaded, market);
        Map<String, byte[]> files = StudyFolder.files(
                new Report(results, audit, loaded.study().name(), Report.Home.ALONE, Wacc.version()),
                ResultTables.wacc(results),
                conditions.language());
        alarms.bytes().ifPresent(bytes -> files.put(Alarms.FILE, bytes));
        return files;
    }

    /** Recomputes a pack with no cache and no configuration. The result is empty unless the figures agree with the packed ones. */
    public static Job<Optional<Verified>> verify(Path file) {
        return workspace -> {
            try (Pack pack = Pack.open(file)) {
                List<Phrase> faults = new ArrayList<>(pack.alterations());
                try {
                    LoadedStudy loaded = pack.loaded();
                    MarketData market = pack.market();
                    RunConditions conditions = pack.conditions();
                    Alarms alarms =
                            Alarms.read(pack.result(ResultTables.WACC_FILE).resolveSibling("."));
                    Results results = alarms.on(conditions.run(loaded.study(), market));
                    if (results.rows().isEmpty()) {
                        throw new Unavailable("pack.nothing", loaded.study().name());
                    }
                    Map<String, byte[]> ours = files(loaded, results, alarms, market, conditions);
                    faults.addAll(differences(pack, ours, ResultTables.WACC_FILE, "wacc"));
                    faults.addAll(differences(pack, ours, ResultTables.BETAS_FILE, "beta"));
                    if (faults.isEmpty()) {
                        return Optional.of(new Verified(
                                agreed(workspace, pack, loaded, results, ours)
                                        .and(Phrase.same("SHA-256 "
                                                + Digest.of(Content.of(file).bytes()))),
                                ResultTables.wacc(results)));
                    }
                } catch (InputException | Unavailable | StudyLimits.Exceeded | DateTimeException e) {
                    faults.add(Phrase.of("pack.fails", InputException.describe(e)));
                }
                faults.stream().limit(MOST_NAMED).forEach(fault -> workspace.report(Code.NO_RESULT.of(fault)));
                if (faults.size() > MOST_NAMED) {
                    workspace.report(Code.NO_RESULT.of("pack.more", faults.size() - MOST_NAMED));
                }

                return Optional.empty();
            }
        };
    }

    private static List<Phrase> differences(Pack pack, Map<String, byte[]> ours, String file, String column) {
        return Differences.between(pack.result(file), Objects.requireNonNull(ours.get(file)), List.of(column));
    }

    private static Phrase agreed(
            Workspace workspace, Pack pack, LoadedStudy loaded, Results results, Map<String, byte[]> ours) {
        List<String> others = Stream.concat(
                        ours.entrySet().stream()
                                .filter(own -> !pack.hasResult(own.getKey(), own.getValue()))
                                .map(Map.Entry::getKey),
                        pack.strays(loaded, ours.keySet()).stream())
                .toList();
        if (!others.isEmpty()) {
            workspace.report(Code.INCOMPLETE.of("pack.other-bytes", String.join(", ", others)));
        }
        results.diagnostics().forEach(found -> workspace.report(found.with(Severity.SILENT)));
        if (results.health().isFlawed() || !results.gaps().isEmpty()) {
            workspace.report(Code.CAVEAT.of(
                    "pack.see-report",
                    results.health().isFlawed()
                            ? Phrase.naming("health-meaning", results.health())
                            : Phrase.of("pack.missing-dates")));
        }
        Valuation lead = Headlines.of(results).get(0);
        Term form = results.study().headline();
        return Phrase.of(
                        "pack.agrees",
                        results.study().name(),
                        results.rows().size(),
                        pack.seriesCount(),
                        form.label(),
                        form.show(lead.known(form).value()),
                        Headlines.name(lead.identity(), results.study())
                                .and(Phrase.same(lead.date().toString())))
                .and(Phrase.of("state.line", results.health().label()));
    }

    /** Whether a pack has just these results, of the same study. One that cannot be read does not. */
    public static boolean holds(Path file, Results results) {
        try (Pack pack = Pack.open(file)) {
            return pack.loaded().study().hash().equals(results.study().hash())
                    && differences(pack, results).isEmpty();
        } catch (InputException e) {
            return false;
        }
    }

    static List<Phrase> differences(Pack pack, Results results) {
        return Differences.between(
                pack.result(ResultTables.WACC_FILE),
                ResultTables.wacc(results).render(Format.CSV, Language.EN).getBytes(UTF_8),
                List.of("wacc"));
    }
}
