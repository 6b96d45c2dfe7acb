package wacc.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import wacc.app.workspace.Workspace;
import wacc.audit.Audit;
import wacc.audit.Auditor;
import wacc.audit.Finding;
import wacc.diagnostic.Code;
import wacc.diagnostic.Place;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.OutputFiles;
import wacc.market.MarketData;
import wacc.refresh.Outcome;
import wacc.report.ResultTables;
import wacc.report.WhatIfComparison;
import wacc.series.Unavailable;
import wacc.study.Case;
import wacc.study.Computation;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Valuation;
import wacc.study.WhatIf;
import wacc.study.input.StudyFiles;
import wacc.study.read.LoadedStudy;
import wacc.text.Phrase;

/** The smaller use cases that start from studies. Where they take references, none means every study. Internal. */
public final class StudyJobs {
    private StudyJobs() {}

    /** The scenario and sector that a user picks. Without them, every sector of the base scenario. */
    public record Selection(Optional<String> scenario, Optional<String> sector) {
        List<Case> of(Study study) {
            require(
                    Phrase.of("study.scenario"),
                    scenario,
                    study.index().scenarios().keySet());
            require(Phrase.of("study.sector"), sector, study.index().sectors().keySet());
            return study.cases().stream()
                    .filter(identity -> identity.scenario().equals(scenario.orElse(Case.BASE))
                            && sector.map(identity.sector()::equals).orElse(true))
                    .toList();
        }

        private static void require(Phrase kind, Optional<String> chosen, Set<String> names) {
            chosen.filter(name -> !names.contains(name)).ifPresent(name -> {
                throw new InputException(
                        "study.lacks-case", kind, InputException.quote(name), Nearest.hint(name, names));
            });
        }
    }

    public static Job<List<Study>> list() {
        return workspace -> workspace.catalogue().load(workspace.catalogue().names()).stream()
                .map(LoadedStudy::study)
                .toList();
    }

    /** Writes the starter study, or a copy of another, and returns its file. */
    public static Job<Path> init(Path folder, Optional<String> like) {
        return workspace -> {
            Map<Path, byte[]> files = new LinkedHashMap<>();
            Optional<Path> source = like.map(workspace.catalogue()::template);
            for (String name : source.map(from -> filesIn(from, "").toList())
                    .orElse(List.of(StudyFiles.FILE, "peers.csv", "printed.csv"))) {
                Content template =
                        Content.of(source.map(from -> from.resolve(name)).orElseGet(() -> starter(workspace, name)));
                if (Files.exists(folder.resolve(name))) {
                    throw new InputException(Place.of(folder.resolve(name)), "init.exists");
                }
                files.put(folder.resolve(name), template.bytes());
            }
            OutputFiles.write(files);
            return folder.resolve(StudyFiles.FILE);
        };
    }

    /** One of the starter's files, in the reader's language if it has a twin such as {@code study.es.yaml}. A user's own comes first. */
    private static Path starter(Workspace workspace, String name) {
        Path usual = workspace.config().file("starter/" + name);
        Path translated = usual.resolveSibling(
                name.replace(".", "." + workspace.settings().language().code() + "."));
        return Files.exists(translated) ? translated : usual;
    }

    private static Stream<String> filesIn(Path folder, String prefix) {
        return StudyFiles.list(folder).stream()
                .flatMap(file -> Files.isDirectory(file)
                        ? filesIn(file, prefix + file.getFileName() + "/")
                        : Stream.of(prefix + file.getFileName()));
    }

    public static Job<List<Outcome>> refresh(List<String> references) {
        return workspace -> {
            List<LoadedStudy> studies = workspace.catalogue().load(references);
            List<Outcome> outcomes = workspace.fetching().forStudies(studies, false);
            MarketData market = workspace.market();
            for (LoadedStudy loaded : studies) {
                loaded.study()
                        .stale(market, workspace.today())
                        .ifPresent(stale ->
                                workspace.report(stale.ownedBy(loaded.study().name())));
            }
            if (!outcomes.isEmpty()
                    && outcomes.stream()
                            .allMatch(outcome -> outcome.failed()
                                    && market.find(outcome.series()).isEmpty())) {
                workspace.report(Code.NO_RESULT.silently());
            }
            return outcomes;
        };
    }

