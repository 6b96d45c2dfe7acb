package wacc.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.report.OutputFiles;
import wacc.study.Catalogue;

@Command(
        name = "init",
        description = "Write a short, commented study that runs as it is.",
        footer = "  wacc init my-sector && wacc run my-sector")
final class InitCommand extends Action {
    @Parameters(paramLabel = "DIR", description = "The folder for the new study.")
    private Path folder = Path.of("");

    @Override
    int run(Workspace workspace) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (String name : List.of(Catalogue.FILE, "peers.csv", "printed.csv")) {
            Content template = Content.of(workspace.config().file("starter/" + name));
            if (Files.exists(folder.resolve(name))) {
                throw new InputException(
                        folder.resolve(name).toString(), "is there already, and init overwrites nothing");
            }
            files.put(folder.resolve(name), template.head((int) template.size()));
        }
        OutputFiles.write(files);
        workspace.inform("Wrote " + folder.resolve(Catalogue.FILE) + ". Try `wacc run "
                + (folder.toString().matches("[\\w./-]+") ? folder : "\"" + folder + "\"") + "`, then edit it.");
        return Exit.OK;
    }
}
