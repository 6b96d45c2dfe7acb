package wacc.fetch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.collect.Lists;
import wacc.series.Filed;

/** What one filing says of one day, by XBRL tag. Filers' tags overlap, so a total is preferred to a sum. */
record SecTags(Map<String, Double> facts) {
    private static final List<String> LONG_TERM =
            List.of("LongTermDebtNoncurrent", "LongTermDebtAndCapitalLeaseObligations");
    private static final List<String> CURRENT_PART = List.of(
            "LongTermDebtCurrent",
            "LongTermDebtAndCapitalLeaseObligationsCurrent",
            "OtherLongTermDebtCurrent",
            "ConvertibleDebtCurrent");
    private static final List<String> SHARES =
            List.of("EntityCommonStockSharesOutstanding", "CommonStockSharesOutstanding");
    private static final List<String> CASH = List.of(
            "CashAndCashEquivalentsAtCarryingValue",
            "CashAndCashEquivalents",
            "CashCashEquivalentsRestrictedCashAndRestrictedCashEquivalents");

    static final List<String> ALL = Lists.concat(
            LONG_TERM,
            CURRENT_PART,
            SHARES,
            CASH,
            List.of(
                    "EntityPublicFloat",
                    "DebtCurrent",
                    "LongTermDebt",
                    "DebtLongtermAndShorttermCombinedAmount",
                    "ConvertibleDebtNoncurrent",
                    "ShortTermBorrowings",
                    "OtherShortTermBorrowings",
                    "CommercialPaper",
                    "LoansPayableToBankCurrent",
                    "Borrowings",
                    "LongtermBorrowings",
                    "ShorttermBorrowings"));

    Optional<Double> amount(Filed item) {
        return switch (item) {
            case DEBT -> debt();
            case SHARES -> first(SHARES);
            case CASH -> first(CASH);
            case CAP -> find("EntityPublicFloat").filter(value -> value > 0);
        };
    }

    private Optional<Double> debt() {
        Optional<Double> longTerm = first(LONG_TERM);
        // LongTermDebt holds the current part already, and so does IFRS's LongtermBorrowings.
        Optional<Double> whole = find("LongTermDebt");
        Optional<Double> implied = whole.flatMap(all -> longTerm.map(later -> Math.max(0, all - later)));
        double borrowings = orZero("ShortTermBorrowings");
        double tagged = first(CURRENT_PART).orElse(0.0);
        // Some filers put the current part, or some of it, under ShortTermBorrowings. The sums then show it.
        boolean inWhole = implied.filter(part -> part == borrowings || part == borrowings + tagged)
                .isPresent();
        Optional<Double> currentPart = inWhole ? implied : first(CURRENT_PART).or(() -> implied);
        double shortTerm = shortTerm(inWhole || borrowings == tagged ? 0 : borrowings);
        return find("Borrowings")
                .or(() -> find("LongtermBorrowings").map(debt -> debt + orZero("ShorttermBorrowings")))
                .or(() -> longTerm.flatMap(debt -> find("DebtCurrent").map(current -> debt + current)))
                .or(() -> find("DebtLongtermAndShorttermCombinedAmount"))
                .or(() -> longTerm.flatMap(debt -> currentPart.map(current -> debt + current + shortTerm)))
                .or(() -> whole.or(() -> longTerm).map(debt -> debt + shortTerm))
                .or(() -> find("ConvertibleDebtNoncurrent")
                        .map(debt -> debt + find("DebtCurrent").orElse(currentPart.orElse(0.0) + shortTerm)));
    }

    /** The debt that is due within a year, apart from the current part of the long-term debt. */
    private double shortTerm(double own) {
        double paper = orZero("CommercialPaper");
        // Most filers count their commercial paper among their borrowings. Where it is more than those, it cannot be.
        return (paper > own ? own + paper : own)
                + (own > 0 ? 0 : orZero("OtherShortTermBorrowings") + orZero("LoansPayableToBankCurrent"));
    }

    private Optional<Double> find(String tag) {
        return Optional.ofNullable(facts.get(tag));
    }

    private double orZero(String tag) {
        return facts.getOrDefault(tag, 0.0);
    }

    private Optional<Double> first(List<String> tags) {
        return tags.stream().flatMap(tag -> find(tag).stream()).findFirst();
    }
}
