package wacc.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.capital.Attribution;
import wacc.capital.Figure;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.files.Row;
import wacc.files.Table;
import wacc.study.Case;
import wacc.study.Results;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

/** What moved since the last run, and which input moved it. */
public final class Movement {
    /** A twentieth of a basis point. */
    private static final double VISIBLE = 5e-6;

    private static final int CASES_SHOWN = 6;

    private Movement() {}

    /** Compares the results with the {@code wacc.csv} that they are about to replace. */
    public static List<Phrase> since(Path previous, Results results) {
        if (!Files.exists(previous)) {
            return List.of();
        }
        try {
            Table table = Table.read(
                    previous,
                    "scenario",
                    "sector",
                    "date",
                    results.study().headline().key());
            List<Phrase> moves = results.latest().stream()
                    .flatMap(latest -> of(table, results, latest).stream())
                    .toList();
            if (moves.size() > CASES_SHOWN) {
                return Stream.concat(
                                moves.stream().limit(CASES_SHOWN),
                                Stream.of(Phrase.of("moved.more", moves.size() - CASES_SHOWN)))
                        .toList();
            }
            return moves.isEmpty() && !results.rows().isEmpty() ? List.of(Phrase.of("moved.nothing")) : moves;
        } catch (InputException e) {
            return List.of(Phrase.of("moved.unreadable"));
        }
    }

    private static List<Phrase> of(Table table, Results results, Valuation latest) {
        Case identity = latest.identity();
        Term form = results.study().headline();
        Phrase name = Lead.name(identity, results.study()).aside();
        NavigableMap<String, Row> before = new TreeMap<>();
        table.rows().stream()
                .filter(row -> table.text(row, "scenario").equals(identity.scenario())
                        && table.text(row, "sector").equals(identity.sector()))
                .forEach(row -> before.put(table.text(row, "date"), row));
        if (before.isEmpty()) {
            return List.of(Phrase.of("moved.new", name, latest.date()));
        }
        List<Phrase> moves = new ArrayList<>();
        Row last = before.lastEntry().getValue();
        if (size(table, form, last, latest) > VISIBLE
                || !before.lastKey().equals(latest.date().toString())) {
            moves.add(Phrase.of("moved.latest", form.label(), name, split(table, form, last, latest)));
        }
        Function<Valuation, Row> old =
                row -> Objects.requireNonNull(before.get(row.date().toString()));
        List<Valuation> revised = results.of(identity).stream()
                .filter(row -> !row.equals(latest)
                        && before.containsKey(row.date().toString())
                        && size(table, form, old.apply(row), row) > VISIBLE)
                .toList();
        revised.stream()
                .max(Comparator.comparingDouble(row -> size(table, form, old.apply(row), row)))
                .ifPresent(most -> moves.add(
                        Phrase.of("moved.revised", revised.size(), name, split(table, form, old.apply(most), most))));
        return moves;
    }

    private static double size(Table table, Term form, Row before, Valuation now) {
        Figure result = now.find(form).orElseThrow();
        return Math.abs(
                result.value() - table.requiredNumber(before, form.key()).value());
    }

    private static Phrase split(Table table, Term form, Row row, Valuation now) {
        Figure result = now.find(form).orElseThrow();
        double was = table.requiredNumber(row, form.key()).value();
        Map<Figure, Double> before = new LinkedHashMap<>();
        now.drivers(result)
                .forEach(driver ->
                        table.number(row, driver.term().key()).ifPresent(number -> before.put(driver, number.value())));
        Map<Figure, Double> shares = Attribution.split(result, before);
        List<Phrase> parts = new ArrayList<>(shares.entrySet().stream()
                .filter(share -> Math.abs(share.getValue()) > VISIBLE)
                .sorted(Comparator.comparingDouble(share -> -Math.abs(share.getValue())))
                .map(share -> Phrase.of(
                        "moved.share", Origins.inSentence(share.getKey().term()), Words.basisPoints(share.getValue())))
                .toList());
        double rest = result.value()
                - was
                - shares.values().stream().mapToDouble(share -> share).sum();
        if (Math.abs(rest) > VISIBLE && !now.isRollUp()) {
            parts.add(Phrase.of("moved.other", Words.basisPoints(rest)));
        }
        return Phrase.of(
                        "moved.from-to",
                        Words.percent(was, 2),
                        table.text(row, "date"),
                        Words.percent(result.value(), 2),
                        now.date(),
                        Words.basisPoints(result.value() - was))
                .and(Phrase.join(", ", parts));
    }
}
