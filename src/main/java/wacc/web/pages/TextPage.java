package wacc.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Place;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.files.yaml.Node;
import wacc.study.input.StudyFiles;
import wacc.study.read.LoadedStudy;
import wacc.text.Phrase;
import wacc.web.Refusal;
import wacc.web.Visit;
import wacc.workbench.Draft;
import wacc.workbench.Entries;

/** A study's files as text, for all that the form cannot express. An error is marked at its line. */
final class TextPage {
    private TextPage() {}

    private static List<String> editable(Draft draft) {
        return draft.files().stream()
                .filter(name -> !name.matches("(?i).*\\.xlsx?")
                        && Content.of(draft.folder().resolve(name)).size() <= Limits.YAML_FILE)
                .sorted(Comparator.comparing(name -> !name.equals(StudyFiles.FILE)))
                .toList();
    }

    static void show(Visit visit, Opened opened) {
        Draft draft = opened.draft();
        if (draft.faulty()) {
            visit.go(opened.address().and("inputs"));
            return;
        }
        Optional<LoadedStudy> loaded = Optional.empty();
        Optional<Diagnostic> error = Optional.empty();
        try {
            loaded = Optional.of(visit.desk().load(draft.reference()));
        } catch (InputException e) {
            error = Optional.of(e.diagnostic());
        }
        List<String> names = editable(draft);
        Optional<Place> place = error.flatMap(Diagnostic::place);
        Optional<String> faultyFile = place.flatMap(where -> names.stream()
                .filter(name -> where.file().equals(name)
                        || where.file().equals(draft.folder().resolve(name).toString()))
                .findFirst());
        String name = visit.entries()
                .given("file")
                .filter(names::contains)
                .or(() -> faultyFile)
                .orElse(StudyFiles.FILE);
        int wrong = place.filter(any -> faultyFile.equals(Optional.of(name)))
                .map(Place::line)
                .orElse(0);
        String text = draft.text(name);
        int lines = (int) text.lines().count() + 3;
        opened.show(
                visit,
                "text",
                loaded,
                Node.map(
                        "action",
                        Opened.address(draft).and("text"),
                        "file",
                        name,
                        "files",
                        names.size() < 2
                                ? List.of()
                                : names.stream()
                                        .map(own -> Map.of("name", own, "current", own.equals(name)))
                                        .toList(),
                        "content",
                        text,
                        "rows",
                        lines,
                        "lines",
                        IntStream.rangeClosed(1, lines)
                                .mapToObj(line -> Map.of("number", line, "wrong", line == wrong))
                                .toList(),
                        "wrongLine",
                        wrong,
                        "error",
                        error.map(Diagnostic::text).orElse(Phrase.NONE)),
                List.of());
    }

    static void change(Visit visit, Opened opened) {
        Entries entries = visit.entries();
        String name =
                entries.given("file").filter(editable(opened.draft())::contains).orElseThrow(Refusal::notFound);
        String before = opened.draft().text(name);
        // A browser sends every line with the ending of Windows.
        String after = entries.all().getOrDefault("content", "").replace("\r\n", "\n");
        Limits.require(name, Phrase.of("workbench.the-study"), after.getBytes(UTF_8).length, Limits.YAML_FILE);
        Draft draft = after.equals(before.replace("\r\n", "\n"))
                ? opened.draft()
                : visit.desk()
                        .drafts()
                        .changed(
                                opened.draft(),
                                Map.of(name, before.contains("\r\n") ? after.replace("\n", "\r\n") : after));
        String tab = entries.given(Opened.TAB).orElse("text");
        visit.go(Opened.tab(visit.desk(), draft, tab)
                .with("file", tab.equals("text") ? entries.given("open").orElse(name) : ""));
    }
}
