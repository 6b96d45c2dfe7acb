package wacc.study.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import wacc.text.Words;

/**
 * What a table's own words say of an amount, as the heading {@code Debt (USD bn)} and the cell {@code €1200} do. That converts
 * nothing, and only shows when two amounts cannot be divided.
 */
record StatedMoney(Optional<Said> currency, Optional<Said> scale) {
    /** A meaning, and the text that has it. */
    record Said(String meaning, String text) {}

    /** A dollar sign stands for pesos too, so all that may use it count as one beside it. */
    private static final String DOLLAR_SIGN = "$";

    private static final Map<String, String> CURRENCIES = Map.of(
            "usd|us\\$|dollars?|dolares", "USD",
            "eur|euros?|€", "EUR",
            "gbp|£", "GBP",
            "pen|soles|s/", "PEN",
            "jpy|¥", "JPY",
            "brl|r\\$", "BRL",
            "\\$", DOLLAR_SIGN);

    private static final Pattern OTHER_CODES = Pattern.compile("cad|aud|clp|cop|mxn|ars|hnl|chf|sek|nok");
    private static final List<String> WITHOUT_THE_SIGN =
            List.of("EUR", "GBP", "PEN", "JPY", "hnl", "chf", "sek", "nok");

    private static final Map<String, String> SCALES = Map.of(
            "k|000s?|thousands?|miles", "thousands",
            "mm?|mn|mill|millions?|millones", "millions",
            "bn?|billions?|milesdemillones", "billions");

    private static final Pattern WORD = Pattern.compile("(?:us|r)?\\$|s/|[€£¥]|\\p{L}+|(?<![\\d.,])000s?(?!\\d)");
    private static final Pattern BRACKETED = Pattern.compile("\\([^)]*\\)");

    /** Of a heading or a title, only what stands in brackets counts. The nearest text that says a thing settles it. */
    static StatedMoney of(String cell, List<String> captions) {
        List<String> texts = Stream.concat(
                        Stream.of(cell).filter(text -> !text.matches("[-\\d.,'’\\h()eE+]*")),
                        captions.stream()
                                .flatMap(caption ->
                                        BRACKETED.matcher(caption).results().map(MatchResult::group)))
                .toList();
        return new StatedMoney(first(texts, CURRENCIES, true), first(texts, SCALES, false));
    }

    private static Optional<Said> first(List<String> texts, Map<String, String> meanings, boolean codes) {
        return texts.stream()
                .flatMap(text -> WORD.matcher(Words.fold(text).replaceAll("mil(es de)? millones", "milesdemillones"))
                        .results()
                        .map(MatchResult::group)
                        .flatMap(word -> codes && OTHER_CODES.matcher(word).matches()
                                ? Stream.of(word)
                                : meanings.entrySet().stream()
                                        .filter(meaning -> word.matches(meaning.getKey()))
                                        .map(Map.Entry::getValue))
                        .map(meaning -> new Said(meaning, text)))
                .findFirst();
    }

    /** The two texts that contradict each other; empty if none do. */
    List<String> against(StatedMoney other) {
        return Stream.of(List.of(currency, other.currency), List.of(scale, other.scale))
                .map(pair -> pair.stream().flatMap(Optional::stream).toList())
                .filter(pair -> pair.size() == 2 && !agree(pair.get(0).meaning, pair.get(1).meaning))
                .findFirst()
                .map(pair -> pair.stream().map(Said::text).toList())
                .orElse(List.of());
    }

    private static boolean agree(String one, String other) {
        return one.equals(other)
                || ((one.equals(DOLLAR_SIGN) || other.equals(DOLLAR_SIGN))
                        && !WITHOUT_THE_SIGN.contains(one)
                        && !WITHOUT_THE_SIGN.contains(other));
    }
}
