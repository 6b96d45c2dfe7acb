package wacc.files.dated;

import java.util.regex.Pattern;
import wacc.text.Words;

/** What vendors call their columns, in English and Spanish, as {@link Words#key} spells them. */
final class Headings {
    static final Pattern DATE = Pattern.compile(
            "(observation|trade|trading|price|asof|pricing)?dates?(time)?|fechas?(de(cotizacion|cierre|negociacion)|yhora|hora)?|time(stamp)?|day|dia|datum|period[o]?|week|semana|month|mes|year|ano");
    static final Pattern SYMBOL =
            Pattern.compile("symbols?|tickers?|tic|simbolo|nemonico|nemotecnico|security|instrument|ric");
    /** Columns of a price table that are never the price. */
    static final Pattern OTHER = Pattern.compile(
            "(adj|adjusted|px)?(open|high|low|vol|volume)|(precio|preciode)?(apertura|maximo|minimo|volumen)");

    private static final Pattern BRACKETS = Pattern.compile("\\s*[(\\[][^)\\]]*[)\\]]");
    private static final Pattern ADJUSTED = Pattern.compile(
            "adj(usted)?(close|closeprice|closingprice|price)|(close|price)adj(usted)?|adjusted|(precio(de)?)?(cierre)?(ajustado|ajus|aj)|totreturnindex(gross|net)dvds");
    private static final Pattern CLOSE = Pattern.compile(
            "close(last|price)?|closing(price)?|pxlast|last(price)?|(precio(de)?)?cierre|ultimo(precio)?");
    private static final Pattern PRICE = Pattern.compile("price|precio|value|valor|level|nivel|cotizacion");
    private static final Pattern DIVIDEND = Pattern.compile("dividends?(amount)?|divcash|dividendos?");
    private static final Pattern SPLIT = Pattern.compile("split(factor|coefficient)|stocksplits");

    /** What a column holds. The prices come first, best first. */
    enum Role {
        ADJUSTED,
        CLOSE,
        PRICE,
        DIVIDEND,
        SPLIT,
        UNKNOWN
    }

    private Headings() {}

    /** Whether a heading, less any unit in brackets, is of a kind. */
    static boolean is(Pattern kind, String heading) {
        return kind.matcher(Words.key(heading)).matches()
                || kind.matcher(Words.key(BRACKETS.matcher(heading).replaceAll("")))
                        .matches();
    }

    static boolean isAdjusted(String heading) {
        return is(ADJUSTED, heading);
    }

    static Role role(String heading) {
        return is(ADJUSTED, heading)
                ? Role.ADJUSTED
                : is(CLOSE, heading)
                        ? Role.CLOSE
                        : is(PRICE, heading)
                                ? Role.PRICE
                                : is(DIVIDEND, heading)
                                        ? Role.DIVIDEND
                                        : is(SPLIT, heading) ? Role.SPLIT : Role.UNKNOWN;
    }
}
