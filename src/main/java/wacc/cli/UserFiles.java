package wacc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import wacc.fetch.Downloads;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.ReadOptions;
import wacc.files.Reading;
import wacc.files.SeriesFiles;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.series.History;

/** Reads a user's file as whatever it is: one of the sources' own downloads, a table of rates, or prices. */
record UserFiles(Workspace workspace, FileOptions flags) {
    Reading prices(Path file, String name, ReadOptions options) {
        Content content = Content.of(file);
        return SeriesFiles.plainPrices(content, name, options)
                .or(() -> json(content, name))
                .orElseGet(() -> SeriesFiles.prices(Sheets.open(content), name, options));
    }

    /** With {@code rates}, a file that is no source's is read as rates, and so needs a unit or percent signs. */
    Reading any(Path file, String name, ReadOptions options, boolean rates) {
        Content content = Content.of(file);
        return (rates ? Optional.<Reading>empty() : SeriesFiles.plainPrices(content, name, options))
                .or(() -> json(content, name))
                .orElseGet(() -> {
                    List<Sheet> sheets = Sheets.open(content);
                    List<History> known = Downloads.fromTable(sheets, workspace.settings());
                    if (!known.isEmpty()) {
                        return download(content, known);
                    }
                    if (!rates) {
                        return SeriesFiles.prices(sheets, name, options);
                    }
                    if (flags.unit().isEmpty() && !SeriesFiles.hasPercentSigns(sheets, options)) {
                        throw new InputException(
                                content.name(),
                                "its numbers could be fractions or percentages; say which with --unit fraction, percent or basis-points");
                    }
                    return SeriesFiles.rates(sheets, options, flags.unit());
                });
    }

    private Optional<Reading> json(Content content, String name) {
        if (!new String(content.head(64), UTF_8).replaceAll("[^!-~]", "").startsWith("{")) {
            return Optional.empty();
        }
        return Optional.of(download(
                content,
                Downloads.fromJson(
                        content,
                        workspace.settings(),
                        name,
                        workspace.host().clock().instant())));
    }

    private static Reading download(Content content, List<History> histories) {
        return new Reading(
                histories,
                content.name() + ": a source's own download, with "
                        + histories.stream().map(History::id).collect(Collectors.joining(", ")),
                List.of());
    }
}
