package wacc.web.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.app.StudyJobs;
import wacc.app.Wacc;
import wacc.app.workspace.Workspace;
import wacc.audit.Audit;
import wacc.audit.Auditor;
import wacc.audit.Finding;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.diagnostic.Health;
import wacc.diagnostic.Severity;
import wacc.files.yaml.Node;
import wacc.grid.Grid;
import wacc.options.Spellings;
import wacc.publication.Verdict;
import wacc.report.Alarms;
import wacc.report.AuditSummary;
import wacc.report.outline.Block;
import wacc.report.outline.Outline;
import wacc.report.outline.Styled;
import wacc.report.sections.FirstScreen;
import wacc.report.sections.Report;
import wacc.study.Computation;
import wacc.study.Results;
import wacc.study.read.LoadedStudy;
import wacc.text.Phrase;
import wacc.web.Address;
import wacc.web.Refusal;
import wacc.web.Visit;
import wacc.workbench.Amendments;
import wacc.workbench.Desk;
import wacc.workbench.Draft;
import wacc.workbench.Entries;
import wacc.workbench.Trial;

/** A study's report, beneath the questions that its data raises; and the check of a publication. */
final class ResultPage {
    private static final int MOST_QUESTIONS = 8;
    private static final int MOST_FINDINGS = 60;
    private static final int MOST_NAMED = 5;

    private ResultPage() {}

    static Results results(Workspace workspace, LoadedStudy loaded) {
        workspace.readAhead(loaded.needs());
        return new Computation(loaded.study(), workspace.market()).run(workspace.today(), Optional.empty());
    }

    /** The report of {@code wacc run}, from the data that is at hand, with some diagnostics that the data does not show. */
    static Report report(Workspace workspace, LoadedStudy loaded, List<Diagnostic> more) {
        Results results = results(workspace, loaded);
        Set<Phrase> known =
                results.diagnostics().stream().map(Diagnostic::message).collect(Collectors.toSet());
        return new Report(
                results.with(more.stream()
                        .filter(found -> !known.contains(found.message()))
                        .toList()),
                Auditor.audit(loaded, workspace.market()),
                loaded.study().name(),
                Report.Home.ALONE,
                Wacc.version());
    }

    /** The unusual moves that the nightly job has found in a saved study. */
    static List<Diagnostic> alarms(Desk desk, Opened opened) {
        return opened.saved()
                ? Alarms.read(desk.results(opened.draft().name()))
                        .diagnostics(opened.draft().name())
                : List.of();
    }

    static void show(Visit visit, Opened opened) {
        Desk desk = visit.desk();
        LoadedStudy loaded = opened.load(desk);
        // What a fetch or an estimate has just found bears on this result's health, as it would in a command.
        List<Diagnostic> found = Stream.concat(
                        alarms(desk, opened).stream(),
                        visit.said().diagnostics().stream()
                                .filter(one -> one.severity() != Severity.SILENT
                                        && (one.code().health() == Health.FETCH_FAILED || one.is(Code.WEAK_BETA)))
                                .map(one -> one.ownedBy("")))
                .toList();
        Report report = desk.read(workspace -> report(workspace, loaded, found));
        Results results = report.results();
        Outline whole = report.outline();
        List<Block> blocks = whole.blocks().stream()
                .filter(block -> !(block instanceof Block.WhatIfForm))
                .toList();
        int firstSection = (int) blocks.stream()
                .takeWhile(block -> !(block instanceof Block.Group group && group.kind() == Block.Group.Kind.SECTION))
                .count();
        int verdict = Math.min(firstSection, 1 + FirstScreen.state(results).size());
        opened.show(
                visit,
                "result",
                Optional.of(loaded),
                Node.map(
                        "departures",
                        opened.departures(desk, () -> results),
                        "verdict",
                        visit.drawn(blocks.subList(0, verdict)),
                        "top",
                        visit.drawn(blocks.subList(verdict, firstSection)),
                        "sections",
                        visit.drawn(blocks.subList(firstSection, blocks.size())),
                        "contents",
                        visit.templates().page().contents(new Outline(whole.title(), whole.subtitle(), blocks)),
                        "lacking",
                        lacking(desk.read(workspace -> Trial.lacking(workspace, loaded))),
                        "fetches",
                        !desk.isOffline() && !loaded.study().needs().series().isEmpty(),
                        "runs",
                        opened.saved(),
                        "doubts",
                        questions(results, Code.DOUBT)
                                .map(doubt -> Map.of(
                                        "words",
                                        doubt.cause(),
                                        "series",
                                        doubt.subjects().get(0).english(),
                                        "days",
                                        doubt.days().first() + ".."
                                                + doubt.days().last()))
                                .toList(),
                        "implausible",
                        Diagnostics.among(results.diagnostics(), Code.IMPLAUSIBLE).stream()
                                .filter(doubt -> !doubt.subjects().isEmpty())
                                .limit(MOST_QUESTIONS)
                                .map(doubt -> Map.of(
                                        "words",
                                        doubt.text(),
                                        "figure",
                                        doubt.subjects().get(0).english()))
                                .toList(),
                        "held",
                        questions(results, Code.HELD)
                                .map(held -> Map.of(
                                        "words",
                                        held.text(),
                                        "series",
                                        held.subjects().get(0).english()))
                                .toList()),
                results.diagnostics());
    }

