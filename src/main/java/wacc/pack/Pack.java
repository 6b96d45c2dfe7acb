package wacc.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.cache.Stored;
import wacc.diagnostic.Place;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.market.MarketData;
import wacc.series.Digest;
import wacc.series.SecondSource;
import wacc.study.input.StudyFiles;
import wacc.study.read.Catalogue;
import wacc.study.read.LoadedStudy;
import wacc.text.Language;
import wacc.text.Phrase;

/** A stranger's pack. It is read where it lies and never unpacked, and every path that it gives is a path inside it. */
public final class Pack implements AutoCloseable {
    static final String README = "README.txt";
    static final String RESULTS = "results/";
    static final long LARGEST_ZIP = 64 * Limits.MEGABYTE;
    static final long LARGEST_FILE = Limits.PACKED_FILE;
    private static final int MOST_FILES = 5000;

    private final FileSystem zip;
    private final Path root;
    private final Contents contents;
    private final Map<String, String> hashes = new TreeMap<>();

    private Pack(FileSystem zip, String name) throws IOException {
        this.zip = zip;
        List<Path> files;
        try (Stream<Path> all = Files.walk(zip.getPath("/"))) {
            files = all.limit(MOST_FILES + 1L).toList();
        }
        if (files.size() > MOST_FILES) {
            throw new InputException(Place.of(name), "limit.pack-files", MOST_FILES);
        }
        // A pack that was unzipped and zipped again may have gained a folder, and a Mac's litter.
        root = Objects.requireNonNull(files.stream()
                .filter(file -> file.endsWith(Contents.FILE) && file.getNameCount() <= 2)
                .min(Comparator.comparing(Path::getNameCount))
                .orElseThrow(() -> new InputException(Place.of(name), "pack.foreign", Contents.FILE))
                .getParent());
        long total = 0;
        for (Path file : files) {
            if (Files.isRegularFile(file) && !file.startsWith("/__MACOSX") && !file.endsWith(".DS_Store")) {
                try (InputStream in = Files.newInputStream(file)) {
                    // A zip may understate a size, so the bytes themselves are counted.
                    byte[] bytes = in.readNBytes((int) LARGEST_FILE + 1);
                    total += bytes.length;
                    Limits.require(
                            name, Phrase.same(InputException.quote(file.toString())), bytes.length, LARGEST_FILE);
                    Limits.require(name, Phrase.of("limit.unpacked"), total, Limits.EXPANDED);
                    if (bytes.length != Files.size(file)) {
                        throw new InputException(
                                Place.of(name), "pack.wrong-size", InputException.quote(file.toString()));
                    }
                    hashes.put(root.relativize(file).toString(), Digest.of(bytes));
                }
            }
        }
        hashes.remove(Contents.FILE);
        contents = Contents.read(root.resolve(Contents.FILE), name);
    }

    public static Pack open(Path file) {
        String name = file.toString();
        Limits.require(name, Phrase.of("limit.pack"), Content.of(file).size(), LARGEST_ZIP);
        try {
            ZipListing.requireOneReading(file, MOST_FILES);
            FileSystem zip = FileSystems.newFileSystem(file);
            try {
                return new Pack(zip, name);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException | ProviderNotFoundException e) {
            throw new InputException(Place.of(name), "pack.bad-zip", InputException.describe(e));
        }
    }

    /** The files that are not as they were packed. */
    public List<Phrase> alterations() {
        return Stream.concat(contents.files().keySet().stream(), hashes.keySet().stream())
                .distinct()
                .sorted()
                .filter(name ->
                        !Objects.equals(hashes.get(name), contents.files().get(name)))
                .map(name -> {
                    String what = contents.series().stream()
                            .filter(data -> data.file().equals(name))
                            .findFirst()
                            .map(data -> data.series() + " (" + name + ")")
                            .orElse(name);
                    return !hashes.containsKey(name)
                            ? Phrase.of("pack.missing", what)
                            : contents.files().containsKey(name)
                                    ? Phrase.of("pack.altered", what)
                                    : Phrase.of("pack.added", what);
                })
                .toList();
    }

    private Path path(String name) {
        if (hashes.keySet().stream().noneMatch(file -> file.equals(name) || file.startsWith(name + "/"))) {
            throw new InputException("pack.lacks", InputException.quote(name));
        }
        return root.resolve(name);
    }

    public LoadedStudy loaded() {
        return Catalogue.sealed(
                path(contents.study()),
                contents.links().stream()
                        .collect(Collectors.toMap(
                                link -> new StudyFiles.Link(path(link.from()), link.name()),
                                link -> path(link.to()),
                                (one, other) -> one)));
    }

    public MarketData market() {
        // Each file is read once, however many names it is given.
        if (contents.series().stream().map(Contents.Data::file).distinct().count()
                < contents.series().size()) {
            throw new InputException(Place.of(Contents.FILE), "pack.shared-file");
        }
        Map<String, Stored> series = new HashMap<>();
        contents.series().forEach(data -> series.put(data.series(), data.read(path(data.file()))));
        Map<String, SecondSource> seconds = new HashMap<>();
        contents.seconds().forEach(second -> seconds.put(second.first(), second.read()));
        return new MarketData(id -> Optional.ofNullable(series.get(id)), id -> Optional.ofNullable(seconds.get(id)));
    }

    public RunConditions conditions() {
        return new RunConditions(
                LocalDate.parse(contents.today()),
                Optional.of(contents.end()).filter(end -> !end.isEmpty()).map(LocalDate::parse),
                Language.find(contents.language()).orElse(Language.EN));
    }

    /** The files that recomputing neither read nor gave, and a README that says other things than {@code pack.json}. Nothing vouches for them. */
    public List<String> strays(LoadedStudy loaded, Set<String> results) {
        Set<String> known = Stream.of(
                        loaded.trace().files().stream()
                                .map(file -> root.relativize(file).toString()),
                        contents.series().stream().map(Contents.Data::file),
                        results.stream().map(name -> RESULTS + name),
                        Stream.of(README)
                                .filter(name -> Digest.of(PackWriter.readme(
                                                        loaded,
                                                        contents.series(),
                                                        conditions().language())
                                                .getBytes(UTF_8))
                                        .equals(hashes.get(name))))
                .flatMap(part -> part)
                .collect(Collectors.toSet());
        return hashes.keySet().stream().filter(name -> !known.contains(name)).toList();
    }

    public int seriesCount() {
        return contents.series().size();
    }

    public Path result(String name) {
        return path(RESULTS + name);
    }

    public boolean hasResult(String name, byte[] bytes) {
        return Digest.of(bytes).equals(hashes.get(RESULTS + name));
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
