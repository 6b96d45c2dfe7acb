package wacc.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.testing.Cli;
import wacc.testing.Mirror;

class BrowserTest {
    /** Opens each page in a frame of each width, with every fold open, and lists what is wrong. */
    private static final String HARNESS = """
            <!DOCTYPE html><link rel="icon" href="data:,"><body><pre id="found"></pre><script>
            for (const page of PAGES) for (const width of [390, 1280]) {
              const frame = document.createElement('iframe');
              frame.style = `width:${width}px;height:800px;border:0`;
              frame.onload = () => {
                const inner = frame.contentDocument, root = inner.documentElement;
                inner.querySelectorAll('details').forEach(fold => fold.open = true);
                const clipped = width > 1000 && [...inner.querySelectorAll('.scroll')].some(box => box.scrollWidth > box.clientWidth);
                found.append(`${page} ${width}: ` + ([root.scrollWidth > root.clientWidth || clipped ? 'overflow' : '',
                  frame.contentWindow.performance.getEntriesByType('resource').length ? 'request' : '',
                  inner.scripts.length ? 'script' : '', inner.querySelector('h1') ? '' : 'blank'].join(' ').trim() || 'sound') + '\\n');
              };
              frame.src = page;
              document.body.append(frame);
            }
            </script>""";

    @TempDir
    Path folder;

    private Cli.Result open(Cli cli, List<String> pages) throws Exception {
        Path harness =
                cli.write("harness.html", HARNESS.replace("PAGES", new ObjectMapper().writeValueAsString(pages)));
        List<String> command = new ArrayList<>(List.of(
                Viewers.find("chromium", "chromium-browser", "google-chrome"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--allow-file-access-from-files",
                "--enable-logging=stderr",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                harness.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Cli.Result result = cli.spawn(command);
        String found = result.out().replaceFirst("(?s).*?<pre id=\"found\">(.*?)</pre>.*", "$1");
        return new Cli.Result(
                result.exit(),
                found,
                result.err().lines().filter(line -> line.contains("CONSOLE")).collect(Collectors.joining("\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void everyReportOpensCleanlyOnAPhoneAndALaptop(String language) throws Exception {
        Viewers.find("chromium", "chromium-browser", "google-chrome");
        Cli cli = Viewers.simulatedStudy(folder);
        // A bare run leaves this study out.
        cli.run("run", "peru-energy", "--lang", language);
        cli.run("run", "--lang", language).exits(0);
        List<String> pages = Stream.concat(
                        Stream.of("out/index.html"),
                        cli.run("studies", "--format", "csv").rows().stream()
                                .map(row -> "out/" + row.get("name") + "/report.html"))
                .toList();
        Cli.Result result = open(cli, pages);
        assertThat(result.out().lines()).hasSize(pages.size() * 2).allMatch(line -> line.endsWith(": sound"));
        assertThat(result.err()).isEmpty();
    }

    @Test
    void theHarnessSeesEachFault() throws Exception {
        Cli cli = new Cli(folder);
        cli.write(
                "bad.html",
                "<h1 style='width:2000px'>Wide</h1><img src='" + Mirror.closedPort()
                        + "/x.png'><script>console.error('broken')</script>");
        Cli.Result result = open(cli, List.of("bad.html"));
        assertThat(result.out()).contains("overflow request script");
        assertThat(result.err()).contains("broken");
    }
}
