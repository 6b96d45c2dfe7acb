package wacc.study.write;

import static wacc.files.yaml.Node.map;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Rulings;
import wacc.files.Countries;
import wacc.files.yaml.Node;
import wacc.files.yaml.YamlText;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.series.EditionRule;
import wacc.series.Editions;
import wacc.study.input.StudyFiles;
import wacc.study.method.ModelReader;
import wacc.study.read.Overrides;
import wacc.study.read.WhatIfLayers;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** The commented study that answers a question. Countries are its scenarios, and industries its sectors. */
public record StudyText(Question question, Subject subject, Countries known, Language language) {
    /** The indicator that is the historical premium, for a second result beside the first. */
    public static final String HISTORICAL_PREMIUM = "historical_premium";

    private static final String NEAREST = Words.of(EditionRule.Kind.NEAREST);
    public static final String PEERS = "peers.csv";

    /** Three months is about the longest that a listed firm takes to report. */
    private static final int LAG_DAYS = 90;

    /** The keys that have a comment, which is the message {@code estimate.comment.KEY}. */
    public static final Set<String> COMMENTED = Set.of(
            "dates",
            "risk_free",
            "market_premium",
            "beta",
            "debt_to_equity",
            "country_risk",
            "tax_rate",
            "cost_of_debt",
            "inflation",
            "editions",
            "indicators",
            "scenarios");

    /** The files by name. With {@code settled}, the what-if is written into them. */
    public Map<String, String> files(Frequency step, LocalDate first, boolean settled) {
        boolean oneCountry = subject.countries().size() == 1;
        boolean oneSector = subject.industries().size() <= 1;
        Map<String, Object> root = map(
                "title",
                subject.title(),
                "description",
                Phrase.of("estimate.no-allowed-rate"),
                "dates",
                map("every", step(step), "first", first),
                "currency",
                "USD",
                "editions",
                Words.of(EditionRule.Kind.MONTH_AFTER),
                "risk_free",
                last("fred:DGS10"),
                "market_premium",
                last("damodaran:implied-premium-monthly", "otherwise", last("damodaran:implied-premium")));
        question.peers().ifPresent(peers -> root.putAll(peers(peers)));
        if (subject.industries().size() == 1) {
            root.put("sector", Subject.sector(subject.industries().get(0)));
            root.putAll(industry(subject.industries().get(0)));
        }
        question.debtShare().ifPresent(share -> root.put("debt_share", given(share, "--debt-share")));
        question.tax().ifPresent(rate -> root.put("tax_rate", given(rate, "--tax")));
        root.put("cost_of_debt", map("method", "spread", "spread", spread()));
        question.localInflation().ifPresent(rate -> root.put("local_inflation", given(rate, "--local-inflation")));
        // Without a local currency, inflation gives only the real forms, which the result can do without.
        root.put(
                "inflation",
                question.localInflation().isPresent()
                        ? last("fred:T10YIE")
                        : question.currency().isPresent()
                                ? expectedInflation(subject.home())
                                : last("fred:T10YIE", "optional", true));
        root.put("real_pre_tax", "deflate-last");
        if (subject.cases() == 1) {
            root.put(
                    "indicators",
                    map(
                            HISTORICAL_PREMIUM,
                            map(
                                    "series",
                                    "damodaran:sp500",
                                    "less",
                                    "damodaran:t-bond",
                                    "average",
                                    "mean",
                                    "since",
                                    1928,
                                    "optional",
                                    true)));
        }
        Node study = oneCountry
                ? Overrides.apply(
                        Node.of("", root),
                        Node.of("", country(subject.countries().get(0))))
                : Node.of("", root);
        List<Node> sectors = subject.industries().stream()
                .filter(any -> !oneSector)
                .map(name ->
                        Overrides.apply(Node.of("", map("title", name)), Node.of(Subject.sector(name), industry(name))))
                .toList();
        List<Node> scenarios = subject.countries().stream()
                .filter(any -> !oneCountry)
                .map(country -> Overrides.apply(
                        Node.of("", map("title", country.name())),
                        Node.of(subject.scenario(country), country(country))))
                .toList();
        // A what-if has the last word, so it goes in the last layer that there is.
        for (Node change : settled ? new WhatIfLayers(question.whatIf()).layers() : List.<Node>of()) {
            UnaryOperator<List<Node>> changed = layers -> layers.stream()
                    .map(layer -> Overrides.apply(layer, change.as(layer.key())))
                    .toList();
            boolean ofACase = ModelReader.KEYS.contains(change.children().get(0).key()) && !change.has("title");
            if (ofACase && !oneCountry) {
                scenarios = changed.apply(scenarios);
            } else if (ofACase && !oneSector) {
                sectors = changed.apply(sectors);
            } else {
                study = Overrides.apply(study, change);
            }
        }
        if (settled && !question.whatIf().without().isEmpty()) {
            study = Overrides.apply(
                    study, Node.of("", map("without", question.whatIf().without())));
        }
        study = Overrides.apply(
                study,
                study.withChildren(Stream.of(
                                Node.of("sectors", Map.of()).withChildren(sectors),
                                Node.of("scenarios", Map.of()).withChildren(scenarios))
                        .filter(layers -> !layers.children().isEmpty())
                        .toList()));
        Map<String, String> files = new LinkedHashMap<>(Map.of(StudyFiles.FILE, text(study, settled)));
        question.peers().ifPresent(peers -> files.put(PEERS, table(peers)));
        return files;
    }

