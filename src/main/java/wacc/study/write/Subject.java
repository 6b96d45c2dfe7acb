package wacc.study.write;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.files.Config;
import wacc.files.Countries;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.market.MarketData;
import wacc.series.EditionRule;
import wacc.series.Editions;
import wacc.study.Case;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A question's names, settled against the lists that they must be in.
 *
 * @param home the default country, which bears no country risk
 * @param homeIndex the index whose premium is used
 * @param taxSeries by a country's code, the figure that is its tax rate
 */
public record Subject(
        List<Countries.Country> countries,
        List<String> industries,
        List<Listed> peers,
        String rating,
        String home,
        String homeIndex,
        Function<String, String> taxSeries) {

    /** A peer with its index and the country of its listing. */
    public record Listed(String symbol, String index, String country, List<String> standIns) {}

    /** The tables that settle a question's names. */
    public static List<String> tables(Question question) {
        return Stream.of(
                        Stream.of(Editions.COUNTRIES)
                                .filter(any -> !question.countries().isEmpty()
                                        || question.tax().isEmpty()
                                        || question.peers().isPresent()),
                        question.industries().stream()
                                .limit(1)
                                .map(any -> question.region().table()),
                        question.credit().rating().stream().map(any -> Editions.RATINGS))
                .flatMap(part -> part)
                .toList();
    }

    /** Where a table is missing, a name is taken as it is, and the study then says what it lacks. */
    public static Subject of(Question question, Config config, Countries known, MarketData market, LocalDate date) {
        Markets markets = new Markets(config);
        Function<Editions, LocalDate> edition = table -> table.latest(EditionRule.MONTH_AFTER.reach(date))
                .orElse(table.dates().get(0));
        Industries names = new Industries(config);
        Function<String, List<String>> rows = id -> market.editions(id)
                .map(table -> table.rows(edition.apply(table)))
                .orElse(List.of());
        Countries.Country home = known.orNamed(markets.home());
        List<Countries.Country> countries = Question.isAll(question.countries())
                ? rows.apply(Editions.COUNTRIES).stream()
                        .map(known::orNamed)
                        .filter(country -> !question.embi() || !country.embi().isEmpty())
                        .sorted(Comparator.comparing(
                                country -> Words.key(country.name().english())))
                        .toList()
                : question.countries().stream()
                        .flatMap(text -> known.find(text).isPresent() ? Stream.of(text) : split(text))
                        .map(name -> country(name, known, rows.apply(Editions.COUNTRIES)))
                        .distinct()
                        .toList();
        countries.stream()
                .filter(country -> question.embi() && country.embi().isEmpty() && !country.equals(home))
                .findFirst()
                .ifPresent(country -> {
                    throw new InputException("estimate.no-embi", country.name());
                });
        List<String> industries = rows.apply(question.region().table());
        return new Subject(
                countries.isEmpty() ? List.of(home) : countries,
                Question.isAll(question.industries()) && !industries.isEmpty()
                        ? industries
                        : question.industries().stream()
                                .flatMap(Subject::split)
                                .map(name -> names.find(name, industries))
                                .distinct()
                                .toList(),
                question.peers().stream()
                        .flatMap(peers -> peers.symbols().stream()
                                .flatMap(Subject::split)
                                // Sources know symbols in capitals, where an import has any name.
                                .map(symbol ->
                                        market.find(symbol).isPresent() ? symbol : symbol.toUpperCase(Locale.ROOT))
                                .distinct()
                                .map(symbol -> new Listed(
                                        symbol,
                                        peers.market().orElse(markets.of(symbol).index()),
                                        known.orNamed(markets.of(symbol).country())
                                                .code(),
                                        markets.standIns(peers.market()
                                                .orElse(markets.of(symbol).index())))))
                        .toList(),
                question.credit()
                        .rating()
                        .map(name -> exact(
                                Phrase.of("estimate.rating"),
                                name,
                                rows.apply(Editions.RATINGS),
                                Phrase.of(
                                        "estimate.rating-scale",
                                        String.join(
                                                " ",
                                                rows.apply(Editions.RATINGS).stream()
                                                        .filter(row -> row.matches("[A-D]+[+-]?"))
                                                        .toList()))))
                        .orElse("BBB"),
                home.code(),
                markets.of("").index(),
                // The table of premiums has older editions too, but a tax rate only for the rated countries.
                code -> market.editions(Editions.COUNTRIES)
                                .filter(table -> !table.figures(code, edition.apply(table))
                                        .containsKey("tax"))
                                .isPresent()
                        ? Editions.TAXES + "/" + code + "/rate"
                        : Editions.COUNTRIES + "/" + code + "/tax");
    }

    private static Stream<String> split(String list) {
        return Arrays.stream(list.split(",", -1)).map(String::strip).map(name -> {
            if (name.isEmpty()) {
                throw new InputException("estimate.blank-name", InputException.quote(list));
            }
            return name;
        });
    }

    private static Countries.Country country(String name, Countries known, List<String> rows) {
        return known.find(name)
                .or(() ->
                        rows.stream().filter(name::equalsIgnoreCase).findFirst().map(known::orNamed))
                .orElseThrow(() -> new InputException(
                        "estimate.no-country", InputException.quote(name), Nearest.few(name, known.names())));
    }

    private static String exact(Phrase kind, String name, List<String> rows, Phrase advice) {
        return rows.isEmpty()
                ? name
                : rows.stream()
                        .filter(row -> Editions.key(row).equals(Editions.key(name)))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "estimate.no-such", kind, InputException.quote(name), Nearest.few(name, rows), advice));
    }

    /** The first few cases, which are enough to find a date. */
    public Subject sample() {
        return new Subject(
                countries.stream().limit(3).toList(),
                industries.stream().limit(3).toList(),
                peers,
                rating,
                home,
                homeIndex,
                taxSeries);
    }

    public int cases() {
        return countries.size() * Math.max(1, industries.size());
    }

    /** The first country is the study as it stands. */
    String scenario(Countries.Country country) {
        return country.equals(countries.get(0)) ? Case.BASE : country.code();
    }

    static String sector(String industry) {
        return Words.slug(industry);
    }

    public Map<String, Countries.Country> byScenario() {
        return countries.stream().collect(Collectors.toMap(this::scenario, country -> country));
    }

    public Map<String, String> bySector() {
        return industries.stream().collect(Collectors.toMap(Subject::sector, industry -> industry));
    }

    /** The firms or industries, and the countries, in a few words. */
    public Phrase title() {
        return Phrase.of(
                "text.labelled",
                countries.size() > 3
                        ? Phrase.of("estimate.countries", countries.size())
                        : Phrase.join(
                                ", ",
                                countries.stream().map(Countries.Country::name).toList()),
                industries.size() > 3
                        ? Phrase.of("estimate.industries", industries.size())
                        : peers.size() > 8
                                ? Phrase.of("estimate.peers", peers.size())
                                : Stream.concat(
                                                industries.stream(),
                                                peers.stream().map(Listed::symbol))
                                        .collect(Collectors.joining(", ")));
    }
}
