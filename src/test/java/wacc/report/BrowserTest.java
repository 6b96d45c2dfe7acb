package wacc.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.testing.Cli;
import wacc.testing.Mirror;

class BrowserTest {
    /** Opens each page in a frame of each width, with every fold open and an input changed, and lists what is wrong. */
    private static final String HARNESS = """
            for (const page of PAGES) for (const width of [390, 1280]) {
              const frame = document.createElement('iframe');
              frame.style = `width:${width}px;height:800px;border:0`;
              frame.onload = () => {
                const inner = frame.contentDocument, root = inner.documentElement;
                inner.querySelectorAll('details').forEach(fold => fold.open = true);
                const input = inner.querySelector('.inputs input');
                if (input) { input.value = '0.123'; input.dispatchEvent(new Event('input')); }
                const clipped = width > 1000 && [...inner.querySelectorAll('.scroll')].some(box => box.scrollWidth > box.clientWidth);
                found.append(`${page} ${width}: ` + ([root.scrollWidth > root.clientWidth || clipped ? 'overflow' : '',
                  frame.contentWindow.performance.getEntriesByType('resource').length ? 'request' : '',
                  inner.querySelector('script:not(#what-if > script)') ? 'script' : '', inner.querySelector('h1') ? '' : 'blank'].join(' ').trim() || 'sound') + '\\n');
              };
              frame.src = page;
              document.body.append(frame);
            }
            """;

    @TempDir
    Path folder;

    private Cli.Result open(Cli cli, List<String> pages) throws Exception {
        return Viewers.browse(cli, HARNESS.replace("PAGES", new ObjectMapper().writeValueAsString(pages)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void everyReportOpensCleanlyOnAPhoneAndALaptop(String language) throws Exception {
        Viewers.chromium();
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
