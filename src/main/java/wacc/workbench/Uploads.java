package wacc.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.files.OutputFiles;
import wacc.text.Phrase;

/** The files that a user has sent, kept until they are used. Those that came together share a folder, which is named for their contents. */
public final class Uploads {
    /** Of all the files that are sent at once. */
    public static final long MOST_BYTES = Limits.PACKED_FILE;

    public static final int MOST_FILES = 50;

    private static final int KEPT = 20;
    private static final int LONGEST_NAME = 100;

    private final Path folder;

    Uploads(Path folder) {
        this.folder = folder;
        Folders.prune(folder, KEPT);
    }

    /** Keeps some files, each with the name that a browser gave it, and returns what they are found by. */
    public String keep(List<Map.Entry<String, byte[]>> sent) {
        if (sent.isEmpty()) {
            throw new InputException("workbench.no-file");
        }
        if (sent.size() > MOST_FILES
                || sent.stream().mapToLong(file -> file.getValue().length).sum() > MOST_BYTES) {
            throw new InputException(limits());
        }
        Map<String, byte[]> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Map.Entry<String, byte[]> file : sent) {
            if (files.put(safe(file.getKey()), file.getValue()) != null) {
                throw new InputException("table.twice", InputException.quote(safe(file.getKey())));
            }
        }
        String id = Folders.digest("", files);
        Folders.make(folder.resolve(id), hidden -> Folders.write(hidden, files));
        Folders.touch(folder.resolve(id));
        return id;
    }

    public static Phrase limits() {
        return Phrase.of("workbench.limits", MOST_FILES, MOST_BYTES / Limits.MEGABYTE);
    }

    /** None if they have been cleared away. */
    public List<Path> find(String id) {
        return Folders.isDigest(id) ? Folders.list(folder.resolve(id)) : List.of();
    }

    /** The bytes of the file that some work writes under a name. */
    public byte[] written(String name, Consumer<Path> work) {
        Path scratch = Folders.create(folder.resolve(java.util.UUID.randomUUID().toString()));
        try {
            work.accept(scratch.resolve(name));
            return Content.of(scratch.resolve(name)).bytes();
        } finally {
            Folders.delete(scratch);
        }
    }

    /** A name without its folders, and with no character that any system gives a meaning. It keeps those of symbols, such as ^GSPC. */
    private static String safe(String sent) {
        String name = sent.replaceAll("(?s).*[/\\\\]", "").replaceAll("[^\\p{L}\\p{N} ._^=()&+-]", "_");
        name = name.substring(Math.max(0, name.length() - LONGEST_NAME)).replaceAll("^[ .]+|[ .]+$", "");
        return name.isEmpty() || OutputFiles.isDevice(name) ? "_" + name : name;
    }
}
