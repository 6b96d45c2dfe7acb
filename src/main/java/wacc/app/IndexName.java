package wacc.app;

import wacc.app.workspace.Workspace;
import wacc.market.UserFiles;
import wacc.study.write.Markets;

/** The index that a name means. Windows' command prompt drops the caret of {@code ^GSPC}, so a known index may be named without it. Internal. */
public record IndexName(String typed) implements Job<String> {
    /** A file or a cached series of the very name comes first. */
    @Override
    public String perform(Workspace workspace) {
        if (!typed.matches("[A-Z][A-Z0-9]+") || UserFiles.file(typed).isPresent()) {
            return typed;
        }
        String index = "^" + typed;
        if (!new Markets(workspace.config()).isIndex(index)
                || workspace.cache().flatMap(cache -> cache.version(typed)).isPresent()) {
            return typed;
        }
        workspace.note("flag.caret", typed, index);
        return index;
    }
}
