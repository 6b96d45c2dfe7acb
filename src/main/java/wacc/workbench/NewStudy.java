package wacc.workbench;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.files.yaml.YamlText;
import wacc.study.Terms;
import wacc.study.input.StudyFiles;
import wacc.study.read.LoadedStudy;
import wacc.study.write.Markets;
import wacc.study.write.StudyText;
import wacc.text.Phrase;
import wacc.text.Printed;

/** A study whose inputs are typed: one's own, or those of a publication with the results that it prints. It needs no network. */
public final class NewStudy {
    public static final List<Term> REQUIRED =
            List.of(Terms.RISK_FREE, Terms.MARKET_PREMIUM, Terms.DEBT_SHARE, Terms.TAX_RATE);
    public static final List<Term> OPTIONAL = List.of(Terms.COUNTRY_RISK, Terms.INFLATION);
    public static final List<Term> PRINTED = List.of(
            Terms.LEVERED_BETA,
            Terms.COST_OF_EQUITY,
            Terms.COST_OF_DEBT_AFTER_TAX,
            Terms.WACC,
            Terms.WACC_PRE_TAX,
            Terms.WACC_REAL);

    private NewStudy() {}

    /** The field of a printed result. That of an input has the input's key. */
    public static String printedField(Term term) {
        return "printed." + term.key();
    }

    /** Empty if an entry is wrong. With {@code printed}, the figures are a publication's, and so are rounded. */
    public static Optional<Draft> of(Desk desk, Entries entries, Optional<PeerList> peers, boolean printed) {
        Map<String, String> files = new HashMap<>();
        Map<String, Object> study =
                Node.map("title", entries.given("title").map(Phrase::same).orElse(Phrase.of("workbench.untitled")));
        entries.require("date");
        entries.date("date").ifPresent(date -> study.put("dates", date));
        Function<Printed, Object> constant = number -> printed
                ? Node.map("value", number.text(), "rounded", true)
                : Node.map("value", number.text(), "source", Phrase.of("workbench.own-figure"));
        REQUIRED.forEach(term -> entries.require(term.key()));
        Stream.concat(REQUIRED.stream(), OPTIONAL.stream())
                .forEach(term -> entries.number(term.key(), term)
                        .ifPresent(number -> study.put(term.key(), constant.apply(number))));
        if (entries.given(Terms.DEBT_SPREAD.key()).isPresent()
                == entries.given(Terms.COST_OF_DEBT.key()).isPresent()) {
            entries.refuse(Terms.COST_OF_DEBT.key(), Phrase.of("workbench.cost-or-spread"));
        }
        entries.number(Terms.COST_OF_DEBT.key(), Terms.COST_OF_DEBT)
                .ifPresent(rate -> study.put(Terms.COST_OF_DEBT.key(), constant.apply(rate)));
        entries.number(Terms.DEBT_SPREAD.key(), Terms.DEBT_SPREAD, Optional.of(0.01))
                .ifPresent(spread -> study.put(
                        Terms.COST_OF_DEBT.key(), Node.map("method", "spread", "spread", constant.apply(spread))));
        if (peers.isPresent()) {
            PeerList filled = peers.get().filling(PeerList.Defaults.of(entries), new Markets(desk.config()));
            try {
                requireUnlevering(filled);
            } catch (InputException e) {
                entries.refuse(
                        filled.allGive("debt_to_equity", "unlevered_beta") ? "peer-tax" : "peer-gearing", e.reason());
            }
            // A rate that was typed goes in the study, so that no report cites the user's table for it.
            PeerList.Defaults typed = PeerList.Defaults.of(entries);
            files.put(
                    StudyText.PEERS,
                    peers.get()
                            .filling(
                                    new PeerList.Defaults(typed.market(), typed.debtToEquity(), Optional.empty()),
                                    new Markets(desk.config()))
                            .csv());
            // Betas that a table gives are taken as they are.
            Map<String, Object> beta = Node.map(
                    "peers",
                    StudyText.PEERS,
                    "adjustment",
                    filled.anyGives("beta") || filled.anyGives("unlevered_beta") ? "none" : "blume",
                    "weights",
                    "mean");
            typed.taxRate()
                    .filter(any -> !peers.get().allGive("tax_rate", "unlevered_beta"))
                    .ifPresent(rate -> beta.put("tax_rate", constant.apply(rate)));
            study.put("beta", beta);
        } else {
            entries.require("beta");
            entries.number("beta", Terms.BETA)
                    .ifPresent(number -> study.put(
                            "beta",
                            Map.of(
                                    entries.text("beta-kind").equals("levered") ? "levered" : "unlevered",
                                    constant.apply(number))));
        }
        if (printed) {
            files.put("printed.csv", results(entries));
            study.put("published", "printed.csv");
        }
        if (!entries.areSound()) {
            return Optional.empty();
        }
        files.put(
                StudyFiles.FILE,
                Node.of("", study).children().stream().map(YamlText::of).collect(Collectors.joining()));
        Draft draft = desk.drafts().start(printed ? "publication" : "draft", files);
        desk.catalogue().load(draft.reference());
        return Optional.of(draft);
    }

    /** The study that answers a question. One that was asked for a date stays on that date, where any other keeps up with the data. */
    public static Draft ofEstimate(Desk desk, Map<String, String> files, Optional<LocalDate> date) {
        Draft draft = desk.drafts().start("estimate", files);
        return date.map(fixed -> {
                    LoadedStudy loaded = desk.catalogue().load(draft.reference());
                    Redraft dated =
                            new Redraft(draft, loaded, loaded.study().cases().get(0));
                    dated.edit(own -> own.with(List.of("dates"), Node.of("", fixed)));
                    return desk.drafts().changed(draft, dated.files());
                })
                .orElse(draft);
    }

    private static String results(Entries entries) {
        if (PRINTED.stream().allMatch(term -> entries.given(printedField(term)).isEmpty())) {
            entries.refuse(printedField(Terms.WACC), Phrase.of("workbench.one-result"));
        }
        if (entries.given(printedField(Terms.WACC_REAL)).isPresent()) {
            entries.require(Terms.INFLATION.key());
        }
        return "figure,value\n"
                + PRINTED.stream()
                        .flatMap(term -> entries
                                .number(printedField(term), term)
                                .map(number -> term.key() + "," + number.text() + "\n")
                                .stream())
                        .collect(Collectors.joining());
    }

    /** A peer's beta is unlevered at its own gearing and tax rate, and neither is assumed. */
    static void requireUnlevering(PeerList peers) {
        if (!peers.allGive("debt_to_equity", "unlevered_beta")) {
            throw new InputException("workbench.peers-need-gearing");
        }
        if (!peers.allGive("tax_rate", "unlevered_beta")) {
            throw new InputException("workbench.peers-need-tax");
        }
    }
}