    /** Audits publications, writes each one's {@code audit.csv}, and gives {@code progress} the audit and that file. */
    public static Job<List<Audit>> reproduce(List<String> references, BiConsumer<Audit, Path> progress) {
        return workspace -> {
            List<LoadedStudy> named = workspace.catalogue().load(references);
            named.stream()
                    .filter(loaded -> loaded.publication().isEmpty() && !references.isEmpty())
                    .findFirst()
                    .ifPresent(loaded -> {
                        throw new InputException(
                                "audit.no-publication", loaded.study().name());
                    });
            List<LoadedStudy> studies = named.stream()
                    .filter(loaded -> loaded.publication().isPresent())
                    .toList();
            workspace.fetching().forStudies(studies, false);
            MarketData market = workspace.market();
            List<Audit> audits = studies.stream()
                    .flatMap(loaded -> Auditor.audit(loaded, market).stream())
                    .toList();
            for (Audit audit : audits) {
                Path file = workspace
                        .settings()
                        .out()
                        .orElseThrow()
                        .resolve(audit.study().name())
                        .resolve(ResultTables.AUDIT_FILE);
                OutputFiles.write(file, ResultTables.auditFile(audit));
                progress.accept(audit, file);
                audit.study()
                        .diagnostics()
                        .forEach(found ->
                                workspace.report(found.ownedBy(audit.study().name())));
                List<Finding> lacking = audit.lacking();
                if (!lacking.isEmpty()) {
                    // A wrong symbol or window looks the same as missing data, so the causes are given.
                    List<Phrase> causes = lacking.stream()
                            .map(finding -> finding.note().last())
                            .distinct()
                            .toList();
                    workspace.report(Code.INCOMPLETE.of(
                            "audit.lacking",
                            audit.study().name(),
                            lacking.size(),
                            Phrase.join("; ", causes.stream().limit(3).toList()),
                            causes.size() > 3 ? Phrase.of("audit.more-causes") : ""));
                }
                if (!audit.discrepancies().isEmpty()) {
                    workspace.report(Code.NO_RESULT.silently());
                }
            }
            return audits;
        };
    }

    /** The chosen cases on one date, or on their latest. It fetches only what the cache lacks, so it describes the last run. */
    public static Job<Results> explain(
            String reference, Selection selection, Optional<LocalDate> date, WhatIf whatIf, Consumer<Phrase> beside) {
        return workspace -> {
            LoadedStudy loaded = workspace.catalogue().load(reference, whatIf);
            Optional<LoadedStudy> unchanged =
                    Optional.of(reference).filter(any -> !whatIf.isEmpty()).map(workspace.catalogue()::load);
            // A wrong name or date is refused before anything is fetched.
            cases(loaded.study(), selection, date);
            workspace
                    .fetching()
                    .forStudies(
                            Stream.concat(Stream.of(loaded), unchanged.stream()).toList(), true);
            Results shown = valued(loaded.study(), workspace.market(), selection, date, workspace.today());
            workspace.report(shown);
            unchanged.ifPresent(own -> WhatIfComparison.lines(shown, own.study(), workspace.market())
                    .forEach(beside));
            return shown;
        };
    }

    private static List<Case> cases(Study study, Selection selection, Optional<LocalDate> date) {
        List<Case> chosen = selection.of(study);
        return date.map(wanted -> valuedOn(wanted, study, chosen)).orElse(chosen);
    }

    /** One row for each of the chosen cases: that of a date, or else its latest up to {@code end}. */
    static Results valued(
            Study study, MarketData market, Selection selection, Optional<LocalDate> date, LocalDate today) {
        List<Case> cases = cases(study, selection, date);
        Computation computation = new Computation(study, market);
        return latestOf(
                cases,
                date.map(wanted -> computation.on(cases, wanted))
                        .orElseGet(() -> computation.run(today, Optional.empty())));
    }

    /** The latest result of each of some cases, with only the warnings that concern those results. */
    static Results latestOf(List<Case> cases, Results all) {
        List<Valuation> rows = all.latest().stream()
                .filter(row -> cases.contains(row.identity()))
                .toList();
        List<Results.Gap> gaps = all.gaps().stream()
                .filter(gap -> cases.contains(gap.identity())
                        && rows.stream().noneMatch(row -> row.identity().equals(gap.identity())))
                .toList();
        if (rows.isEmpty()) {
            throw new Unavailable(gaps.stream()
                    .findFirst()
                    .map(gap -> Phrase.of("notice.no-wacc", gap.date(), gap.reason()))
                    .orElse(Phrase.of("explain.no-date")));
        }
        return Results.reviewed(all.study(), rows, gaps, List.of()).with(all.delays());
    }

    /** A study of fixed dates is explained only on those: any other would look like one of its results. */
    private static List<Case> valuedOn(LocalDate date, Study study, List<Case> chosen) {
        List<Case> dated =
                chosen.stream().filter(identity -> study.values(identity, date)).toList();
        if (dated.isEmpty()) {
            Phrase other = study.cases().stream()
                    .filter(identity -> study.values(identity, date))
                    .findFirst()
                    .map(identity -> Phrase.of("explain.other-case", identity))
                    .orElse(Phrase.NONE);
            throw new InputException(
                    "explain.not-a-date",
                    date,
                    chosen.get(0),
                    study.name(),
                    other.isEmpty() ? Phrase.of("explain.dates", study.span()) : other);
        }
        return dated;
    }
}
