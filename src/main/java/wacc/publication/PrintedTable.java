package wacc.publication;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import wacc.calendar.Window;
import wacc.capital.Key;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.Row;
import wacc.files.Table;
import wacc.study.Case;
import wacc.study.Model;
import wacc.study.Terms;
import wacc.study.input.Calendar;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/**
 * Reads a table of printed figures. Columns named scenario, sector, date (or year), figure and name say what a row
 * is about. Each other column is a year, {@code mean}, {@code value}, a scenario, or a figure.
 */
final class PrintedTable {
    private static final List<String> LABELS = List.of("scenario", "sector", "date", "year", "figure", "name");
    private static final Pattern NAME = Pattern.compile("([^\\[]+)(?:\\[(.+)])?");

    private final Table table;
    private final String file;
    private final List<Model> models;
    private final Map<String, Term> terms;

    PrintedTable(Path path, List<Model> models) {
        table = Table.read(
                path,
                row -> row.width() > 1 && row.keys().stream().anyMatch(LABELS::contains),
                Phrase.of("printed.header"));
        file = String.valueOf(path.getFileName());
        this.models = models;
        terms = Terms.of(models);
    }

    List<Printing> read() {
        List<Printing> printings = new ArrayList<>();
        List<String> headings = table.header().keys();
        for (Row row : table.rows()) {
            for (int column = 0; column < headings.size(); column++) {
                String heading = table.header().text(column);
                if (!LABELS.contains(headings.get(column)) && !table.isAside(column)) {
                    table.amount(row, column)
                            .map(number -> printing(row, heading, number))
                            .filter(PrintedTable::isFigure)
                            .ifPresent(printings::add);
                }
            }
        }
        return printings;
    }

    /** A dash prints a nil amount, or a ratio of one. For a beta or a rate it prints nothing. */
    private static boolean isFigure(Printing printing) {
        Quantity quantity = printing.key().term().quantity();
        return !printing.number().equals(Printed.NIL) || quantity.isAmount() || quantity == Quantity.RATIO;
    }

    private Printing printing(Row row, String heading, Printed number) {
        Optional<Window> year = Calendar.read(heading);
        // Beside a column of figures' names, any other heading can only be a scenario's.
        Optional<String> headed = table.column("figure") < 0
                        || year.isPresent()
                        || Words.key(heading).matches("mean|value")
                ? Optional.empty()
                : models.stream()
                        .map(Model::identity)
                        .filter(identity -> Words.letters(identity.scenario()).equals(Words.letters(heading))
                                || identity.scenarioTitle().inEveryLanguage().containsValue(heading))
                        .map(Case::scenario)
                        .findFirst();
        boolean byRow = year.isPresent() || Words.key(heading).matches("mean|value") || headed.isPresent();
        String scenario =
                headed.orElse(table.text(row, "scenario").isEmpty() ? Case.BASE : table.text(row, "scenario"));
        Optional<String> end = Optional.of(Words.key(heading))
                .filter(key -> !byRow && table.column("figure") >= 0 && key.matches("low|high"));
        if (end.isPresent()) {
            throw table.error(table.header(), "printed.no-scenario", InputException.quote(heading));
        }
        String sector = table.text(row, "sector");
        List<Model> own = models.stream()
                .filter(model -> model.identity().scenario().equals(scenario)
                        && (sector.isEmpty() || model.identity().sector().equals(sector)))
                .toList();
        if (own.isEmpty()) {
            String wanted = scenario + "/" + sector;
            throw table.error(
                    row,
                    "printed.no-case",
                    InputException.quote(wanted),
                    Nearest.hint(
                            wanted,
                            models.stream()
                                    .map(model -> model.identity().toString())
                                    .toList()));
        }
        Key key = key(
                byRow ? row : table.header(),
                byRow ? table.requiredText(row, "figure") : heading,
                table.text(row, "name"));
        if (key.term().quantity().isPercent() && !number.percent() && Math.abs(number.value()) >= 1) {
            throw table.error(row, "printed.percent-sign", key, number.text(), number.text());
        }
        String when = year.isPresent() || Words.key(heading).equals("mean")
                ? heading
                : table.text(row, "date") + table.text(row, "year");
        return new Printing(
                scenario,
                sector,
                Words.key(when).equals("mean") ? Set.of() : dates(row, when, own),
                key,
                number,
                file,
                row.line());
    }

    /** No date means all of the study's, and a year means its last in that year. */
    private Set<LocalDate> dates(Row row, String when, List<Model> own) {
        List<LocalDate> listed = own.stream()
                .flatMap(model -> model.schedule().listed().stream())
                .sorted()
                .toList();
        if (when.isEmpty()) {
            return Set.copyOf(listed);
        }
        Window window = Calendar.readRun(when)
                .orElseThrow(() -> table.error(row, "printed.not-a-date", InputException.quote(when)));
        Map<Integer, LocalDate> lastOfYear = listed.stream()
                .filter(window::contains)
                .collect(Collectors.toMap(LocalDate::getYear, date -> date, (earlier, later) -> later));
        if (lastOfYear.isEmpty()) {
            throw table.error(row, "printed.no-such-date", when);
        }
        return Set.copyOf(lastOfYear.values());
    }

    private Key key(Row row, String text, String subject) {
        Matcher name = NAME.matcher(text);
        Term term = Optional.of(name)
                .filter(Matcher::matches)
                .map(found -> terms.get(found.group(1).strip().toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> table.error(
                        row, "printed.unknown-figure", InputException.quote(text), Nearest.hint(text, terms.keySet())));
        return new Key(term, Objects.requireNonNullElse(name.group(2), subject));
    }
}
