package wacc.report.xlsx;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import wacc.capital.Figure;
import wacc.study.FigureOwners;
import wacc.study.PeerRow;
import wacc.study.Results;
import wacc.study.Valuation;
import wacc.text.Phrase;

/** The dates for which a workbook has each peer's figures: all of them, unless the study is large. */
final class PeerDetail {
    /** Rows of peers. Past the first limit, the second is kept. */
    private static final int MOST = 10_000;

    private static final int KEPT = 2_000;

    private final Set<Valuation> brief = new HashSet<>();

    PeerDetail(Results results) {
        NavigableMap<LocalDate, List<Valuation>> byDate = results.rows().stream()
                .collect(Collectors.groupingBy(Valuation::date, TreeMap::new, Collectors.toList()));
        int room = count(results.rows()) <= MOST ? MOST : KEPT;
        Set<Valuation> detailed = Set.copyOf(results.latest());
        for (List<Valuation> rows : byDate.descendingMap().values()) {
            room -= count(rows);
            if (room < 0) {
                rows.stream()
                        .filter(row -> !row.peers().isEmpty() && !detailed.contains(row))
                        .forEach(brief::add);
            }
        }
    }

    private static int count(List<Valuation> rows) {
        return rows.stream().mapToInt(row -> row.peers().size()).sum();
    }

    List<PeerRow> peers(Valuation row) {
        return brief.contains(row) ? List.of() : row.peers();
    }

    /** The figures that have a cell. */
    List<Figure> figures(Valuation row) {
        if (!brief.contains(row)) {
            return row.figures();
        }
        FigureOwners owners = FigureOwners.in(row);
        return row.figures().stream()
                .filter(figure -> !owners.isOfAPeer(figure))
                .toList();
    }

    Optional<Phrase> notice() {
        return brief.stream()
                .map(Valuation::date)
                .max(Comparator.naturalOrder())
                .map(last -> Phrase.of("workbook.large", last));
    }
}
