package wacc.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.Reading;
import wacc.files.dated.SeriesFiles;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Simulated;
import wacc.testing.Workbooks;

/** A series reads back the same however it was saved, or is refused: never misread. */
class DialectTest {
    private static Reading read(byte[] bytes) {
        return SeriesFiles.prices(Content.of("prices.csv", bytes), "X", ReadOptions.NONE);
    }

    private static Series values(String text) {
        return read(text.getBytes(UTF_8)).histories().get(0).values();
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String date(LocalDate date, String pattern) {
        return switch (pattern) {
            case "serial" -> Long.toString(date.toEpochDay() + 25_569);
            case "spanish" ->
                date.getDayOfMonth() + "-"
                        + "ENEFEBMARABRMAYJUNJULAGOSETOCTNOVDIC"
                                .substring(date.getMonthValue() * 3 - 3, date.getMonthValue() * 3)
                        + "-" + date.getYear();
            default -> date.format(DateTimeFormatter.ofPattern(pattern, Locale.US));
        };
    }

    @Property(seed = "5", tries = 300)
    void aSeriesInARandomDialectReadsBackTheSame(@ForAll long seed) {
        Random random = new Random(seed);
        Series series = Simulated.index(seed, "2021-12-01", "2022-02-28").map(level -> Math.round(level * 100) / 100.0);
        String separator = any(random, List.of(",", ";", "\t", "|"));
        String pattern = any(
                random,
                List.of(
                        "uuuu-MM-dd",
                        "dd/MM/uuuu",
                        "M/d/uuuu",
                        "dd.MM.uuuu",
                        "d-MMM-uu",
                        "MMM d, uuuu",
                        "uuuuMMdd",
                        "uuuu-MM-dd' 00:00:00-05:00'",
                        "serial",
                        "spanish"));
        Locale numbers = any(random, List.of(Locale.US, Locale.GERMANY));
        String format = any(random, List.of("%.2f", "%,.2f", "$%,.2f", "%,.2f €"));
        boolean quoteAll = random.nextBoolean();
        Function<List<String>, String> line = cells -> cells.stream()
                .map(cell -> quoteAll || cell.contains(separator) ? "\"" + cell + "\"" : cell)
                .collect(Collectors.joining(separator));
        List<String> rows = new ArrayList<>(IntStream.range(0, series.size())
                .mapToObj(i -> line.apply(
                        List.of(date(series.date(i), pattern), "7", String.format(numbers, format, series.value(i)))))
                .toList());
        rows.add(line.apply(List.of(
                date(LocalDate.of(2022, 3, 1), pattern),
                "7",
                any(random, List.of("null", "", "#N/A N/A", "n.d.", "NaN")))));
        if (random.nextBoolean()) {
            Collections.shuffle(rows, random);
        }
        rows.add(
                0,
                line.apply(any(
                        random,
                        List.of(
                                List.of("Date", "Volume", "Adj Close"),
                                List.of("FECHA", "Volumen", "Último"),
                                List.of("date", "open", "adjusted_close")))));
        if (random.nextBoolean()) {
            rows.addAll(0, List.of("Simulated prices", ""));
        }
        if (random.nextBoolean()) {
            rows.addAll(List.of("", "Fuente: simulación"));
        }
        String encoding = any(random, List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
        String text = (encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "")
                + String.join(any(random, List.of("\n", "\r\n", "\r")), rows);
        assertThat(read(text.getBytes(Charset.forName(encoding)))
                        .histories()
                        .get(0)
                        .values())
                .as(text)
                .isEqualTo(series);
    }

    @Property(seed = "6", tries = 40)
    void theFastReaderAgreesWithCommonsCsv(@ForAll long seed) {
        Random random = new Random(seed);
        Series series = Simulated.index(seed, "2009-01-01", "2022-12-31");
        String ending = any(random, List.of("\n", "\r\n"));
        String text = IntStream.range(0, series.size())
                .mapToObj(i -> series.date(i) + ",1,"
                        + String.format(Locale.ROOT, "%." + random.nextInt(16) + "f", series.value(i)) + ","
                        + (random.nextInt(50) == 0 ? "null" : Double.toString(series.value(i) / 3)) + ",100")
                .collect(Collectors.joining(ending, "Date,Open,Close,Adj Close,Volume" + ending, ending));
        Content content = Content.of("prices.csv", text.getBytes(UTF_8));
        History fast = SeriesFiles.plainPrices(content, "X", ReadOptions.NONE)
                .orElseThrow()
                .histories()
                .get(0);
        History plain = SeriesFiles.prices(Sheets.open(content), "X", ReadOptions.NONE)
                .histories()
                .get(0);
        for (Field field : Field.values()) {
            assertThat(fast.get(field).days()).isEqualTo(plain.get(field).days());
            assertThat(fast.get(field).values())
                    .containsExactly(plain.get(field).values(), within(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWorkbookReadsLikeText(boolean xlsx) {
        List<List<Object>> rows = List.of(
                List.of("Simulated"),
                List.of("Date", "PX_LAST"),
                List.of(LocalDate.of(2020, 1, 7), 1.234),
                List.of(LocalDate.of(2020, 1, 6), 1.5));
        assertThat(read(Workbooks.of(xlsx, Map.of("Prices", rows, "About", List.of(List.of("Notes")))))
                        .histories()
                        .get(0)
                        .values())
                .isEqualTo(Simulated.of(1.5, 1.234));
        assertThatThrownBy(() -> read(Workbooks.of(xlsx, Map.of("One", rows, "Two", rows))))
                .hasMessageContaining("--sheet");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Date,Close~01/02/2020,10~03/04/2020,11~07/05/2020,12|--date-format",
                "Date;Close~2020-01-06;1,234~2020-01-07;1,250|--decimal",
                "Date,Close~2020-01-06,10~2020-01-07,ten|line 3",
                "Date,Close~2020-01-06,10~2020-02-30,11|line 3"
            })
    void whatIsAmbiguousOrWrongIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> values(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("prices.csv", cause);
    }

    @Test
    void aSeriesBesideAnotherKeepsItsOwnDates() {
        Content content = Content.of(
                "prices.csv",
                "Date,A,Date,B\n2020-01-03,1,2020-01-06,5\n2020-01-06,2,2020-01-07,6\n2020-01-07,3,,\n"
                        .getBytes(UTF_8));
        assertThat(SeriesFiles.prices(content, "X", ReadOptions.NONE.withColumn(Optional.of("B")))
                        .histories()
                        .get(0)
                        .values())
                .isEqualTo(Simulated.of(5, 6));
    }

    @Test
    void datesThatASpreadsheetHalfSwappedAndReturnsAreRefused() {
        Series series = Simulated.index(1, "2021-01-04", "2021-04-30");
        assertThatThrownBy(() -> values(IntStream.range(0, series.size())
                        .mapToObj(i ->
                                date(series.date(i), series.date(i).getDayOfMonth() > 12 ? "MM/dd/uuuu" : "uuuu-dd-MM")
                                        + "," + series.value(i))
                        .collect(Collectors.joining("\n", "Date,Close\n", "\n"))))
                .hasMessageContaining("day and month swapped");
        assertThatThrownBy(() -> values(Simulated.csv(series.mapIndexed(i -> i % 2 - 0.5))))
                .hasMessageContaining("returns and not prices");
    }

    @Test
    void midweekRowsAreWarnedOfAndMetaStockIsRead() {
        assertThat(read("Date,Adj Close\n2020-01-08,1\n2020-01-15,2\n2020-01-22,3\n".getBytes(UTF_8))
                        .warnings()
                        .toString())
                .contains("mid-period");
        assertThat(values("<TICKER>,<DATE>,<OPEN>,<CLOSE>\nX,20200106,1,2\nX,20200107,1,3\n"))
                .isEqualTo(Simulated.of(2, 3));
    }

    @Test
    void aMissingAdjustedCloseIsAMissingDay() {
        assertThat(values("Date,Close,Adj Close\n2020-01-06,10,9\n2020-01-07,11,null\n2020-01-08,12,10.8\n")
                        .values())
                .containsExactly(9, 10.8);
    }

    @Test
    void ofTwoRowsForADayTheLaterWinsWithAWarning() {
        Reading reading = read("Date,Adj Close\n2019-01-24,9\n2019-01-25,10\n2019-01-25,11\n".getBytes(UTF_8));
        assertThat(reading.histories().get(0).values().values()).containsExactly(9, 11);
        assertThat(reading.warnings().toString()).contains("2019-01-25");
    }

    @Test
    void anExtraRowBelongsToItsWeek() {
        Series weeks = values("Date,Adj Close\n2025-09-01,1\n2025-09-08,2\n2025-09-15,3\n2025-09-22,4\n2025-09-26,5\n");
        assertThat(weeks.values()).containsExactly(1, 2, 3, 5);
        assertThat(weeks.last()).isEqualTo("2025-09-26");
    }

    @Test
    void theQuickReaderGivesTheNearestDoubleToALongNumber() {
        Random random = new Random(3);
        List<String> numbers = IntStream.range(0, 20_000)
                .mapToObj(i -> Double.toString(
                        i % 2 == 0 ? (float) (1 + random.nextDouble() * 5000) : 1 + random.nextDouble() * 500))
                .toList();
        String file = IntStream.range(0, numbers.size())
                .mapToObj(i -> LocalDate.of(1960, 1, 1).plusDays(i) + "," + numbers.get(i))
                .collect(Collectors.joining("\n", "Date,Adj Close\n", "\n"));
        assertThat(SeriesFiles.plainPrices(
                                Content.of("long", file.getBytes(java.nio.charset.StandardCharsets.UTF_8)),
                                "X",
                                ReadOptions.NONE)
                        .orElseThrow()
                        .histories()
                        .get(0)
                        .values()
                        .values())
                .isEqualTo(numbers.stream().mapToDouble(Double::parseDouble).toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Date,Close,Volume                         | Close     | true",
                "Date,Open,High,Low,Close,Adj Close,Volume | Adj Close | false",
                "Date,Open,High,Low,Close,Volume           | Close     | true",
                "Date,Open,High,Low,Close,Adj Close,Volume | Close     | false",
                "Date,AAA,BBB,CCC                          | AAA       | false"
            })
    void aNamedColumnIsReadQuicklyOnlyIfItIsTheOnlyPrice(String headings, String column, boolean quick) {
        StringBuilder text = new StringBuilder(headings);
        for (int day = 10; day < 14; day++) {
            text.append("\n2022-01-").append(day);
            for (int at = 1; at < headings.split(",", -1).length; at++) {
                text.append(',').append(100 + day + at).append(".25");
            }
        }
        Content content = Content.of("X.csv", text.toString().getBytes(UTF_8));
        ReadOptions options = ReadOptions.NONE.withColumn(Optional.of(column));
        assertThat(SeriesFiles.plainPrices(content, "X", options))
                .isEqualTo(Optional.of(SeriesFiles.prices(Sheets.open(content), "X", options))
                        .filter(any -> quick));
    }
}
