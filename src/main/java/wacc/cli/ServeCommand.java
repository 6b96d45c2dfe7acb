package wacc.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import wacc.app.workspace.Workspace;
import wacc.diagnostic.Code;
import wacc.files.InputException;
import wacc.text.Phrase;
import wacc.web.pages.Server;

@Command(
        name = "serve",
        description = "Open the workbench in a browser: the whole job, with no other command.",
        footer = "  wacc serve --config my-studies")
final class ServeCommand extends Action {
    @Option(
            names = "--port",
            order = 1,
            paramLabel = "N",
            description = "The port on this machine (default: 0, which is any that is free).")
    private int port;

    @Option(names = "--no-browser", order = 2, description = "Print the address, and open nothing.")
    private boolean noBrowser;

    @Override
    void run(Terminal terminal) {
        if (port < 0 || port > 65_535) {
            throw new InputException("flag.port");
        }
        refuse(Stream.of("--force", "--accept"), Phrase.of("flag.not-with-serve"));
        try (Server server = new Server(terminal.perform(Workspace::settings), port, terminal::fault)) {
            terminal.print(server.address() + "\n");
            terminal.flush();
            terminal.note("web.listening");
            if (!noBrowser) {
                browse(server.address(), terminal);
            }
            server.awaitStop();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Java's own way needs its desktop libraries, which the program runs without. */
    private static void browse(String address, Terminal terminal) {
        String system = System.getProperty("os.name", "");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            terminal.report(Code.CAVEAT.of("web.no-browser"));
        }
    }
}
