package wacc.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.app.workspace.Fetching;
import wacc.app.workspace.Workspace;
import wacc.calendar.Frequency;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostics;
import wacc.diagnostic.Place;
import wacc.diagnostic.Severity;
import wacc.files.InputException;
import wacc.files.OutputFiles;
import wacc.market.Fundamentals;
import wacc.market.MarketData;
import wacc.market.Needs;
import wacc.output.Index;
import wacc.output.StudyFolder;
import wacc.report.EstimateSummary;
import wacc.report.Movement;
import wacc.report.ResultTables;
import wacc.report.sections.Report;
import wacc.series.EditionRule;
import wacc.series.Editions;
import wacc.series.Filed;
import wacc.series.SeriesId;
import wacc.series.Unavailable;
import wacc.study.Computation;
import wacc.study.Model;
import wacc.study.Results;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.study.WhatIf;
import wacc.study.input.StudyFiles;
import wacc.study.input.StudySource;
import wacc.study.read.LoadedStudy;
import wacc.study.write.Industries;
import wacc.study.write.Question;
import wacc.study.write.StudyText;
import wacc.study.write.Subject;
import wacc.text.Language;
import wacc.text.Phrase;

/**
 * Writes the study that answers a question, and runs it. Internal.
 *
 * @param save the folder in which to keep the study
 * @param report whether to write the study's results, as a run would
 */
