package wacc.web.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.app.PackJobs;
import wacc.diagnostic.Diagnostics;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.report.outline.Block;
import wacc.text.Phrase;
import wacc.web.Address;
import wacc.web.Refusal;
import wacc.web.Said;
import wacc.web.Visit;
import wacc.workbench.Desk;

/** Verifies a pack that a user sends. */
final class PackPage {

    private PackPage() {}

    static void receive(Visit visit) {
        try {
            visit.go(Address.of("check", "pack", visit.desk().uploads().keep(visit.files())));
        } catch (InputException e) {
            visit.go(Address.of("check"), Said.of(Map.of("files", e.reason())));
        }
    }

    static void verify(Visit visit) {
        Path file = visit.desk().uploads().find(visit.part("id")).stream()
                .findFirst()
                .orElseThrow(Refusal::notFound);
        Desk.Heard<Optional<PackJobs.Verified>> heard = visit.desk().read(visit.language(), PackJobs.verify(file));
        List<Block> blocks = new ArrayList<>(List.of(Block.notices(Diagnostics.texts(heard.diagnostics()))));
        heard.result().ifPresent(verified -> blocks.add(0, Block.text(verified.line())));
        visit.show(
                "pack",
                Phrase.of(
                        heard.result().isEmpty()
                                ? "web.pack-fails"
                                : heard.diagnostics().stream()
                                                .anyMatch(found ->
                                                        found.code().health().isFlawed())
                                        ? "web.pack-partly"
                                        : "web.pack-holds"),
                Node.map(
                        "file", String.valueOf(file.getFileName()),
                        "blocks", visit.drawn(blocks),
                        "compare",
                                heard.result()
                                        .map(any -> Address.of("compare")
                                                .with("from", ComparePage.PACK + ":" + visit.part("id"))
                                                .toString())
                                        .orElse("")));
    }
}
