package wacc.series;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.diagnostic.Code;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A publisher's table in every edition that is known of it. One of its figures is named {@code TABLE/ROW/COLUMN}. On any
 * date the newest edition serves, and it alone: a row that it has dropped is not taken from the one before.
 */
public final class Editions {
    public static final String COUNTRIES = "damodaran:countries";
    public static final String TAXES = "damodaran:taxes";
    public static final String RATINGS = "damodaran:ratings";

    public static final String INFLATION = "imf:inflation";

    /** The editions of {@link #COUNTRIES} that come out within a year. */
    public static final String COUNTRY_UPDATES = "damodaran:country-updates";

    /** The euro area's row, where a table has one. */
    public static final String EURO_AREA = "EA";

    /** An edition that comes out in the last days of a year is the next year's. */
    private static final int EARLY_DAYS = 15;

    /** One figure of a table. */
    public record Address(String table, String row, String column) {
        /** Reads {@code TABLE/ROW/COLUMN}, whose row may have slashes of its own. Empty for a name of another form. */
        public static Optional<Address> of(String name) {
            int first = name.indexOf('/');
            int last = name.lastIndexOf('/');
            return first > 0 && last > first + 1 && last + 1 < name.length()
                    ? Optional.of(new Address(
                            name.substring(0, first), name.substring(first + 1, last), name.substring(last + 1)))
                    : Optional.empty();
        }

        @Override
        public String toString() {
            return table + "/" + row + "/" + column;
        }
    }

    private final History history;

    /** By the key of a row, and then by column. */
    private final Map<String, Map<String, Series>> figures = new HashMap<>();

    private final Map<String, String> names = new TreeMap<>();

    public Editions(History history) {
        this.history = history;
        history.cells().forEach((cell, series) -> {
            String row = cell.substring(0, cell.lastIndexOf('/'));
            figures.computeIfAbsent(key(row), any -> new TreeMap<>())
                    .merge(cell.substring(row.length() + 1), series, Series::overlay);
            if (series.last().equals(history.values().last()) || !names.containsKey(key(row))) {
                names.put(key(row), row);
            }
        });
    }

    /** One edition, of figures by {@code ROW/COLUMN}. */
    public static History of(String id, LocalDate date, Map<String, Double> figures) {
        DoubleFunction<Series> dated = value -> Series.adopting(new int[] {Days.of(date)}, new double[] {value});
        return new History(
                id,
                History.Kind.TABLE,
                Frequency.ANNUAL,
                "",
                Map.of(Field.VALUE, dated.apply(figures.size())),
                figures.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, figure -> dated.apply(figure.getValue()))));
    }

    /** Both histories' editions. One that is issued again under its old date replaces the old contents. */
    public static History merged(History cached, History arrived) {
        return cached.map(
                        (field, series) -> series.where(day -> arrived.values().indexOf(day) < 0))
                .overlay(arrived);
    }

    /** Whether the next year's edition should have been out by a date. */
    public static boolean isOverdue(LocalDate edition, LocalDate date) {
        return Frequency.ANNUAL.isOverdue(LocalDate.of(year(edition) - 1, 12, 31), date);
    }

    public static int year(LocalDate edition) {
        return edition.plusDays(EARLY_DAYS).getYear();
    }

    /** A row's name without case, accents or punctuation. The sign of a rating counts. */
    public static String key(String row) {
        return Words.key(row) + (row.endsWith("+") || row.endsWith("-") ? row.substring(row.length() - 1) : "");
    }

    public String id() {
        return history.id();
    }

    /** The dates of the editions, oldest first. */
    public List<LocalDate> dates() {
        return Arrays.stream(history.values().days()).mapToObj(Days::date).toList();
    }

    /** The newest edition by a date, however old. */
    public Optional<LocalDate> latest(LocalDate date) {
        int index = history.values().floor(date);
        return index < 0 ? Optional.empty() : Optional.of(history.values().date(index));
    }

    /** The edition that is in force on a date. */
    public LocalDate current(LocalDate date) {
        LocalDate edition = latest(date).orElseThrow(() -> notYet(id(), dates()));
        if (hasLapsed(edition, date)) {
            throw new Unavailable(
                    Code.NO_RESULT.of("edition.old", id(), edition).about(id()));
        }
        return edition;
    }

    /** Forecasts come out in the course of a year, and serve through the next. */
    private boolean hasLapsed(LocalDate edition, LocalDate date) {
        return id().equals(INFLATION) ? date.getYear() > edition.getYear() + 1 : isOverdue(edition, date);
    }

    /** The edition that serves a date under a rule. */
    public LocalDate chosen(LocalDate date, EditionRule rule) {
        if (rule.named().isPresent()) {
            return in(rule.named().get())
                    .orElseThrow(() -> new Unavailable(Code.NO_EDITION
                            .of("edition.none-named", id(), rule.named().get().toString())
                            .about(id())));
        }
        Optional<LocalDate> newest = latest(rule.reach(date));
        if (newest.filter(edition -> !hasLapsed(edition, date)).isPresent()) {
            return newest.get();
        }
        return rule.kind() != EditionRule.Kind.NEAREST
                ? current(date)
                : Collections.min(
                        dates(), Comparator.comparingInt(edition -> Math.abs(Days.of(edition) - Days.of(date))));
    }

    /** Whether an edition is of another time than the date that it is chosen for. */
    public boolean isSubstitute(LocalDate edition, LocalDate date, EditionRule rule) {
        return edition.isAfter(EditionRule.MONTH_AFTER.reach(date))
                || hasLapsed(edition, date)
                || (rule.takesUpdates() && !id().equals(INFLATION) && lacksJanuary(edition, rule.reach(date)));
    }

    /** Whether a newer January's edition would serve, and is missing though later ones are there. */
    private boolean lacksJanuary(LocalDate edition, LocalDate reach) {
        int year = reach.getYear();
        return year > year(edition)
                && in(YearMonth.of(year, 1)).isEmpty()
                && dates().stream().anyMatch(later -> year(later) > year);
    }

    /** The edition of a month. That of a January may have come out in the last days of the year before. */
    public Optional<LocalDate> in(YearMonth month) {
        return dates().stream()
                .filter(edition -> YearMonth.from(edition).equals(month)
                        || (month.getMonthValue() == 1
                                && year(edition) == month.getYear()
                                && edition.getMonthValue() % 12 < 3))
                .reduce((earlier, later) -> later);
    }

    /** For a date before every edition that is known of a table. */
    public static Unavailable notYet(String table, List<LocalDate> editions) {
        Phrase known = editions.isEmpty() ? Phrase.of("edition.none") : Phrase.of("edition.first", editions.get(0));
        return new Unavailable(
                Code.NO_EDITION.of("edition.not-yet", table, known).about(table));
    }

    /** The rows of every edition, as the newest spells them. */
    public List<String> rows() {
        return List.copyOf(names.values());
    }

    public List<String> rows(LocalDate edition) {
        return names.values().stream()
                .filter(row -> !figures(row, edition).isEmpty())
                .toList();
    }

    /** A row's figures by column, each over the editions that have it. */
    public Map<String, Series> columns(String row) {
        return Collections.unmodifiableMap(figures.getOrDefault(key(row), Map.of()));
    }

    /** A row's figures in one edition, by column. */
    public Map<String, Double> figures(String row, LocalDate edition) {
        Map<String, Double> found = new TreeMap<>();
        columns(row).forEach((column, series) -> {
            int index = series.indexOf(Days.of(edition));
            if (index >= 0) {
                found.put(column, series.value(index));
            }
        });
        return found;
    }
}
