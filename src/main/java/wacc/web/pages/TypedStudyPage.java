package wacc.web.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.series.History;
import wacc.study.Terms;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.web.Address;
import wacc.web.FormField;
import wacc.web.Refusal;
import wacc.web.Said;
import wacc.web.Visit;
import wacc.workbench.Entries;
import wacc.workbench.NewStudy;
import wacc.workbench.OwnSeries;
import wacc.workbench.PeerList;
import wacc.workbench.Uploads;

/** The form of a study whose inputs are typed: the user's own, or a publication's with the results that it prints. */
final class TypedStudyPage {
    private TypedStudyPage() {}

    /** What a figure is, in a line. A study's own figures have one line for all. */
    static Phrase help(Term term) {
        return Language.EN.has("help." + term.key()) ? Phrase.of("help." + term.key()) : Phrase.of("web.own-term-help");
    }

    static void show(Visit visit, boolean publication) {
        Entries entries = visit.entries();
        Function<Term, FormField> input = term -> FormField.figure(
                entries,
                term.key(),
                term,
                Phrase.join(
                        " ",
                        term.equals(Terms.DEBT_SPREAD) ? Phrase.of("web.spread-help") : help(term),
                        NewStudy.OPTIONAL.contains(term) ? Phrase.of("web.optional") : Phrase.NONE));
        Optional<PeerList> table = table(visit, entries);
        List<String> own =
                publication || table.isPresent() ? List.of() : OwnSeries.named(visit.desk(), History.Kind.PRICE);
        visit.show(
                "typed",
                Phrase.of(publication ? "web.menu-check" : "web.type-inputs"),
                Node.map(
                        "publication", publication,
                        "action", Address.of(publication ? "check" : "new"),
                        "about",
                                List.of(
                                        FormField.text(
                                                entries, "title", Phrase.of("web.title"), Phrase.of("web.title-help")),
                                        FormField.date(
                                                entries,
                                                "date",
                                                Phrase.of("web.date"),
                                                Phrase.of("web.typed-date-help"))),
                        "equity",
                                Stream.of(Terms.RISK_FREE, Terms.MARKET_PREMIUM, Terms.COUNTRY_RISK)
                                        .map(input)
                                        .toList(),
                        "beta",
                                List.of(
                                        FormField.figure(
                                                entries,
                                                "beta",
                                                Terms.BETA,
                                                own.isEmpty()
                                                        ? Phrase.of("web.beta-help")
                                                        : Phrase.of("web.beta-or-peers-help")),
                                        FormField.select(
                                                entries,
                                                "beta-kind",
                                                Phrase.of("web.beta-kind"),
                                                Phrase.of("web.beta-kind-help"),
                                                FormField.choices(
                                                        Terms.UNLEVERED_BETA.label(),
                                                        List.of("levered"),
                                                        any -> Terms.LEVERED_BETA.label()))),
                        "upload", entries.text("upload"),
                        "fromTable",
                                table.map(peers -> Phrase.of("web.from-table", ResultPage.some(peers.column("symbol"))))
                                        .orElse(Phrase.NONE),
                        "ownPeers",
                                own.stream()
                                        .map(symbol -> Map.of(
                                                "symbol",
                                                symbol,
                                                "kept",
                                                entries.list("peer").contains(symbol)))
                                        .toList(),
                        "anyPeers", table.isPresent() || !own.isEmpty(),
                        "defaults", PeerFields.defaults(entries),
                        "debt",
                                Stream.of(
                                                Terms.COST_OF_DEBT,
                                                Terms.DEBT_SPREAD,
                                                Terms.DEBT_SHARE,
                                                Terms.TAX_RATE,
                                                Terms.INFLATION)
                                        .map(input)
                                        .toList(),
                        "printed",
                                NewStudy.PRINTED.stream()
                                        .map(term -> FormField.figure(
                                                entries, NewStudy.printedField(term), term, Phrase.NONE))
                                        .toList(),
                        "limits", Uploads.limits(),
                        "most", Uploads.MOST_BYTES,
                        "fileError", entries.faultIn("files")));
    }

    /** The table of peers that a form names, by the id of an upload and the file's place in it. */
    static Optional<PeerList> table(Visit visit, Entries entries) {
        return entries.given("upload").map(upload -> {
            List<Path> files = visit.desk().uploads().find(upload.replaceFirst("-\\d+$", ""));
            return IntStream.range(0, files.size())
                    .filter(at -> upload.endsWith("-" + at))
                    .mapToObj(files::get)
                    .findFirst()
                    .flatMap(PeerList::sent)
                    .orElseThrow(Refusal::notFound);
        });
    }

    static void start(Visit visit, boolean publication) {
        Entries entries = visit.entries();
        Optional<PeerList> peers = table(visit, entries)
                .or(() -> Optional.of(entries.list("peer"))
                        .filter(symbols -> !symbols.isEmpty())
                        .map(PeerList::of));
        if (peers.isPresent() && entries.given("beta").isPresent()) {
            entries.refuse("beta", Phrase.of("web.beta-or-peers"));
        }
        Address form = Address.of(publication ? "check" : "new");
        try {
            NewStudy.of(visit.desk(), entries, peers, publication)
                    .ifPresentOrElse(
                            draft ->
                                    visit.go(publication ? Opened.address(draft).and("check") : Opened.address(draft)),
                            () -> visit.goBack(form, entries));
        } catch (InputException e) {
            visit.go(form.with(entries.all()), Said.of(e.diagnostic()));
        }
    }
}
