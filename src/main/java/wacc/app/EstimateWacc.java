package wacc.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.files.InputException;
import wacc.files.OutputFiles;
import wacc.market.Fundamentals;
import wacc.market.MarketData;
import wacc.report.Answer;
import wacc.report.ResultTables;
import wacc.report.html.Index;
import wacc.series.Editions;
import wacc.series.Frequency;
import wacc.series.Unavailable;
import wacc.study.Computation;
import wacc.study.PeerRow;
import wacc.study.Results;
import wacc.study.Supposition;
import wacc.study.Valuation;
import wacc.study.input.StudyFiles;
import wacc.study.read.Dossier;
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

    public record Estimated(Answer answer, Optional<Path> folder) {}

    @Override
    public Estimated perform(Workspace workspace) {
        question.dates().end().filter(workspace.today()::isBefore).ifPresent(end -> {
            throw new InputException("--end " + end + " is still to come; leave it out for the latest date");
        });
        String name = save.map(folder -> StudyFiles.nameOf(folder.resolve(StudyFiles.FILE)))
                .orElse("estimate");
        save.stream()
                .flatMap(folder -> Stream.of(StudyFiles.FILE, StudyText.PEERS).map(folder::resolve))
                .filter(Files::exists)
                .findFirst()
                .ifPresent(file -> {
                    throw new InputException(file.toString(), "is there already, and --save overwrites nothing");
                });
        Fetching fetching = workspace.fetching().deferred(question.dates().horizon(workspace.today()));
        fetching.forSeries(Subject.tables(question), Optional.empty());
        Subject subject = Subject.of(
                question,
                workspace.config(),
                workspace.sources().countries(),
                workspace.market(),
                question.dates().horizon(workspace.today()));
        if ((report || save.isPresent()) && subject.cases() > MOST_REPORTED) {
            throw new InputException(
                    "--out and --save take up to " + MOST_REPORTED + " countries times industries, and these are "
                            + subject.cases() + "; --format csv gives any number");
        }
        Language language = workspace.settings().language();
        StudyText sample = new StudyText(question, subject.sample(), language);
        Optional<LocalDate> end = question.dates().end().filter(workspace.today()::isAfter);
        Frequency step = question.dates().every().orElse(Frequency.MONTHLY);
        Optional<LocalDate> first =
                question.dates().every().isPresent() ? Optional.of(step.periodEnd(start(workspace))) : end;
        LocalDate early = first.orElse(step.periodEnd(workspace.today().minusYears(YEARS_SEARCHED)));

        // The what-if lies over a small study first, so that a fault in it is told of the flag and not of a file.
        Dossier trial = load(workspace, name, sample.files(step, early, false), question.whatIf());
        Optional<Results> latest =
                first.isPresent() ? Optional.empty() : Optional.of(run(workspace, subject, trial, Optional.empty()));
        Optional<LocalDate> found =
                latest.flatMap(all -> all.rows().stream().map(Valuation::date).max(Comparator.naturalOrder()));
        Map<String, String> files = new StudyText(question, subject, language).files(step, found.orElse(early), true);
        Dossier dossier = load(workspace, name, files, Supposition.NONE);
        Results all = run(workspace, subject, dossier, found.or(() -> end));
        Results results = latest.map(search ->
                        new Results(all.study(), all.rows(), all.gaps(), all.used(), search.stale(), search.halts()))
                .orElse(all);

        fetching.tell();
        workspace.tell(results);
        Answer answer = new Answer(results, subject);
        answer.cautions().forEach(caution -> workspace.warn(Phrase.of("text.labelled", name, caution)));
        if (results.latest().size() < subject.cases()
                || results.latest().stream()
                        .flatMap(row -> row.peers().stream())
                        .anyMatch(PeerRow::isDropped)) {
            workspace.end(Job.Ending.FLAWED);
        }
        save.ifPresent(folder -> write(folder, files));
        return new Estimated(
                answer,
                workspace.settings().out().filter(any -> report).map(out -> report(workspace, out, results, files)));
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

    /** A study is read from files, so one that is not to be kept stands in a scratch folder while it is read. */
    private static Dossier load(Workspace workspace, String name, Map<String, String> files, Supposition whatIf) {
        Path scratch;
        try {
            scratch = Files.createTempDirectory("wacc");
        } catch (IOException e) {
            throw new UncheckedIOException("no temporary folder can be made: " + InputException.describe(e), e);
        }
        Path folder = scratch.resolve(name);
        try {
            write(folder, files);
            return workspace.catalogue().load(folder.toString(), whatIf);
        } catch (InputException e) {
            throw new InputException(String.valueOf(e.getMessage())
                    .replaceFirst("^" + Pattern.quote(folder.toString()) + "[^:]*: ", ""));
        } finally {
            Stream.concat(files.keySet().stream().map(folder::resolve), Stream.of(folder, scratch))
                    .forEach(path -> path.toFile().delete());
        }
    }

    private static void write(Path folder, Map<String, String> files) {
        OutputFiles.write(files.entrySet().stream()
                .collect(Collectors.toMap(
                        file -> folder.resolve(file.getKey()),
                        file -> file.getValue().getBytes(UTF_8))));
    }

    /** Without any result, one message says all that is missing and why. */
    private static Results run(Workspace workspace, Subject subject, Dossier dossier, Optional<LocalDate> end) {
        workspace.fetching().forStudies(List.of(dossier), false);
        MarketData market = workspace.market();
        Results results = new Computation(dossier.study(), market).run(workspace.today(), end);
        if (!results.rows().isEmpty()) {
            return results;
        }
        List<String> missing = dossier.study().needs().all(market).stream()
                .filter(id -> market.feed(id).sources().findAny().isEmpty())
                .toList();
        List<String> unsized = subject.peers().stream()
                .map(Subject.Listed::symbol)
                .filter(symbol -> !missing.contains(symbol))
                .flatMap(symbol -> Fundamentals.series(symbol).stream())
                .filter(missing::contains)
                .toList();
        List<String> named = missing.stream()
                .filter(id -> !id.matches("(debt|shares):.*") || unsized.contains(id))
                .toList();
        boolean onlyPeers = missing.stream()
                .allMatch(id -> subject.peers().stream()
                        .anyMatch(peer -> Fundamentals.series(peer.symbol()).contains(id)));
        Phrase reason = results.gaps().stream()
                .max(Comparator.comparing(Results.Gap::date))
                .map(gap -> Phrase.of("notice.no-wacc", gap.date(), gap.reason()))
                .orElse(Phrase.of(
                        "estimate.no-result",
                        results.halts().isEmpty() ? Phrase.of("notice.no-dates") : Phrase.join("; ", results.halts())));
        Phrase lack = Phrase.of("estimate.missing", String.join(", ", named));
        throw new Unavailable((onlyPeers ? reason : Phrase.of("estimate.no-result", lack))
                .and(reason.english().contains(Editions.TAXES + "/") ? Phrase.of("estimate.no-tax") : Phrase.NONE)
                .and(Phrase.same(String.join(
                        "; ",
                        workspace
                                .fetching()
                                .failures(
                                        named.isEmpty()
                                                ? dossier.study().needs().all(market)
                                                : named))))
                .and(
                        !onlyPeers
                                ? Phrase.of("estimate.how")
                                : !unsized.isEmpty()
                                        ? Phrase.of("estimate.no-sizes")
                                        : named.isEmpty()
                                                ? Phrase.NONE
                                                : Phrase.of("estimate.leave-out", String.join(", ", named))));
    }

    /** The study goes with its results, since their sources cite its lines. */
    private static Path report(Workspace workspace, Path out, Results results, Map<String, String> files) {
        StudyFolder folder = new StudyFolder(out.resolve(results.study().name()));
        folder.write(
                results,
                ResultTables.wacc(results),
                Optional.empty(),
                Optional.empty(),
                workspace.settings().language());
        write(folder.path().resolve("study"), files);
        folder.noteOrigin(folder.path().resolve("study").resolve(StudyFiles.FILE));
        Index.write(
                out,
                own -> new StudyFolder(own).isCurrent(workspace.catalogue()),
                workspace.settings().language());
        return folder.path();
    }
}
