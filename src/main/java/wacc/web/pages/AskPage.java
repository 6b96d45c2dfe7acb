package wacc.web.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.app.EstimateWacc;
import wacc.app.Estimation;
import wacc.app.workspace.Workspace;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostics;
import wacc.diagnostic.Severity;
import wacc.files.Config;
import wacc.files.Countries;
import wacc.files.yaml.Node;
import wacc.market.BetaDates;
import wacc.market.MarketProxy;
import wacc.options.BetaOptions;
import wacc.options.Choices;
import wacc.options.Spellings;
import wacc.series.Unavailable;
import wacc.study.Terms;
import wacc.study.WhatIf;
import wacc.study.write.Industries;
import wacc.study.write.Question;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;
import wacc.web.Address;
import wacc.web.FormField;
import wacc.web.Said;
import wacc.web.Visit;
import wacc.workbench.Entries;
import wacc.workbench.NewStudy;

/** The question of {@code wacc estimate} as a form. Its answer is a draft. */
final class AskPage {
    private static final Address HERE = Address.of("ask");
    private static final List<String> RATINGS =
            List.of("AAA", "AA", "A+", "A", "A-", "BB+", "BB", "B+", "B", "B-", "CCC");

    private AskPage() {}

    static void show(Visit visit) {
        Entries entries = visit.entries();
        Config config = visit.desk().config();
        List<Map<String, String>> firms = PeerFields.matches(visit, entries);
        Map<String, Phrase> countries = new Countries(config)
                .all().stream()
                        .filter(country -> !country.currency().isEmpty())
                        .collect(Collectors.toMap(Countries.Country::code, Countries.Country::name));
        List<FormField> more = List.of(
                FormField.select(
                        entries,
                        "rating",
                        Phrase.of("web.rating"),
                        Phrase.of("web.rating-help"),
                        FormField.choices(Phrase.same("BBB"), RATINGS, Phrase::same)),
                FormField.select(
                        entries,
                        "risk",
                        Terms.COUNTRY_RISK.label(),
                        Phrase.of("web.risk-help"),
                        FormField.choices(Phrase.same("Damodaran"), List.of("EMBI"), Phrase::same)),
                FormField.figure(entries, "tax", Terms.TAX_RATE, Phrase.of("web.ask-tax-help")),
                FormField.figure(entries, "debt-share", Terms.DEBT_SHARE, Phrase.of("web.ask-debt-help")),
                FormField.figure(
                        entries, "local-inflation", Terms.LOCAL_INFLATION, Phrase.of("web.ask-inflation-help")));
        visit.show(
                "question",
                Phrase.of("web.menu-ask"),
                Node.map(
                        "byPeers",
                        byPeers(entries),
                        "industry",
                        List.of(
                                FormField.select(
                                        entries,
                                        "industry",
                                        Phrase.of("column.industry"),
                                        Phrase.of("web.industry-help"),
                                        FormField.sorted(
                                                Phrase.of("web.choose"),
                                                new Industries(config).titles(),
                                                visit.language())),
                                FormField.select(
                                        entries,
                                        "region",
                                        Phrase.of("web.region"),
                                        Phrase.of("web.region-help"),
                                        FormField.choices(
                                                Phrase.of("region.global"),
                                                Words.all(Question.Region.class).stream()
                                                        .filter(region -> !region.equals("global"))
                                                        .toList(),
                                                region -> Phrase.of("region." + region)))),
                        "search",
                        PeerFields.search(entries),
                        "firms",
                        firms,
                        "peers",
                        List.of(
                                FormField.text(entries, "peers", Phrase.of("web.peers"), Phrase.of("web.peers-help")),
                                PeerFields.defaults(entries).get(0),
                                FormField.figure(
                                        entries,
                                        "peer-gearing",
                                        Terms.DEBT_TO_EQUITY,
                                        Phrase.of("web.ask-gearing-help"))),
                        "where",
                        List.of(
                                FormField.select(
                                        entries,
                                        "country",
                                        Phrase.of("column.country"),
                                        Phrase.of("web.country-help"),
                                        FormField.sorted(Phrase.of("web.choose"), countries, visit.language())),
                                FormField.select(
                                        entries,
                                        "currency",
                                        Phrase.of("column.currency"),
                                        Phrase.of("web.currency-help"),
                                        FormField.choices(
                                                Phrase.of("web.dollars"),
                                                List.of(MarketProxy.LOCAL, "EUR", "GBP"),
                                                code -> code.equals(MarketProxy.LOCAL)
                                                        ? Phrase.of("web.local")
                                                        : Phrase.of("web.dollars-and", code))),
                                FormField.date(entries, "date", Phrase.of("web.date"), Phrase.of("web.ask-date-help"))),
                        "more",
                        more,
                        "moreUsed",
                        more.stream().anyMatch(field -> !field.value().isEmpty()),
                        "account",
                        Diagnostics.texts(visit.said().diagnostics().stream()
                                .filter(found -> found.is(Code.NO_RESULT) && found.severity() == Severity.NOTE)
                                .toList()),
                        "unconnected",
                        visit.desk().isOffline()
                                || visit.said().diagnostics().stream().anyMatch(found -> found.is(Code.UNREACHABLE))));
    }

