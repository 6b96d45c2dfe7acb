package wacc.files;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import wacc.collect.Lists;
import wacc.text.Words;

/** The rows of totals and averages that a spreadsheet has under a list of firms. */
public final class SummaryRows {
    private static final Predicate<String> SUMMARY = Pattern.compile(
                    "(sub)?tota(l|ls|les|le)|averages?|means?|medians?|promedios?|media|mediana|moyenne|mediane"
                            + "|mittelwert|durchschnitt|gesamt|summe|somme|suma|soma|sum|avg|prom|m(ax|in)(imum|imo)?|std|stdev|deviation|desviacion"
                            + "|quartile|cuartil|percentile?")
            .asMatchPredicate();

    private static final Predicate<String> QUALIFIER = Pattern.compile(
                    "grand|gran|general|simple|weighted|ponderad[oa]|arithmetic|aritmetic[oa]|trimmed|industry"
                            + "|industria|sector|sectorial|sample|muestra|peers?|group|grupo|comparables?|firms|companies|empresas|betas?|of|the|all|de|del|la"
                            + "|las|los|standard|estandar|dev|upper|lower|first|third|excl?|excluding|outliers|\\d+(st|nd|rd|th)?")
            .asMatchPredicate();

    /** No firm has one of these in its name, so any other word beside it says which rows are summed up. */
    private static final Predicate<String> IN_NO_NAME = Pattern.compile(
                    "subtota(l|ls|les|le)|averages?|avg|promedios?|mediana|moyenne|mittelwert|durchschnitt")
            .asMatchPredicate();

    private static final Pattern ASIDE = Pattern.compile("\\(.*\\)");

    private SummaryRows() {}

    /** Whether a name is that of such a row, and of nothing else: Total is one, and Total Energies is a firm. */
    public static boolean isLabel(String name) {
        List<String> words = words(name);
        return words.stream().anyMatch(SUMMARY)
                && (words.stream().allMatch(SUMMARY.or(QUALIFIER))
                        || (name.contains(" ") && words.stream().anyMatch(IN_NO_NAME)));
    }

    /** Whether a name starts or ends as such a row's does. It may still be a firm's, as Total Gabon is. */
    public static boolean mayBeLabel(String name) {
        List<String> words = words(name);
        return name.contains(" ")
                && !words.isEmpty()
                && (SUMMARY.test(words.get(0)) || SUMMARY.test(Lists.last(words)));
    }

    /** Whether a name has only such words as Sector, Sample or Peer group. */
    public static boolean namesAGroup(String name) {
        return !words(name).isEmpty() && words(name).stream().allMatch(QUALIFIER);
    }

    private static List<String> words(String name) {
        return Arrays.stream(Words.fold(ASIDE.matcher(name).replaceAll(" ")).split("[^\\p{L}\\d]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Whether a label could be a listed firm's symbol too, as SUM, AVG and MAX are. */
    public static boolean mayBeSymbol(String label) {
        return label.matches("[A-Z]{1,4}|[A-Z]+[.-][A-Z\\d]+");
    }
}
