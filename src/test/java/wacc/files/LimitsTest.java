package wacc.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.calendar.Frequency;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.series.Field;
import wacc.series.History;
import wacc.testing.Cli;
import wacc.testing.Mirror;
import wacc.testing.Simulated;
import wacc.testing.Workbooks;

class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void oversizedInputIsRefusedInASmallHeap() throws Exception {
        Cli cli = new Cli(folder);
        Path huge = folder.resolve("huge.csv");
        try (java.io.RandomAccessFile sparse = new java.io.RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(Limits.TEXT_FILE + 1);
        }
        Path packed = cli.write("packed.xlsx", Workbooks.zip("xl/worksheets/sheet1.xml", new byte[1 << 20], 201));
        Path wide = cli.write("wide.csv", "Date,Close\n2020-01-06," + "9".repeat(3_000_000));
        Cli.Result result = cli.spawn(cli.command(List.of("-Xmx256m"), "import", huge, packed, wide))
                .exits(2);
        assertThat(result.err().lines()).hasSize(3).allMatch(line -> line.contains("limit"));
    }

    @Test
    void aWorkbooksCellsAndASeriesRowsAreCounted() {
        Cli cli = new Cli(folder);
        Path cells = cli.write(
                "cells.xlsx",
                Workbooks.zip("xl/worksheets/sheet1.xml", "<c><v>1</v></c>".getBytes(UTF_8), Limits.CELLS + 1));
        Path rows = cli.write(
                "rows.zip", Workbooks.zip("rows.csv", "2020-01-06,1.5\n".getBytes(UTF_8), Limits.ROWS_OF_A_SERIES + 1));
        assertThat(cli.run("import", cells, rows).exits(2).err())
                .contains(
                        "cells.xlsx: the workbook is over the limit of 2000000 cells",
                        "rows.zip, line 200001: a series is over the limit");
    }

    @Test
    void largeJsonFitsInASmallHeap() throws Exception {
        Cli cli = new Cli(folder);
        String chart = Mirror.chart(new History(
                "",
                History.Kind.PRICE,
                Frequency.DAILY,
                "USD",
                Map.of(Field.VALUE, Simulated.of(10, 11), Field.CLOSE, Simulated.of(10, 11))));
        Path large = cli.write(
                "large.json",
                chart.replace(
                        "\"volume\":[]",
                        "\"open\":[" + "1.5,".repeat(4_000_000) + "{\"a\":1},".repeat(1_800_000) + "1]"));
        assertThat(cli.spawn(cli.command(List.of("-Xmx256m"), "import", large))
                        .exits(0)
                        .out())
                .contains("2 values");
    }

    @Test
    void aliasesAndMergeKeysAreExpanded() {
        Node root = Yaml.read(new Cli(folder)
                .write("a.yaml", "rate: &rate 4.0%\none: &one {x: *rate, y: NO}\ntwo: {<<: *one, y: 2}\n"));
        assertThat(root.get("two").get("x").text()).isEqualTo("4.0%");
        assertThat(root.get("two").get("y").text()).isEqualTo("2");
        assertThat(root.get("one").get("y").text()).isEqualTo("NO");
    }

    @Test
    void yamlThatNestsOrExpandsWithoutEndIsRefused() {
        String aliases = "a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1, 1]\n"
                + IntStream.range(1, 12)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n")
                        .collect(Collectors.joining());
        for (String yaml : List.of("a: " + "[".repeat(5000) + "]".repeat(5000), aliases)) {
            assertThat(new Cli(folder).study(yaml).run("run", "test").exits(2).err())
                    .contains("study.yaml", "limit");
        }
    }
}
