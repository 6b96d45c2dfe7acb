package wacc.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import wacc.files.Config;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Node;
import wacc.series.Digest;

/** The files of one study, each read once, and the hash of them all. */
final class StudyFiles {
    private final Config config;
    private final Set<Path> used = new LinkedHashSet<>();
    private final Map<List<?>, DatedTable> tables = new HashMap<>();

    StudyFiles(Config config) {
        this.config = config;
    }

    Path use(Path file) {
        used.add(file);
        return file;
    }

    /** The file that a node names: beside the study, or else among the configuration's shared tables. */
    Path file(Node name) {
        try {
            return use(name.path());
        } catch (InputException e) {
            return use(Optional.of(name.text())
                    .filter(text -> text.matches("[\\w-]+\\.\\w+"))
                    .flatMap(text -> config.copies("tables/" + text).stream().findFirst())
                    .orElseThrow(() -> e));
        }
    }

    /** The table that {@code x.csv} or {@code {table: x.csv}} names. */
    DatedTable table(Node node) {
        Path file = file(node.isMap() ? node.get("table") : node);
        Money money = Money.read(node);
        return tables.computeIfAbsent(List.of(file, money), key -> new DatedTable(file, money.phrase()));
    }

    /** A table of firms, all of whose values are of one term. */
    DatedTable firms(Node node, Term term) {
        if (node.isMap()) {
            node.allow(term.quantity().isAmount() ? List.of("table", "currency", "unit") : List.of("table"));
        }
        DatedTable table = table(node);
        table.lines().forEach(line -> table.check(line, term));
        return table;
    }

    String hash() {
        return Digest.of(used.stream()
                .map(Content::of)
                .map(content -> Digest.of(content.head((int) content.size())))
                .collect(Collectors.joining())
                .getBytes(UTF_8));
    }
}
