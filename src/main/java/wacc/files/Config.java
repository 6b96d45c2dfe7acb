package wacc.files;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The configuration folders: the user's own, laid over the one that ships with the program. */
public record Config(Path own) {
    /** The folders, the user's first. */
    public List<Path> folders() {
        return List.of(own, Shipped.FOLDER);
    }

    /** The copies of a file that exist, the user's first. */
    public List<Path> copies(String name) {
        return folders().stream()
                .map(folder -> folder.resolve(name))
                .filter(Files::exists)
                .toList();
    }

    public static Path shipped(String name) {
        return Shipped.FOLDER.resolve(name);
    }

    public Path examples() {
        return Shipped.FOLDER.resolveSibling("examples");
    }

    public Path file(String name) {
        return copies(name).get(0);
    }

    private static final class Shipped {
        static final Path FOLDER = locate();

        /** The launcher names the checkout's folder, so that an edit there needs no rebuild. */
        private static Path locate() {
            String named = System.getProperty("wacc.shipped");
            if (named != null) {
                return Path.of(named);
            }
            try {
                Path code = Path.of(Config.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
                return Files.isDirectory(code)
                        ? code.resolve("wacc/config")
                        : FileSystems.newFileSystem(code).getPath("/wacc/config");
            } catch (IOException | URISyntaxException e) {
                throw new IllegalStateException("The shipped studies cannot be opened", e);
            }
        }
    }
}
