package wacc.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Holds an output to the text that was saved of it. {@code -Dwacc.rewrite} saves the output instead. */
public final class Saved {
    private static final Path FOLDER = Path.of("src/test/saved");

    private Saved() {}

    public static void check(String name, String output) {
        Path file = FOLDER.resolve(name);
        try {
            if (System.getProperty("wacc.rewrite") != null) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, output);
            }
            assertThat(file)
                    .as("%s; docs/testing.md says how to rewrite it", file)
                    .exists();
            if (!Files.readString(file).equals(output)) {
                // This assertion shows only the lines that differ; the next catches a change of line ends.
                assertThat(file).usingCharset("UTF-8").hasContent(output);
                assertThat(output).isEqualTo(Files.readString(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
