package wacc.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import wacc.app.CheckSetup;
import wacc.app.CheckStatus;
import wacc.beta.Estimator;
import wacc.beta.ReturnKind;
import wacc.calendar.Frequency;
import wacc.capital.Origin;
import wacc.diagnostic.Health;
import wacc.fetch.http.FetchException;
import wacc.files.DecimalMark;
import wacc.files.dated.DateOrder;
import wacc.firms.Performance;
import wacc.market.Conflict;
import wacc.market.Money;
import wacc.publication.Check;
import wacc.publication.Verdict;
import wacc.refresh.Outcome;
import wacc.series.Average;
import wacc.series.Filed;
import wacc.series.History;
import wacc.series.Unit;
import wacc.study.Terms;
import wacc.study.method.BetaKeys;
import wacc.study.write.Question;
import wacc.study.write.StudyText;

class MessagesTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)(\\|[^|{}]*\\|[^|{}]*)?}");
    private static final Pattern USE = Pattern.compile(
            "(?:Phrase\\.of\\(|Code\\.\\w+\\.of\\(|\\bnote\\(|new (?:Unavailable|FetchException|Formula.Fault)\\(|(?:new InputException|\\berror)\\((?:[^\"();]*(?:\\([^\"();]*\\)[^\"();,]*)*,)?|Column\\.of\\(\\s*(?:Column\\.)?Style\\.\\w+,)\\s*\"([^\"]*)\"\\s*([,)])");
    private static final ResourceBundle ENGLISH = Language.EN.messages();

    private static Set<String> placeholders(String message) {
        return PLACEHOLDER
                .matcher(message)
                .results()
                .map(found -> "{" + found.group(1) + "}")
                .collect(Collectors.toSet());
    }

    private static String source() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(own -> own.toString().matches(".*\\.(java|mustache)"))
                    .toList()) {
                // A template's use of a message is checked as if it were Java's.
                all.append(Files.readString(file).replaceAll("\\{\\{say\\.([\\w-]+)}}", "Phrase.of(\"web.$1\")"));
            }
        }
        return all.toString();
    }

    @Test
    void everyLanguageHasEveryKeyAndPlaceholder() {
        assertThat(Language.codes()).startsWith("en").contains("es");
        for (Language language : Language.all()) {
            assertThat(language.messages().keySet())
                    .as(language.code())
                    .containsExactlyInAnyOrderElementsOf(ENGLISH.keySet());
            for (String key : ENGLISH.keySet()) {
                String message = language.messages().getString(key);
                assertThat(placeholders(message))
                        .as("%s in %s", key, language.code())
                        .isEqualTo(placeholders(ENGLISH.getString(key)));
                assertThat(PLACEHOLDER.matcher(message).replaceAll(""))
                        .as(key)
                        .isNotEmpty()
                        .doesNotContainPattern("\\{\\d*[|}]");
            }
        }
    }

    @Test
    void everyUseNamesAMessageAndFillsItsPlaceholders() throws IOException {
        String source = source();
        List<MatchResult> uses = USE.matcher(source).results().toList();
        assertThat(uses).hasSizeGreaterThan(600).allSatisfy(use -> {
            int arguments = use.group(2).equals(")") ? 0 : arguments(source.substring(use.end()));
            assertThat(placeholders(ENGLISH.getString(use.group(1))))
                    .as(use.group(1))
                    .isEqualTo(IntStream.range(0, arguments)
                            .mapToObj(index -> "{" + index + "}")
                            .collect(Collectors.toSet()));
        });
    }

    /** Counts the arguments up to the bracket that closes the call. */
    private static int arguments(String code) {
        int count = 1;
        int depth = 0;
        for (Matcher token =
                        Pattern.compile("\"(?:\\\\.|[^\"\\\\])*\"|//.*|[(),]").matcher(code);
                depth >= 0 && token.find(); ) {
            depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
            count += depth == 0 && token.group().equals(",") ? 1 : 0;
        }
        return count;
    }

    @Test
    void theOtherMessagesAreExactlyTheNamesOfKinds() throws IOException {
        String source = source();
        Map<String, List<String>> kinds = Map.ofEntries(
                Map.entry("average", Words.all(Average.class)),
                Map.entry("frequency", Words.all(Frequency.class)),
                Map.entry("periodicity", Words.all(Frequency.class)),
                Map.entry(
                        "way",
                        Stream.of(
                                        Words.all(ReturnKind.class),
                                        Words.all(DayOfWeek.class),
                                        List.of("yes", "no", "blume", "none", "earlier", "later", "always-1"))
                                .flatMap(List::stream)
                                .toList()),
                Map.entry("estimator", Words.all(Estimator.class)),
                Map.entry("origin", Words.all(Origin.class)),
                Map.entry("check", Words.all(Check.class)),
                Map.entry("verdict", Words.all(Verdict.class)),
                Map.entry("money-unit", Words.all(Money.Unit.class)),
                Map.entry("health", Words.all(Health.class)),
                Map.entry("health-meaning", Words.all(Health.class)),
                Map.entry("remedy", Words.all(FetchException.Reason.class)),
                Map.entry("outcome-state", Words.all(Outcome.State.class)),
                Map.entry("series-kind", Words.all(History.Kind.class)),
                Map.entry("doctor-state", Words.all(CheckSetup.State.class)),
                Map.entry("date-order", Words.all(DateOrder.class)),
                Map.entry("decimal-mark", Words.all(DecimalMark.class)),
                Map.entry("verdict-meaning", Words.all(Verdict.class)),
                Map.entry("filed", Words.all(Filed.class)),
                Map.entry("conflict", Words.all(Conflict.class)),
                Map.entry("trading", List.of("unknown", "ordinary", "raised", "burst")),
                Map.entry("debt.firm", Words.all(Question.Firm.class)),
                Map.entry("estimate.comment", StudyText.COMMENTED.stream().toList()),
                Map.entry(
                        "match.column",
                        List.of(
                                "frequency",
                                "years",
                                "returns",
                                "dividends",
                                "adjustment",
                                "stock-day",
                                "index-day",
                                "index-lag",
                                "index",
                                "currency",
                                "beta",
                                "gap",
                                "mean-gap",
                                "median-gap",
                                "largest-gap",
                                "matched")),
                Map.entry("purpose", List.of("start", "estimate", "review", "check", "data", "other")),
                Map.entry("region", List.of("us", "emerging", "europe", "rest")),
                Map.entry("adjustment", BetaKeys.WORDS.get("adjustment")),
                Map.entry("weights", BetaKeys.WORDS.get("weights")),
                Map.entry("method", List.copyOf(BetaKeys.WORDS.keySet())),
                Map.entry("rate-unit", Words.all(Unit.class)),
                Map.entry("question", List.of("date-format", "decimal", "unit")),
                Map.entry("tab", List.of("result", "check", "inputs", "text", "files", "versions", "compare", "save")),
                Map.entry(
                        "help",
                        Terms.allKeys().stream()
                                .filter(key -> ENGLISH.containsKey("help." + key))
                                .toList()),
                Map.entry("series-state", Words.all(CheckStatus.State.class)),
                Map.entry("heading", headings(source)),
                Map.entry("term", Terms.allKeys()));
        assertThat(ENGLISH.keySet().stream().filter(key -> !key.endsWith(".web") && !source.contains('"' + key + '"')))
                .containsExactlyInAnyOrderElementsOf(kinds.entrySet().stream()
                        .flatMap(kind -> kind.getValue().stream().map(name -> kind.getKey() + "." + name))
                        .toList());
    }

    @Test
    void aTwinForTheWorkbenchHasAMessageToStandForAndNamesNoFlag() {
        assertThat(ENGLISH.keySet().stream().filter(key -> key.endsWith(".web")))
                .isNotEmpty()
                .allSatisfy(key -> {
                    assertThat(placeholders(ENGLISH.getString(key.replaceFirst("\\.web$", ""))))
                            .containsAll(placeholders(ENGLISH.getString(key)));
                    assertThat(ENGLISH.getString(key)).doesNotContainPattern("--[a-z]|[\"`]wacc ");
                });
    }

    @Test
    void aUsersBracesAreNotPlaceholders() {
        assertThat(Phrase.of("text.labelled", "{1}", Phrase.of("audit.checks", 1))
                        .in(new Language("es")))
                .isEqualTo("{1}: 1 prueba");
    }

    /** The headings that have a message and that some table has. */
    private static List<String> headings(String source) {
        Set<String> names = Stream.concat(
                        Pattern.compile("(?:\\.named|Column\\.of)\\(\\s*\"(\\w+)\"")
                                .matcher(source)
                                .results()
                                .map(found -> found.group(1)),
                        Stream.of(Performance.Measure.values())
                                .map(measure -> Words.of(measure).replace('-', '_')))
                .collect(Collectors.toSet());
        return names.stream()
                .filter(name -> ENGLISH.containsKey("heading." + name))
                .toList();
    }

    @Test
    void aNounAgreesWithItsNumber() {
        assertThat(Stream.of(0, 1, 2, 11)
                        .map(count -> Phrase.of("cache.removed", count).in(new Language("es"))))
                .containsExactly(
                        "Se eliminaron 0 versiones antiguas.",
                        "Se eliminó 1 versión antigua.",
                        "Se eliminaron 2 versiones antiguas.",
                        "Se eliminaron 11 versiones antiguas.");
        assertThat(Stream.of("1", "1.5")
                        .map(years -> Phrase.of("method.years", years).english()))
                .containsExactly("1 year", "1.5 years");
    }

    @Test
    void titlesThatDifferInAnyLanguageAreNotEqual() {
        assertThat(Phrase.translated("Gas", Map.of("es", "Gas")))
                .isEqualTo(Phrase.translated("Gas", Map.of("es", "Gas")))
                .isNotEqualTo(Phrase.translated("Gas", Map.of("es", "Gasolina")));
    }

    @Test
    void noCodeReadsTheWordsOfAMessage() throws IOException {
        Pattern reading = Pattern.compile(
                "(english\\(\\)|getMessage\\(\\)\\)?|\\.in\\(\\w*[lL]anguage\\))\\s*\\.(contains|startsWith|endsWith|matches|equals|split|replace\\w*|indexOf)\\(");
        assertThat(reading.matcher(source()).results().map(MatchResult::group)).isEmpty();
    }

    @Test
    void noSpanishMessageIsLeftInEnglish() {
        ResourceBundle spanish = new Language("es").messages();
        assertThat(spanish.keySet().stream()
                        .filter(key -> Pattern.compile("(?<!-)\\b(the|is|and|of|with|must)\\b")
                                .matcher(spanish.getString(key))
                                .find()))
                .isEmpty();
    }
}
