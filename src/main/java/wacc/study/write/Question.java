package wacc.study.write;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.checks.Rulings;
import wacc.files.InputException;
import wacc.market.BetaDates;
import wacc.market.MarketProxy;
import wacc.options.Spellings;
import wacc.study.Terms;
import wacc.study.WhatIf;
import wacc.text.Printed;
import wacc.text.Words;

/**
 * What {@code wacc estimate} is asked, with names as they were typed.
 *
 * @param countries none for the default one
 * @param embi whether country risk is the EMBI spread
 * @param currency {@code local}, or the code of the currency in which the WACC is wanted too
 */
public record Question(
        List<String> countries,
        Optional<Peers> peers,
        List<String> industries,
        Region region,
        BetaDates dates,
        boolean embi,
        Optional<Printed> tax,
        Optional<Printed> debtShare,
        Credit credit,
        Optional<Printed> localInflation,
        Optional<String> currency,
        WhatIf whatIf) {
    /** The same question with every peer's beta against one index, in dollars. */
    public Question against(String index, LocalDate date) {
        Peers own = peers.orElseThrow();
        Map<String, String> keys = new LinkedHashMap<>(own.keys);
        keys.put("currency", "USD");
        return new Question(
                countries,
                Optional.of(new Peers(own.symbols, Optional.of(index), keys, own.debtToEquity, own.rulings)),
                industries,
                region,
                new BetaDates(Optional.of(date), Optional.empty(), Optional.empty()),
                embi,
                tax,
                debtShare,
                credit,
                Optional.empty(),
                Optional.empty(),
                whatIf);
    }

    /** Whether the what-if gives one of some inputs, by a pattern of their keys. */
    boolean sets(String keys) {
        return sets(whatIf, keys);
    }
    /** Whose firms make up an industry. */
    public enum Region {
        US,
        GLOBAL,
        EMERGING,
        EUROPE,
        REST;

        public String table() {
            return "damodaran:betas-" + Words.of(this);
        }
    }

    /** Which of the tables of interest coverage applies. */
    public enum Firm {
        LARGE,
        SMALL,
        FINANCIAL
    }

    /** The borrower's rating, or the interest coverage from which one follows. */
    public record Credit(Optional<String> rating, Optional<Printed> coverage, Firm firm) {}

    /**
     * Listed firms, and how their betas are estimated.
     *
     * @param market the index of all; without it, each has that of its exchange
     * @param keys further keys of a study's {@code beta}, with their values
     * @param debtToEquity the gearing of every peer, in place of fetched sizes
     */
    public record Peers(
            List<String> symbols,
            Optional<String> market,
            Map<String, String> keys,
            Optional<Printed> debtToEquity,
            Rulings rulings) {}

    public Question {
        if (peers.isPresent() != industries.isEmpty()) {
            throw new InputException("estimate.firms-or-industry");
        }
        if (credit.rating.isPresent() && credit.coverage.isPresent()) {
            throw new InputException("estimate.rating-or-coverage");
        }
        if (localInflation.isPresent() && isAll(countries)) {
            throw new InputException("estimate.one-currency");
        }
        if (currency.filter(code -> !code.equals(MarketProxy.LOCAL) && !code.matches("[A-Z]{3}"))
                .isPresent()) {
            throw new InputException("estimate.in-what");
        }
        if (sets(whatIf, "(sectors|scenarios|dates|extends)(\\..*)?")) {
            throw new InputException("estimate.set-structure");
        }
        if (sets(whatIf, "local_inflation")) {
            throw new InputException("estimate.set-inflation");
        }
        requireOnce("--tax", tax.isPresent() && sets(whatIf, "tax_rate"));
        requireOnce("--debt-share", debtShare.isPresent() && sets(whatIf, "debt_share|debt_to_equity"));
        requireOnce("--country-risk", embi && sets(whatIf, "country_risk"));
        requireOnce(
                credit.rating.isPresent() ? "--rating" : "--coverage",
                (credit.rating.isPresent() || credit.coverage.isPresent())
                        && sets(whatIf, "cost_of_debt(\\.spread)?|debt_spread"));
        Spellings.figure("--tax", tax, Terms.TAX_RATE);
        Spellings.figure("--debt-share", debtShare, Terms.DEBT_SHARE);
        Spellings.figure("--local-inflation", localInflation, Terms.LOCAL_INFLATION);
        Spellings.figure("--debt-to-equity", peers.flatMap(Peers::debtToEquity), Terms.DEBT_TO_EQUITY);
    }

    private static boolean sets(WhatIf whatIf, String keys) {
        return whatIf.settings().stream()
                .anyMatch(setting -> setting.split("=", -1)[0].strip().matches("(figures\\.)?(" + keys + ")"));
    }

    private static void requireOnce(String flag, boolean twice) {
        if (twice) {
            throw new InputException("estimate.given-twice", flag);
        }
    }

    static boolean isAll(List<String> names) {
        return names.stream().anyMatch(name -> name.strip().matches("(?i)all|tod[oa]s"));
    }
}