    private static boolean byPeers(Entries entries) {
        return entries.text("kind").equals("peers");
    }

    private static List<String> symbols(Entries entries) {
        return Stream.of(entries.text("peers").split("[,;\n]", -1))
                .map(String::strip)
                .filter(symbol -> !symbol.isEmpty())
                .distinct()
                .toList();
    }

    static void answer(Visit visit) {
        Entries entries = visit.entries();
        Address form = HERE.with(entries.all()).with(Map.of("add", "", "do", ""));
        if (entries.given("add").isPresent()) {
            visit.go(form.with(Map.of(
                    PeerFields.FIRM,
                    "",
                    "peers",
                    Stream.concat(symbols(entries).stream(), Stream.of(entries.text("add")))
                            .distinct()
                            .collect(Collectors.joining(", ")))));
            return;
        }
        if (entries.text("do").equals("find")
                || (byPeers(entries)
                        && entries.given(PeerFields.FIRM).isPresent()
                        && !entries.text("do").equals("ask"))) {
            visit.go(form);
            return;
        }
        entries.require("country");
        entries.require(byPeers(entries) ? "peers" : "industry");
        Optional<LocalDate> date = entries.date("date");
        date.filter(visit.desk().read(Workspace::today)::isBefore)
                .ifPresent(future -> entries.refuse("date", Phrase.of("estimate.future", future)));
        Optional<Question.Region> region = entries.read("region", word -> Spellings.word(Question.Region.class, word));
        Optional<Printed> tax = entries.number("tax", Terms.TAX_RATE);
        Optional<Printed> debtShare = entries.number("debt-share", Terms.DEBT_SHARE);
        Optional<Printed> inflation = entries.number("local-inflation", Terms.LOCAL_INFLATION);
        Optional<Printed> gearing =
                byPeers(entries) ? entries.number("peer-gearing", Terms.DEBT_TO_EQUITY) : Optional.empty();
        if (!entries.areSound()) {
            visit.go(form, Said.of(entries.errors()));
            return;
        }
        BetaDates dates = new BetaDates(date, Optional.empty(), Optional.empty());
        Choices method = Choices.of(
                BetaOptions.METHOD,
                gearing.map(ratio -> Map.of(BetaOptions.DEBT_TO_EQUITY.name(), ratio.text()))
                        .orElse(Map.of()));
        visit.start(Phrase.of("web.asking"), form, task -> {
            Question question = new Question(
                    List.of(entries.text("country")),
                    byPeers(entries)
                            ? Optional.of(
                                    new Estimation(symbols(entries), method, dates).asPeers(entries.given("market")))
                            : Optional.empty(),
                    byPeers(entries) ? List.of() : List.of(entries.text("industry")),
                    region.orElse(Question.Region.GLOBAL),
                    dates,
                    entries.given("risk").isPresent(),
                    tax,
                    debtShare,
                    new Question.Credit(entries.given("rating"), Optional.empty(), Question.Firm.LARGE),
                    inflation,
                    entries.given("currency"),
                    WhatIf.NONE);
            try {
                Map<String, String> files = visit.desk()
                        .fetch(visit.language(), List.of(), task, new EstimateWacc(question, Optional.empty(), false))
                        .files();
                return Opened.address(NewStudy.ofEstimate(visit.desk(), files, date));
            } catch (Unavailable e) {
                // The account ends with what to do, which is put first.
                task.report(e.diagnostic().as(Code.NO_RESULT).with(Severity.NOTE));
                throw new Unavailable("web.no-wacc", e.reason().last());
            }
        });
    }
}
