package wacc.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.cache.Stored;
import wacc.files.Content;
import wacc.files.Limits;
import wacc.files.Zips;
import wacc.market.MarketData;
import wacc.series.Digest;
import wacc.series.SecondSource;
import wacc.study.read.LoadedStudy;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** Notes each series that a computation asks for, and zips them with the study and its results. */
public final class PackWriter {

    private final Map<String, Stored> series = new ConcurrentSkipListMap<>();
    private final Map<String, Contents.Second> seconds = new ConcurrentSkipListMap<>();
    private final Map<Path, String> places = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** Market data, of which whatever is read goes in the pack. */
    public MarketData watching(
            Function<String, Optional<Stored>> cache, Function<String, Optional<SecondSource>> secondSources) {
        return new MarketData(
                id -> {
                    Optional<Stored> found = cache.apply(id);
                    found.ifPresent(stored -> series.put(id, stored));
                    return found;
                },
                id -> {
                    Optional<SecondSource> found = secondSources.apply(id);
                    found.ifPresent(second -> seconds.put(id, Contents.Second.of(id, second)));
                    return found;
                });
    }

    public byte[] zip(LoadedStudy loaded, RunConditions conditions, Map<String, byte[]> results, String version) {
        Map<String, byte[]> files = new TreeMap<>();
        for (Path file : loaded.trace().files()) {
            Content content = Content.of(file);
            Limits.require(content.name(), Phrase.of("limit.packed-file"), content.size(), Pack.LARGEST_FILE);
            files.put(place(file), content.bytes());
        }
        List<Contents.Data> data = series.values().stream()
                .map(stored -> Contents.Data.of(
                        stored, free("series", stored.version().series().replaceAll("[^\\w.^=-]", "_") + ".csv")))
                .toList();
        data.forEach(entry -> files.put(
                entry.file(),
                SeriesCsv.write(
                        Objects.requireNonNull(series.get(entry.series())).history())));
        results.forEach((name, bytes) -> files.put(Pack.RESULTS + name, bytes));
        files.put(Pack.README, readme(loaded, data, conditions.language()).getBytes(UTF_8));
        Map<String, String> hashes = new TreeMap<>();
        files.forEach((name, bytes) -> hashes.put(name, Digest.of(bytes)));
        files.put(
                Contents.FILE,
                new Contents(
                                Contents.FORMAT,
                                version,
                                place(loaded.file()),
                                conditions.language().code(),
                                conditions.today().toString(),
                                conditions.end().map(LocalDate::toString).orElse(""),
                                loaded.trace().links().entrySet().stream()
                                        .map(link -> new Contents.Link(
                                                place(link.getKey().from()),
                                                link.getKey().name(),
                                                place(link.getValue())))
                                        .toList(),
                                data,
                                List.copyOf(seconds.values()),
                                hashes)
                        .bytes());
        Limits.require(
                loaded.study().name(),
                Phrase.of("limit.pack-contents"),
                files.values().stream().mapToLong(bytes -> bytes.length).sum(),
                Limits.EXPANDED);
        byte[] zip = Zips.of(files);
        Limits.require(loaded.study().name(), Phrase.of("limit.own-pack"), zip.length, Pack.LARGEST_ZIP);
        return zip;
    }

    /** The files that a study takes from outside its folder, by way of a link too. Whoever sends the pack may not mean to share them. */
    public static List<String> outside(LoadedStudy loaded) {
        Path folder = Content.realPath(
                Objects.requireNonNull(loaded.file().toAbsolutePath().getParent()));
        return loaded.trace().files().stream()
                .map(Content::realPath)
                .filter(file -> !file.startsWith(folder))
                .map(Path::toString)
                .distinct()
                .toList();
    }

    /** A file keeps its name and its folder's, which sources cite, and nothing else of its path. */
    private String place(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        if (!Files.isDirectory(whole)) {
            return place(Objects.requireNonNull(whole.getParent())) + "/" + whole.getFileName();
        }
        return places.computeIfAbsent(
                whole,
                any -> free(places.getOrDefault(whole.getParent(), "study"), String.valueOf(whole.getFileName())));
    }

    /** Names that differ only in case would fall together on some systems. */
    private String free(String folder, String name) {
        return IntStream.iterate(1, copy -> copy + 1)
                .mapToObj(copy -> folder + (copy == 1 ? "" : "/" + copy) + "/" + name)
                .filter(place -> taken.add(place.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
    }

    static String readme(LoadedStudy loaded, List<Contents.Data> data, Language language) {
        return Stream.of(
                                Phrase.of(
                                        "text.labelled",
                                        loaded.study().name(),
                                        loaded.study().title()),
                                Phrase.of("pack.readme"),
                                Phrase.of("pack.terms"))
                        .map(paragraph -> Words.wrap(paragraph.in(language), "").replace("\n  ", "\n") + "\n")
                        .collect(Collectors.joining())
                + data.stream()
                        .map(entry -> entry.file() + ": " + entry.series() + ", " + entry.source() + ", "
                                + entry.fetched() + "\n")
                        .collect(Collectors.joining());
    }
}
