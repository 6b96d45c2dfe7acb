package wacc.firms;

import java.util.List;
import wacc.capital.Figure;
import wacc.capital.ValueCreation;
import wacc.firms.Statement.Item;

/** The ways to measure the capital invested in a firm. */
public enum CapitalBase {
    /** Equity plus financial debt. */
    ACCOUNTS,
    /** The price paid, grossed up to the whole firm, plus non-current liabilities and all investment since. */
    PRICE_PAID,
    /** The new replacement value. */
    REPLACEMENT;

    List<Item> items() {
        return switch (this) {
            case ACCOUNTS -> List.of(Item.EQUITY, Item.DEBT);
            case PRICE_PAID ->
                List.of(Item.PRICE_PAID, Item.STAKE, Item.NON_CURRENT_LIABILITIES, Item.LATER_INVESTMENT);
            case REPLACEMENT -> List.of(Item.REPLACEMENT_VALUE);
        };
    }

    Figure of(Statement year) {
        return switch (this) {
            case ACCOUNTS -> year.get(Item.EQUITY).plus(year.get(Item.DEBT));
            case PRICE_PAID ->
                ValueCreation.wholeEquity(year.get(Item.PRICE_PAID), year.get(Item.STAKE))
                        .plus(year.get(Item.NON_CURRENT_LIABILITIES))
                        .plus(year.get(Item.LATER_INVESTMENT));
            case REPLACEMENT -> year.get(Item.REPLACEMENT_VALUE);
        };
    }
}