    /** The diagnostics that a user settles by vouching for some days of one series. */
    private static Stream<Diagnostic> questions(Results results, Code code) {
        return Diagnostics.among(results.diagnostics(), code).stream()
                .filter(found -> found.subjects().size() == 1 && found.span().isPresent())
                .limit(MOST_QUESTIONS);
    }

    static Phrase lacking(List<String> series) {
        return series.isEmpty() ? Phrase.NONE : Phrase.of("web.lacking", some(series));
    }

    /** The first few names, and a count of the rest. */
    static Phrase some(List<String> names) {
        return Phrase.some(names.stream().map(Phrase::same).toList(), MOST_NAMED);
    }

    static void fetch(Visit visit, Opened opened) {
        fetch(visit, opened.reference(), visit.entries().list("accept"), opened.address());
    }

    static void fetch(Visit visit, String reference, List<String> accepted, Address then) {
        visit.start(Phrase.of("web.fetching"), then, task -> {
            visit.desk().fetch(visit.language(), accepted, task, StudyJobs.refresh(List.of(reference)));
            return then;
        });
    }

    static void rule(Visit visit, Opened opened) {
        Entries entries = visit.entries();
        Amendments amendments = new Amendments(visit.desk(), opened.draft(), "", "");
        Draft ruled = entries.given("plausible").isPresent()
                ? amendments.vouch(entries.list("plausible"))
                : amendments.rule(
                        entries.text("ruling").equals("keep"),
                        entries.text("series"),
                        Spellings.span(entries.text("days")));
        visit.go(Opened.address(ruled), Phrase.of("web.ruled"));
    }

    static void check(Visit visit, Opened opened) {
        LoadedStudy loaded = opened.load(visit.desk());
        Audit audit = visit.desk().read(workspace -> {
            workspace.readAhead(loaded.needs());
            return Auditor.audit(loaded, workspace.market()).orElseThrow(Refusal::notFound);
        });
        AuditSummary summary = new AuditSummary(audit);
        Predicate<Finding> follows =
                finding -> finding.verdict() == Verdict.MATCH || finding.verdict() == Verdict.ROUNDING;
        boolean few = audit.findings().size() <= MOST_FINDINGS;
        List<Finding> listed = audit.findings().stream()
                .filter(finding -> few || (!follows.test(finding) && finding.verdict() != Verdict.UNCHECKED))
                .toList();
        long sound = audit.findings().stream().filter(follows).count();
        List<Block> blocks = List.of(
                new Block.Paragraph(
                        sound == audit.findings().size() ? Block.Tone.PLAIN : Block.Tone.FLAGGED,
                        Phrase.of("web.follow", sound, audit.findings().size())),
                Block.small(few ? Phrase.NONE : Phrase.of("web.only-failing")),
                Block.table(summary.findings(
                                Grid.of(listed)
                                        .text(
                                                "web.verdict",
                                                finding -> new Styled(
                                                        Phrase.naming("verdict", finding.verdict()),
                                                        follows.test(finding)
                                                                ? Styled.Style.PLAIN
                                                                : Styled.Style.FLAGGED)),
                                true)
                        .grid()
                        .compact()),
                Block.small(Phrase.of("page.checks-legend")),
                new Block.Bullets(
                        Block.Tone.SMALL,
                        listed.stream()
                                .map(Finding::verdict)
                                .distinct()
                                .sorted()
                                .map(verdict -> Phrase.of(
                                        "text.labelled",
                                        Phrase.naming("verdict", verdict),
                                        Phrase.naming("verdict-meaning", verdict)))
                                .toList()));
        opened.show(visit, "check", Optional.of(loaded), Node.map("blocks", visit.drawn(blocks)), List.of());
    }
}
