package wacc.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.app.workspace.Workspace;
import wacc.diagnostic.Code;
import wacc.diagnostic.Place;
import wacc.fetch.Directory;
import wacc.fetch.http.FetchException;
import wacc.files.Content;
import wacc.files.Countries;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.OutputFiles;
import wacc.files.Sheets;
import wacc.grid.Column;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.series.Unavailable;
import wacc.study.write.Industries;
import wacc.study.write.Markets;
import wacc.text.Language;
import wacc.text.Words;

/**
 * Finds listed firms and their symbols: by name, or by industry and country. Internal.
 *
 * @param words empty to look in Damodaran's list
 * @param list a saved copy of that list, in place of a download
 * @param table where to write the firms as a study's table of peers
 */
public record FindFirms(
        String words, Optional<String> industry, List<String> countries, Optional<Path> list, Optional<Path> table)
        implements Job<Grid> {
    private record Found(Directory.Firm firm, String symbol, Optional<Markets.Market> market) {}

    @Override
    public Grid perform(Workspace workspace) {
        if (words.isBlank() == (industry.isEmpty() && countries.isEmpty())) {
            throw new InputException("find.words-or-industry");
        }
        if (workspace.isOffline() && (!words.isBlank() || list.isEmpty())) {
            throw new InputException("find.offline");
        }
        table.filter(file -> Files.exists(file) && !workspace.settings().force())
                .ifPresent(file -> {
                    throw new InputException(Place.of(file), "find.exists");
                });
        Markets markets = new Markets(workspace.config());
        List<Found> found = (words.isBlank()
                        ? listed(workspace)
                        : asked(workspace, directory -> directory.search(words)))
                .stream()
                        .map(firm -> {
                            String symbol = words.isBlank()
                                    ? markets.symbol(firm.listing()).orElse("")
                                    : firm.listing();
                            return new Found(firm, symbol, symbol.isEmpty() ? Optional.empty() : markets.find(symbol));
                        })
                        .toList();
        if (found.isEmpty()) {
            throw new Unavailable("find.none");
        }
        workspace.report(Code.NOTE.of(words.isBlank() ? "find.of-list" : "find.of-search"));
        table.ifPresent(file -> write(workspace, file, found));
        return Grid.of(found)
                .labelled("symbol", "column.symbol", Column.Style.TEXT, Found::symbol)
                .labelled("name", "column.name", Column.Style.TEXT, one -> one.firm.name())
                .labelled("exchange", "column.exchange", Column.Style.TEXT, one -> one.firm.exchange())
                .labelled("industry", "column.industry", Column.Style.TEXT, one -> one.firm.industry())
                .addIf(
                        words.isBlank(),
                        Column.labelled("country", "column.country", Column.Style.TEXT),
                        one -> one.firm.country())
                .grid();
    }

    private static List<Directory.Firm> asked(Workspace workspace, Function<Directory, List<Directory.Firm>> request) {
        try {
            return request.apply(workspace.fetching().sources().directory());
        } catch (FetchException e) {
            throw new Unavailable("find.failed", e.reason(), e.kind().remedy());
        }
    }

    private List<Directory.Firm> listed(Workspace workspace) {
        Countries known = workspace.sources().countries();
        Set<String> codes = countries.stream()
                .flatMap(text -> known.find(text).isPresent() ? Stream.of(text) : Stream.of(text.split(",", -1)))
                .map(name -> known.find(name)
                        .orElseThrow(() -> new InputException(
                                "estimate.no-country", InputException.quote(name), Nearest.few(name, known.names())))
                        .code())
                .collect(Collectors.toSet());
        List<Directory.Firm> all = list.map(file -> Directory.firms(Sheets.open(Content.of(file))))
                .orElseGet(() -> asked(workspace, Directory::firms));
        Optional<String> wanted = industry.map(name -> new Industries(workspace.config())
                .find(
                        name,
                        all.stream().map(Directory.Firm::industry).distinct().toList()));
        return all.stream()
                .filter(firm -> wanted.map(firm.industry()::equals).orElse(true))
                .filter(firm -> codes.isEmpty()
                        || codes.contains(known.orNamed(firm.country()).code()))
                .sorted(Comparator.comparing(firm -> Words.fold(firm.name())))
                .toList();
    }

    /** Each symbol once, with its exchange's index and country. */
    private static void write(Workspace workspace, Path file, List<Found> found) {
        Set<String> seen = new HashSet<>();
        List<Found> usable = found.stream()
                .filter(one -> one.market.isPresent() && seen.add(one.symbol))
                .toList();
        OutputFiles.write(
                file,
                Grid.of(usable)
                        .named("name", one -> one.firm.name())
                        .named("symbol", Found::symbol)
                        .named("market", one -> one.market.orElseThrow().index())
                        .named("country", one -> one.market.orElseThrow().country())
                        .grid()
                        .render(Format.CSV, Language.EN));
        workspace.report(Code.NOTE.of("find.written", usable.size(), file));
        if (usable.size() < found.size()) {
            workspace.report(Code.CAVEAT.of("find.left-out", found.size() - usable.size()));
        }
    }
}