    private static Map<String, Object> last(String series, Object... more) {
        Map<String, Object> input = map("series", series, "average", "last");
        input.putAll(map(more));
        return input;
    }

    private static Map<String, Object> expectedInflation(String area) {
        return map("series", Editions.INFLATION + "/" + area + "/expected", "edition", NEAREST);
    }

    private static String step(Frequency step) {
        return switch (step) {
            case ANNUAL -> "year";
            case QUARTERLY -> "quarter";
            case MONTHLY -> "month";
            case FOUR_WEEKLY, WEEKLY, DAILY -> "week";
        };
    }

    private Map<String, Object> peers(Question.Peers peers) {
        Map<String, Object> beta = map("peers", PEERS);
        beta.putAll(peers.keys());
        if (peers.debtToEquity().isEmpty()) {
            beta.putAll(map("weights", "enterprise-value", "fundamentals", map("lag_days", LAG_DAYS)));
        }
        Map<String, Object> standIns = new TreeMap<>();
        subject.peers().stream()
                .filter(peer -> !peer.standIns().isEmpty())
                .forEach(peer -> standIns.put(peer.index(), peer.standIns()));
        if (!standIns.isEmpty()) {
            beta.put("stand_ins", standIns);
        }
        Map<String, Object> rates = new TreeMap<>();
        subject.peers()
                .forEach(peer -> rates.put(
                        peer.country(), map("series", subject.taxSeries().apply(peer.country()), "edition", NEAREST)));
        beta.put("tax_rate", map("by_country", rates));
        Map<String, Object> keys = map("beta", beta);
        if (question.debtShare().isEmpty()) {
            keys.put("debt_to_equity", map("method", "peers"));
        }
        if (!peers.rulings().isNone()) {
            Rulings rulings = peers.rulings();
            keys.put(
                    "data",
                    map(
                            "keep", bySymbol(rulings.kept()),
                            "drop", bySymbol(rulings.dropped()),
                            "exclude",
                                    rulings.excluded().stream()
                                            .map(StudyText::span)
                                            .toList(),
                            "repairs", rulings.repairs()));
        }
        return keys;
    }

    private static Map<String, List<String>> bySymbol(List<Rulings.Ruled> days) {
        return days.stream()
                .collect(Collectors.groupingBy(
                        Rulings.Ruled::symbol,
                        TreeMap::new,
                        Collectors.mapping(ruled -> span(ruled.span()), Collectors.toList())));
    }

    private static String span(Window days) {
        return days.first() + ".." + days.last();
    }

    private String table(Question.Peers peers) {
        return Grid.of(subject.peers())
                .named("symbol", Subject.Listed::symbol)
                .named("market", Subject.Listed::index)
                .named("country", Subject.Listed::country)
                .named("debt_to_equity", peer -> peers.debtToEquity().map(Printed::value))
                .grid()
                .compact()
                .render(Format.CSV, Language.EN);
    }