public record EstimateWacc(Question question, Optional<Path> save, boolean report)
        implements Job<EstimateWacc.Estimated> {
    /** A report and a workbook have a section for each case. */
    private static final int MOST_REPORTED = 300;

    /** How far back the latest date is looked for. */
    private static final int YEARS_SEARCHED = 2;

    /** {@code files} are those of the study that gave the answer, by name. */
    public record Estimated(EstimateSummary answer, Map<String, String> files, Optional<Path> folder) {}

    @Override
    public Estimated perform(Workspace workspace) {
        question.dates().end().filter(workspace.today()::isBefore).ifPresent(end -> {
            throw new InputException("estimate.future", end);
        });
        String name = save.map(folder -> StudyFiles.nameOf(folder.resolve(StudyFiles.FILE)))
                .orElse("estimate");
        save.stream()
                .flatMap(folder -> Stream.of(StudyFiles.FILE, StudyText.PEERS).map(folder::resolve))
                .filter(Files::exists)
                .findFirst()
                .ifPresent(file -> {
                    throw new InputException(Place.of(file), "estimate.save-exists");
                });
        Fetching fetching = workspace.fetching().deferred(question.dates().horizon(workspace.today()));
        LocalDate horizon = question.dates().horizon(workspace.today());
        if (question.dates().end().isEmpty() && question.dates().start().isEmpty()) {
            fetching.skipEditionsBefore(horizon.minusMonths(1));
        }
        fetching.forSeries(Subject.tables(question), Optional.empty());
        fetching.forEditions(Subject.tables(question).stream()
                .map(table -> new Needs.PastEditions(table, EditionRule.MONTH_AFTER, List.of(horizon), false))
                .toList());
        Subject subject = subject(workspace, question);
        warnOfTheQuestion(workspace, subject);
        if ((report || save.isPresent()) && subject.cases() > MOST_REPORTED) {
            throw new InputException("estimate.too-many", MOST_REPORTED, subject.cases());
        }
        Language language = workspace.settings().language();
        StudyText sample =
                new StudyText(question, subject.sample(), workspace.sources().countries(), language);
        Optional<LocalDate> end = question.dates().end().filter(workspace.today()::isAfter);
        Frequency step = question.dates().every().orElse(Frequency.MONTHLY);
        Optional<LocalDate> first =
                question.dates().every().isPresent() ? Optional.of(step.periodEnd(start(workspace))) : end;
        LocalDate early = first.orElse(step.periodEnd(workspace.today().minusYears(YEARS_SEARCHED)));

        // The what-if lies over a small study first, so that a fault in it is told of the flag and not of a file.
        LoadedStudy trial = load(workspace, name, sample.files(step, early, false), question.whatIf());
        Optional<Results> latest =
                first.isPresent() ? Optional.empty() : Optional.of(run(workspace, subject, trial, Optional.empty()));
        Optional<LocalDate> found =
                latest.flatMap(all -> all.rows().stream().map(Valuation::date).max(Comparator.naturalOrder()));
        Map<String, String> files = new StudyText(
                        question, subject, workspace.sources().countries(), language)
                .files(step, found.orElse(early), true);
        LoadedStudy loaded = load(workspace, name, files, WhatIf.NONE);
        Results all = run(workspace, subject, loaded, found.or(() -> end));
        // The search for the latest date saw the data as it is today, and so knows what is stale or held.
        Results checked = latest.map(search -> Results.reviewed(all.study(), all.rows(), all.gaps(), all.used())
                        .with(search.delays()))
                .orElse(all)
                .with(fetching.failures());
        fetching.report();
        Optional<EstimateSummary.OnOneIndex> other = onOneIndex(workspace, subject, checked);
        Results results = checked.with(
                other.flatMap(second -> second.caution(checked.rows().get(0))).stream()
                        .toList());
        // Nothing is routine to someone who asks once, so no doubt of the beta is hidden by --quiet.
        Diagnostics.among(results.diagnostics(), Code.WEAK_BETA)
                .forEach(weak -> workspace.report(weak.with(Severity.WARNING).ownedBy(name)));
        workspace.report(results);
        EstimateSummary answer = new EstimateSummary(results, subject, historicalPremium(workspace, results), other);
        save.ifPresent(folder -> OutputFiles.write(folder, OutputFiles.encoded(files)));
        return new Estimated(
                answer,
                files,
                workspace.settings().out().filter(any -> report).map(out -> report(workspace, out, results, files)));
    }

    private static Subject subject(Workspace workspace, Question question) {
        return Subject.of(
                question,
                workspace.config(),
                workspace.sources().countries(),
                workspace.market(),
                question.dates().horizon(workspace.today()));
    }

    private void warnOfTheQuestion(Workspace workspace, Subject subject) {
        if (question.localInflation().isPresent() && subject.countries().size() > 1) {
            workspace.report(Code.CAVEAT.of("estimate.one-inflation"));
        }
        List<String> financial = subject.industries().stream()
                .filter(new Industries(workspace.config())::isFinancial)
                .toList();
        if (!financial.isEmpty()) {
            workspace.report(Code.CAVEAT.of("estimate.financial", String.join(", ", financial)));
        }
    }

    /** The premium since 1928, for a lone result. It is worked out apart, so that no output lists it among the inputs. */
    private static Optional<Figure> historicalPremium(Workspace workspace, Results results) {
        Key key = new Key(Terms.INDICATOR, StudyText.HISTORICAL_PREMIUM);
        Model model = results.study().models().get(0);
        try {
            return results.rows().size() == 1 && model.definitions().containsKey(key)
                    ? Optional.of(new Computation(results.study(), workspace.market())
                            .unworked(model, results.rows().get(0).date())
                            .get(key))
                    : Optional.empty();
        } catch (Unavailable e) {
            return Optional.empty();
        }
    }

    /** Betas against local indices are multiplied by the premium of the United States' index. This is the first result with all against that index. */
    private Optional<EstimateSummary.OnOneIndex> onOneIndex(Workspace workspace, Subject subject, Results results) {
        if (results.rows().size() != 1
                || question.peers().flatMap(Question.Peers::market).isPresent()
                || subject.peers().stream().allMatch(peer -> peer.index().equals(subject.homeIndex()))) {
            return Optional.empty();
        }
        LocalDate date = results.rows().get(0).date();
        Question other = question.against(subject.homeIndex(), date);
        StudyText text = new StudyText(
                other, subject(workspace, other), workspace.sources().countries(), Language.EN);
        LoadedStudy loaded =
                load(workspace, results.study().name(), text.files(Frequency.MONTHLY, date, true), WhatIf.NONE);
        // Its failed fetches go unsaid, since the result does not rest on them.
        workspace.fetching().forStudies(List.of(loaded), false);
        Results found = new Computation(loaded.study(), workspace.market())
                .on(loaded.study().cases(), date);
        return Optional.of(new EstimateSummary.OnOneIndex(
                subject.homeIndex(),
                found.rows().stream()
                        .filter(row -> kept(row) == kept(results.rows().get(0)))
                        .findFirst()
                        .flatMap(row -> row.value(loaded.study().headline())),
                loaded.study().headline()));
    }

    private static long kept(Valuation row) {
        return row.keptPeers().size();
    }

    /** A series starts where the editions in the cache do. */
    private LocalDate start(Workspace workspace) {
        MarketData market = workspace.market();
        return question.dates()
                .start()
                .or(() -> Subject.tables(question).stream()
                        .flatMap(id -> market.editions(id).stream())
                        .map(table -> table.dates().get(0))
                        .max(Comparator.naturalOrder()))
                .orElse(question.dates().horizon(workspace.today()).minusYears(1));
    }

    /** The user has not seen these files, so an error in them keeps its cause and loses its place. */
    private static LoadedStudy load(Workspace workspace, String name, Map<String, String> files, WhatIf whatIf) {
        StudySource.Memory source = new StudySource.Memory(Path.of(name), files);
        try {
            return workspace.catalogue().load(source, whatIf);
        } catch (InputException e) {
            throw e.diagnostic()
                            .place()
                            .filter(place -> source.holds(place.file()))
                            .isPresent()
                    ? new InputException(e.diagnostic().message())
                    : e;
        }
    }

    /** Without any result, one message says all that is missing and why. */
    private Results run(Workspace workspace, Subject subject, LoadedStudy loaded, Optional<LocalDate> end) {
        workspace.fetching().forStudies(List.of(loaded), false);
        MarketData market = workspace.market();
        Results results = new Computation(loaded.study(), market).run(workspace.today(), end);
        if (!results.rows().isEmpty()) {
            return results;
        }
        List<String> missing = loaded.study().needs().all(market).stream()
                .filter(id -> market.feed(id).sources().findAny().isEmpty())
                .filter(id -> subject.peers().stream()
                        .noneMatch(peer -> peer.standIns().contains(id)))
                .toList();
        List<String> unsized = subject.peers().stream()
                .map(Subject.Listed::symbol)
                .filter(symbol -> !missing.contains(symbol))
                .flatMap(symbol -> Fundamentals.series(symbol).stream())
                .filter(missing::contains)
                .toList();
        List<String> named = missing.stream()
                .filter(id -> Filed.in(SeriesId.of(id)).isEmpty() || unsized.contains(id))
                .toList();
        boolean onlyPeers = missing.stream()
                .allMatch(id -> subject.peers().stream()
                        .anyMatch(peer -> Fundamentals.series(peer.symbol()).contains(id)));
        Optional<Results.Gap> last = results.gaps().stream().max(Comparator.comparing(Results.Gap::date));
        List<Phrase> held = Diagnostics.texts(Diagnostics.among(results.diagnostics(), Code.HELD));
        Phrase reason = last.map(gap -> Phrase.of("notice.no-wacc", gap.date(), gap.reason()))
                .orElse(Phrase.of(
                        "estimate.no-result", held.isEmpty() ? Phrase.of("notice.no-dates") : Phrase.join("; ", held)));
        Phrase lack = Phrase.of("estimate.missing", String.join(", ", named));
        throw new Unavailable((onlyPeers ? reason : Phrase.of("estimate.no-result", lack))
                .and(
                        last.filter(gap -> gap.cause().is(Code.NO_RESULT)
                                                && gap.cause().subjects().contains(Phrase.same(Editions.TAXES)))
                                        .isPresent()
                                ? Phrase.of("estimate.no-tax")
                                : last.filter(gap -> Stream.of(
                                                                Editions.COUNTRIES,
                                                                question.region()
                                                                        .table())
                                                        .map(Phrase::same)
                                                        .anyMatch(gap.cause().subjects()::contains))
                                                .isPresent()
                                        ? Phrase.of("estimate.no-edition")
                                        : Phrase.NONE)
                .and(Phrase.join(
                        "; ",
                        Diagnostics.texts(workspace
                                .fetching()
                                .failures(
                                        named.isEmpty() ? loaded.study().needs().all(market) : named))))
                .and(
                        workspace.fetching().wasRefused()
                                ? Phrase.NONE
                                : !onlyPeers
                                        ? Phrase.of("estimate.how")
                                        : !unsized.isEmpty()
                                                ? Phrase.of("estimate.no-sizes")
                                                : named.isEmpty()
                                                        ? Phrase.NONE
                                                        : Phrase.of("estimate.leave-out", String.join(", ", named))));
    }

    /** The study goes with its results, since their sources cite its lines. */
    private static Path report(Workspace workspace, Path out, Results results, Map<String, String> files) {
        Path path = out.resolve(results.study().name());
        Language language = workspace.settings().language();
        Map<String, byte[]> all = StudyFolder.files(
                new Report(
                        results,
                        Optional.empty(),
                        path.resolve("study").toString(),
                        Report.Home.ESTIMATE,
                        Wacc.version()),
                ResultTables.wacc(results),
                language);
        files.forEach((name, text) -> all.put("study/" + name, text.getBytes(UTF_8)));
        try (StudyFolder folder = new StudyFolder(path)) {
            folder.write(all, Optional.of(path.resolve("study").resolve(StudyFiles.FILE)), Movement.NONE);
        }
        Index.write(out, workspace.catalogue().names(), workspace.today(), language);
        return path;
    }
}
