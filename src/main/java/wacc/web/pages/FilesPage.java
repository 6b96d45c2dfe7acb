package wacc.web.pages;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.app.CompareResults;
import wacc.app.PackJobs;
import wacc.app.StudyJobs;
import wacc.app.WriteDocument;
import wacc.files.DecimalMark;
import wacc.files.yaml.Node;
import wacc.output.StudyFolder;
import wacc.report.ResultTables;
import wacc.report.sections.Report;
import wacc.series.Unavailable;
import wacc.study.read.LoadedStudy;
import wacc.text.Phrase;
import wacc.text.Words;
import wacc.web.FormField;
import wacc.web.Refusal;
import wacc.web.Visit;
import wacc.workbench.Desk;
import wacc.workbench.Entries;

/** What a user takes away: the files that the commands write, made from the study on the screen. */
final class FilesPage {
    private static final String DOCUMENT = "decision.docx";
    private static final String PACK = "pack.zip";
    private static final String MARK = "decimal";

    private FilesPage() {}

    static void show(Visit visit, Opened opened) {
        LoadedStudy loaded = opened.load(visit.desk());
        Entries entries = visit.entries();
        Map<String, Phrase> others = new LinkedHashMap<>(Map.of("", Phrase.of("web.none")));
        others.putAll(ComparePage.sides(visit.desk()));
        others.remove(ComparePage.side(opened));
        opened.show(
                visit,
                "files",
                Optional.of(loaded),
                Node.map(
                        "choices",
                        Stream.of(
                                        FormField.select(
                                                entries,
                                                "scenario",
                                                Phrase.of("column.scenario"),
                                                Phrase.of("web.document-case-help"),
                                                loaded.study().index().scenarios()),
                                        FormField.select(
                                                entries,
                                                "sector",
                                                Phrase.of("column.sector"),
                                                Phrase.of("web.document-case-help"),
                                                Opened.sectors(loaded.study())),
                                        FormField.select(
                                                entries,
                                                "against",
                                                Phrase.of("web.against"),
                                                Phrase.of("web.against-help"),
                                                others),
                                        FormField.select(
                                                entries,
                                                MARK,
                                                Phrase.of("web.decimal-mark"),
                                                Phrase.of("web.decimal-mark-help"),
                                                FormField.choices(
                                                        Phrase.NONE,
                                                        Words.all(DecimalMark.class),
                                                        mark -> Phrase.of("decimal-mark." + mark))))
                                .filter(field -> field.options().size() > 1)
                                .toList(),
                        "departures",
                        opened.departures(
                                visit.desk(),
                                () -> visit.desk().read(workspace -> ResultPage.results(workspace, loaded))),
                        "audited",
                        loaded.publication().isPresent(),
                        "terms",
                        Phrase.of("pack.terms")),
                List.of());
    }

    static void send(Visit visit, Opened opened) {
        Desk desk = visit.desk();
        Entries entries = visit.entries();
        String name = visit.part("file");
        Optional<Path> out = Optional.of(desk.out()).filter(any -> opened.saved());
        byte[] bytes = switch (name) {
            case DOCUMENT ->
                desk.uploads()
                        .written(
                                name,
                                file -> desk.read(
                                        visit.language(),
                                        new WriteDocument(
                                                new CompareResults.Choice(
                                                        opened.reference(),
                                                        new StudyJobs.Selection(
                                                                entries.given("scenario"), entries.given("sector")),
                                                        Optional.empty()),
                                                entries.given("against").map(side -> ComparePage.reference(desk, side)),
                                                entries.text(MARK).equals(Words.of(DecimalMark.COMMA)),
                                                out,
                                                file)));
            case PACK ->
                desk.uploads()
                        .written(
                                name,
                                file -> desk.read(
                                        visit.language(),
                                        PackJobs.pack(opened.reference(), Optional.empty(), out, file)));
            default ->
                desk.read(workspace -> {
                    Report report = ResultPage.report(workspace, opened.load(desk), ResultPage.alarms(desk, opened));
                    if (report.results().rows().isEmpty()) {
                        throw new Unavailable("web.nothing-to-send");
                    }
                    return Optional.ofNullable(
                                    StudyFolder.makers(report, ResultTables.wacc(report.results()), visit.language())
                                            .get(name))
                            .orElseThrow(Refusal::notFound)
                            .get();
                });
        };
        visit.send(opened.draft().name() + "-" + name, bytes);
    }
}
