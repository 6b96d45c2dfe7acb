package wacc.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;

/**
 * What a command takes from the process around it.
 *
 * @param interactive whether a person is watching, and so wants a progress bar
 */
public record Host(
        PrintWriter out, PrintWriter err, Map<String, String> environment, Clock clock, boolean interactive) {
    public static Host ofProcess() {
        Optional<Charset> outPage = codePage("sun.stdout.encoding", "stdout.encoding");
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        OutputStream err = new FileOutputStream(FileDescriptor.err);
        return new Host(
                new PrintWriter(outPage.<Writer>map(page -> new ConsoleWriter(out, page))
                        .orElseGet(() -> new Utf8Writer(out))),
                new PrintWriter(
                        codePage("sun.stderr.encoding", "stderr.encoding")
                                .<Writer>map(page -> new ConsoleWriter(err, page))
                                .orElseGet(() -> new OutputStreamWriter(err, UTF_8)),
                        true),
                System.getenv(),
                Clock.systemUTC(),
                isTerminal());
    }

    /**
     * The code page of a Windows console that a stream goes to. A file or a pipe gets UTF-8 on every system. Java 17 names an
     * encoding only for a console, and later ones do so always, under another property.
     */
    private static Optional<Charset> codePage(String ofConsole, String ofAny) {
        if (java.io.File.separatorChar != '\\') {
            return Optional.empty();
        }
        return Optional.ofNullable(System.getProperty(ofConsole, isTerminal() ? System.getProperty(ofAny) : null))
                .filter(Charset::isSupported)
                .map(Charset::forName);
    }

    /** A long string is encoded whole, which is several times quicker than by characters. */
    private static final class Utf8Writer extends OutputStreamWriter {
        private final OutputStream out;

        Utf8Writer(OutputStream out) {
            super(out, UTF_8);
            this.out = out;
        }

        @Override
        public void write(String text, int from, int length) throws IOException {
            if (length < 1 << 13) {
                super.write(text, from, length);
            } else {
                flush();
                out.write(text.substring(from, from + length).getBytes(UTF_8));
            }
        }
    }

    /** From Java 22 there may be a console even in a pipe, and only a method that 17 lacks can tell. */
    private static boolean isTerminal() {
        Optional<java.io.Console> console = Optional.ofNullable(System.console());
        try {
            return console.isPresent()
                    && Boolean.TRUE.equals(
                            java.io.Console.class.getMethod("isTerminal").invoke(console.get()));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
