package wacc.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.series.Digest;
import wacc.testing.Cli;
import wacc.testing.SimulatedMarket;
import wacc.testing.SimulatedTables;
import wacc.testing.Workbooks;

class PackTest {
    private Cli cli;
    private Cli reviewer;
    private Path pack;

    @BeforeEach
    void market(@TempDir Path folder, @TempDir Path empty) {
        cli = SimulatedMarket.in(folder);
        reviewer = new Cli(empty).at("2031-01-01T00:00:00Z");
        pack = folder.resolve("pack.zip");
    }

    private Map<String, byte[]> packed(String study) throws IOException {
        cli.run("pack", study, "--to", pack).exits(0);
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(pack))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }

    private Cli.Result verify(Map<String, byte[]> files) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(pack))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return reviewer.run("verify", pack);
    }

    /** With {@code forged}, the file's checksum is made to fit. */
    private static void edit(
            Map<String, byte[]> files, String name, String pattern, String replacement, boolean forged) {
        byte[] before = files.get(name);
        byte[] after =
                new String(before, UTF_8).replaceFirst(pattern, replacement).getBytes(UTF_8);
        assertThat(after).isNotEqualTo(before);
        files.put(name, after);
        if (forged) {
            edit(files, "pack.json", Digest.of(before), Digest.of(after), false);
        }
    }

    @ParameterizedTest
    @CsvSource({"simulated-mining,en", "simulated-networks,es", "simulated-live,en"})
    void aPackHoldsTheRunsResultsAndVerifiesYearsLaterWithNothingElse(String study, String language)
            throws IOException {
        cli.run("run", study).exits(0);
        Map<String, byte[]> files = packed(study);
        assertThat(new String(files.get("results/wacc.csv"), UTF_8)).isEqualTo(cli.read("out/" + study + "/wacc.csv"));
        assertThat(new String(files.get("README.txt"), UTF_8)).contains("publishers' terms", "a simulation");
        assertThat(new String(files.get("pack.json"), UTF_8)).doesNotContain(cli.folder.toString());
        cli.run("pack", study, "--to", pack, "--lang", language).exits(0);
        reviewer.write("config/sources.yaml", "not: [sound");
        assertThat(reviewer.run("verify", pack, "--strict")
                        .exits(cli.run("run", study, "--strict").exit())
                        .out())
                .contains(study + ": all " + cli.csv(study + "/wacc.csv").size() + " results follow");
        assertThat(reviewer.run("verify", pack, "--format", "csv").rows()).isEqualTo(cli.csv(study + "/wacc.csv"));
        assertThat(reviewer.folder.toFile().list()).containsExactly("config");
    }

    @Test
    void anEstimatesTablesAndAStudyOfTheSameNameAsItsParentArePacked() {
        SimulatedTables.into(cli)
                .run(
                        "estimate",
                        "--industry",
                        "Oil/Gas (Integrated)",
                        "--country",
                        "Peru",
                        "--save",
                        cli.folder.resolve("a/mine"))
                .exits(0);
        cli.run("pack", cli.write("b/mine/study.yaml", "extends: ../../a/mine\nrisk_free: 5%\n"), "--to", pack)
                .exits(0);
        assertThat(reviewer.run("verify", pack, "--strict").exits(0).out()).contains("13.55%");
    }

    @Test
    void theSameInputsGiveTheSameBytesOnAnotherDay() throws IOException {
        cli.run("pack", "simulated-mining", "--to", pack).exits(0);
        byte[] first = Files.readAllBytes(pack);
        cli.at("2024-02-02T12:00:00Z")
                .run("pack", "simulated-mining", "--to", pack)
                .exits(0);
        assertThat(pack).hasBinaryContent(first);
    }

    @Test
    void aPackOfTheFirstFormatStillVerifies() {
        assertThat(reviewer.run("verify", "src/test/resources/wacc/pack-1.zip")
                        .exits(0)
                        .out())
                .contains("results follow");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "series/SIM-A.csv | (?m)^2019-01-02,\\d | 2019-01-02,9 | false | SIM-A (series/SIM-A.csv) has changed",
                "series/SIM-A.csv | (?m)^(2022-06-10,\\d+)\\.\\d+ | $1 | true | wacc.csv, base",
                "series/SIM-A.csv | (?m)^(2022-06-10),[\\d.]+ | $1,high | true | SIM-A.csv, line",
                "results/wacc.csv | (2022-12-31(,[^,]*){10}),0\\. | $1,1. | true | 2022-12-31: wacc is \"1.",
                "results/wacc.csv | ,wacc, | ,rate, | true | wacc is \"\"",
                "results/wacc.csv | (?m)^(base,.*\\n) | $1$1 | true | the pack has this row",
                "results/wacc.csv | (?m)^base,.*\\n | '' | true | the pack lacks it",
                "results/betas.csv | ,104, | ,105, | true | SIM-A: observations",
                "results/report.html | \\d% | 99% | false | report.html has changed",
                "study/simulated-mining/study.yaml | adjustment: blume | adjustment: none | true | unlevered_beta is"
            })
    void anEditFailsAndIsNamed(String file, String pattern, String replacement, boolean forged, String named)
            throws IOException {
        Map<String, byte[]> files = packed("simulated-mining");
        edit(files, file, pattern, replacement, forged);
        Cli.Result result = verify(files).exits(1);
        assertThat(result.err()).contains(named);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aForgedReportIsNotVouchedForAndZippingAgainIsNoEdit() throws IOException {
        Map<String, byte[]> files = packed("simulated-mining");
        assertThat(verify(files.entrySet().stream()
                                .collect(Collectors.toMap(file -> "pack/" + file.getKey(), Map.Entry::getValue)))
                        .exits(0)
                        .err())
                .isEmpty();
        edit(files, "results/report.html", "\\d%", "99%", true);
        assertThat(verify(files).exits(0).err()).contains("report.html: not byte for byte");
        reviewer.run("verify", pack, "--strict").exits(3);
        files.put("results/summary.csv", new byte[1]);
        edit(
                files,
                "pack.json",
                "\"files\" : \\{",
                "$0\"results/summary.csv\": \"" + Digest.of(new byte[1]) + "\",",
                false);
        edit(files, "README.txt", "a simulation", "the Treasury", true);
        assertThat(verify(files).exits(0).err()).contains("README.txt, results/summary.csv: not byte for byte");
    }

    @Test
    void aPackReachesNothingOutsideItself() throws IOException {
        Path outside = cli.folder.resolve("config/studies/simulated-mining/peers.csv");
        Map<String, byte[]> sound = packed("simulated-mining");
        for (List<String> change :
                List.of(List.of("peers: peers.csv", "peers: " + outside), List.of("\\z", "extends: esan-2024\n"))) {
            Map<String, byte[]> files = new TreeMap<>(sound);
            edit(files, "study/simulated-mining/study.yaml", change.get(0), change.get(1), true);
            assertThat(verify(files).exits(1).err()).contains("is not in the pack");
        }
        Map<String, byte[]> linked = new TreeMap<>(sound);
        edit(linked, "pack.json", "(\"to\" : \")[^\"]*peers.csv", "$1" + outside, false);
        assertThat(verify(linked).exits(1).err()).contains("is not in the pack");
        sound.put("../escaped.txt", new byte[1]);
        assertThat(verify(sound).exits(2).err()).contains("leads outside");
    }

    @Test
    void whatIsNoSoundPackIsRefused() throws IOException {
        Map<String, byte[]> files = packed("simulated-networks");
        assertThat(reviewer.run("verify", reviewer.write("cut.zip", Arrays.copyOf(Files.readAllBytes(pack), 5000)))
                        .exits(2)
                        .err())
                .contains("not a sound zip");
        assertThat(reviewer.run("verify", reviewer.write("bomb.zip", Workbooks.zip("pack.json", new byte[1 << 20], 40)))
                        .exits(2)
                        .err())
                .contains("over the limit of 32 MB");
        assertThat(verify(Map.of("a.txt", new byte[1])).exits(2).err()).contains("has no pack.json");
        files.put("notes.txt", new byte[1]);
        assertThat(verify(files).exits(1).err()).contains("notes.txt was added");
        edit(files, "pack.json", "\"links\"", "\"lines\"", false);
        assertThat(verify(files).exits(2).err()).contains("damaged");
        edit(files, "pack.json", "\"format\" : 1", "\"format\" : 2", false);
        assertThat(verify(files).exits(2).err()).contains("newer version");
    }

    /** Packs the files again with one more entry, or with one entry changed, and verifies that. */
    private Cli.Result verifyWith(Map<String, byte[]> files, Consumer<ZipArchiveEntry> change, String... more)
            throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(pack)) {
            for (String name :
                    Stream.concat(files.keySet().stream(), Stream.of(more)).toList()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(name);
                if (name.equals("results/wacc.csv")) {
                    change.accept(entry);
                }
                zip.putArchiveEntry(entry);
                zip.write(files.getOrDefault(name, files.get("results/wacc.csv")));
                zip.closeArchiveEntry();
            }
        }
        return reviewer.run("verify", pack);
    }

    @Test
    void aPackThatAnotherProgramWouldReadOtherwiseIsRefused() throws IOException {
        Map<String, byte[]> files = packed("simulated-networks");
        verifyWith(files, entry -> {}).exits(0);
        verifyWith(
                        files,
                        entry -> entry.addExtraField(new UnicodePathExtraField(
                                entry.getName(), entry.getName().getBytes(UTF_8))))
                .exits(0);
        for (String twin : List.of("results//wacc.csv", "results/WACC.csv", "results/wacc.csv.")) {
            assertThat(verifyWith(files, entry -> {}, twin).exits(2).err()).contains("not a sound zip file");
        }
        assertThat(verifyWith(
                                files,
                                entry -> entry.addExtraField(new UnicodePathExtraField(
                                        "results/other.csv", entry.getName().getBytes(UTF_8))))
                        .exits(2)
                        .err())
                .contains("would read its entry");
        verifyWith(files, entry -> entry.setUnixMode(0xA1FF)).exits(2);

        verify(files).exits(0);
        byte[] sound = Files.readAllBytes(pack);
        Files.write(
                pack,
                new String(sound, StandardCharsets.ISO_8859_1)
                        .replaceFirst("results/wacc.csv", "results/wacc.txt")
                        .getBytes(StandardCharsets.ISO_8859_1));
        assertThat(reviewer.run("verify", pack).exits(2).err()).contains("would read its entry");

        edit(files, "results/wacc.csv", "0\\.0", "0.1", false);
        verify(files);
        Files.write(pack, sound, StandardOpenOption.APPEND);
        assertThat(reviewer.run("verify", pack).exits(2).err()).contains("would read its entry");
    }

    @Test
    void packingNamesEachFileFromOutsideTheStudysFolder() throws IOException {
        Path outside = cli.write("config/studies/outside.csv", "name,2022\nrate,6%\n");
        String study =
                "dates: 2022\nrisk_free: 4%\nmarket_premium: 5%\ntax_rate: 30%\ndebt_share: 40%\nbeta: {levered: 1}\ncost_of_debt: {table: ";
        assertThat(cli.study(study + "../outside.csv}")
                        .run("pack", "test", "--to", pack)
                        .exits(0)
                        .err())
                .contains(outside.toRealPath().toString());
        assertThat(cli.study(study + "inside.csv}")
                        .table("inside.csv", Files.readString(outside))
                        .run("pack", "test", "--to", pack)
                        .exits(0)
                        .err())
                .doesNotContain("outside");
    }
}