    private Map<String, Object> industry(String name) {
        String row = question.region().table() + "/" + name;
        Map<String, Object> keys = map("beta", map("unlevered", map("series", row + "/cash-corrected")));
        if (question.debtShare().isEmpty()) {
            keys.put("debt_to_equity", map("series", row + "/debt-to-equity"));
        }
        return keys;
    }

    private Map<String, Object> country(Countries.Country country) {
        String row = Editions.COUNTRIES + "/" + country.code();
        boolean home = country.code().equals(subject.home());
        Map<String, Object> none = map("value", "0%", "source", Phrase.of("estimate.none-for", country.name()));
        Map<String, Object> spread = home ? none : map("series", row + "/default-spread");
        Map<String, Object> keys = map(
                "country_risk",
                home ? none : question.embi() ? last("embi:" + country.embi()) : map("series", row + "/premium"),
                "cost_of_debt",
                map("default_spread", spread));
        if (!home && !question.sets("risk_free")) {
            // His spreads are over Aaa, and the Treasury yield holds the United States' own. The EMBI is over that
            // yield, so
            // beside it only the lenders' spread is corrected.
            String own = Editions.COUNTRIES + "/" + subject.home() + "/default-spread";
            if (question.embi() || question.sets("country_risk")) {
                spread.put("less", own);
            } else {
                keys.put("risk_free", map("less", own));
            }
        }
        question.currency()
                .map(wanted -> LocalCurrency.of(wanted, country, known))
                .ifPresent(local -> keys.putAll(local(local)));
        if (question.tax().isEmpty()) {
            keys.put("tax_rate", map("series", subject.taxSeries().apply(country.code())));
        }
        return keys;
    }

    private Map<String, Object> local(LocalCurrency local) {
        Map<String, Object> keys = local.code().isEmpty() ? map() : map("local_currency", local.code());
        if (question.localInflation().isEmpty()) {
            keys.put("local_inflation", expectedInflation(local.area()));
        }
        if (!local.bondYield().isEmpty() && !question.embi()) {
            keys.put(
                    "local_risk_free",
                    local.issuer().isEmpty()
                            ? last(local.bondYield(), "optional", true)
                            : last(
                                    local.bondYield(),
                                    "less",
                                    Editions.COUNTRIES + "/" + local.issuer() + "/default-spread",
                                    "optional",
                                    true));
        }
        return keys;
    }

    private Map<String, Object> spread() {
        return question.credit()
                .coverage()
                .map(times -> map(
                        "method",
                        "synthetic-rating",
                        "coverage",
                        times.text(),
                        "firm",
                        Words.of(question.credit().firm()),
                        "edition",
                        NEAREST))
                .orElse(map("series", Editions.RATINGS + "/" + subject.rating() + "/spread", "edition", NEAREST));
    }

    private static Map<String, Object> given(Printed number, String flag) {
        return map("value", number.text(), "source", flag);
    }

    private String text(Node study, boolean settled) {
        List<String> set = settled ? question.whatIf().flags() : List.of();
        Set<String> changed = new WhatIfLayers(question.whatIf())
                .layers().stream().map(layer -> layer.children().get(0).key()).collect(Collectors.toSet());
        return comment(Phrase.of("estimate.comment.head"))
                + (set.isEmpty() ? "" : comment(Phrase.of("estimate.comment.set", String.join(" ", set))))
                + study.children().stream()
                        .map(key -> (COMMENTED.contains(key.key()) && !changed.contains(key.key())
                                        ? "\n" + comment(Phrase.of("estimate.comment." + key.key()))
                                        : "")
                                + YamlText.of(key))
                        .collect(Collectors.joining());
    }

    /** A study's text without the comment that this class wrote on a key, which no longer holds once that key is changed. */
    public static String withoutComment(String text, String key) {
        return !COMMENTED.contains(key)
                ? text
                : Language.all().stream()
                        .map(own -> comment(Phrase.of("estimate.comment." + key), own))
                        .reduce(text, (rest, comment) -> rest.replace(comment, ""));
    }

    private String comment(Phrase text) {
        return comment(text, language);
    }

    private static String comment(Phrase text, Language language) {
        return Words.wrap(text.in(language), "")
                .lines()
                .map(line -> "# " + line.strip() + "\n")
                .collect(Collectors.joining());
    }
}
