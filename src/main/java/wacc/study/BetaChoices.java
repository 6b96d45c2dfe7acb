package wacc.study;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.beta.ReturnKind;
import wacc.calendar.Frequency;
import wacc.capital.Figure;
import wacc.capital.Interval;
import wacc.capital.Term;
import wacc.diagnostic.Failure;
import wacc.market.BetaBlend;
import wacc.parallel.InOrder;
import wacc.text.Phrase;

/**
 * A result under other windows and frequencies of its peers' betas. Each is a whole valuation, so a peer whose prices are
 * too short for a window is dropped there as it would be in the study.
 *
 * @param method the study's own; for a blend of windows, that of the first
 * @param lacking why some choices give no result
 */
public record BetaChoices(
        Valuation own, BetaMethod method, Map<BetaMethod, Valuation> results, Map<BetaMethod, Phrase> lacking) {
    private static final List<Frequency> FREQUENCIES = List.of(Frequency.DAILY, Frequency.WEEKLY, Frequency.MONTHLY);
    private static final List<Integer> YEARS = List.of(2, 5, 10);
    private static final Comparator<BetaMethod> ORDER =
            Comparator.comparing(BetaMethod::frequency).thenComparing(BetaMethod::periods);

    /** Empty where no peer's beta is estimated. */
    public static Optional<BetaChoices> of(Valuation row) {
        // The page and the workbook ask at the same time, and the work is worth doing once.
        synchronized (row.day()) {
            return row.market()
                    .once(
                            List.of("choices", row),
                            () -> row.parts().stream()
                                    .flatMap(part -> part.peers().stream())
                                    .flatMap(peer -> peer.estimate().stream())
                                    .flatMap(estimate -> estimate.pairing().stream())
                                    .findFirst()
                                    .map(pairing -> of(row, pairing.definition())));
        }
    }

    private static BetaChoices of(Valuation row, BetaMethod own) {
        // A choice is a frequency and a window alone, so that sectors with other options share it.
        BetaMethod plain = new BetaMethod(
                own.frequency(), own.periods(), ReturnKind.SIMPLE, Estimator.OLS, BetaMethod.Errors.CLASSICAL);
        List<BetaMethod> choices = Stream.concat(
                        FREQUENCIES.stream()
                                .flatMap(frequency -> YEARS.stream()
                                        .map(years -> plain.over(frequency, years * frequency.perYear()))),
                        Stream.of(plain))
                .distinct()
                .sorted(ORDER)
                .toList();
        Map<BetaMethod, Valuation> results = new LinkedHashMap<>();
        Map<BetaMethod, Phrase> lacking = new LinkedHashMap<>();
        InOrder.each(
                choices,
                choice -> {
                    try {
                        Valuation other = row.under(choice);
                        return (Runnable) () -> results.put(choice, other);
                    } catch (Failure e) {
                        return () -> lacking.put(choice, e.reason());
                    }
                },
                Runnable::run);
        return new BetaChoices(row, own, results, lacking);
    }

    /** The headline results that have choices, each followed by the sectors that it rolls up. */
    public static List<BetaChoices> ofHeadlines(Results results) {
        return Headlines.of(results).stream()
                .flatMap(row -> Stream.concat(Stream.of(row), row.parts().stream()))
                .distinct()
                .flatMap(row -> of(row).stream())
                .toList();
    }

    /** The choices that give any of some cases a result, in order. */
    public static List<BetaMethod> among(List<BetaChoices> cases) {
        return cases.stream()
                .flatMap(one -> one.results.keySet().stream())
                .distinct()
                .sorted(ORDER)
                .toList();
    }

    /** A figure of a peer that a choice keeps. */
    public Optional<Figure> ofPeer(BetaMethod choice, PeerRow peer, Term term) {
        return under(choice).filter(row -> row.keeps(peer.peer())).flatMap(row -> row.find(term, peer.symbol()));
    }

    /** The peers that have a figure under any choice. */
    public List<PeerRow> peersWith(Term term) {
        return own.peers().stream()
                .filter(peer -> results.keySet().stream()
                        .anyMatch(choice -> ofPeer(choice, peer, term).isPresent()))
                .toList();
    }

    /** The estimator that the choices use. */
    public Estimator estimator() {
        return BetaBlend.forChoices(method.estimator());
    }

    /** Whether a choice is the study's own way, as far as a figure shows. */
    public boolean isOwn(BetaMethod choice, Term term) {
        return choice.frequency() == method.frequency()
                && choice.periods() == method.periods()
                && under(choice).flatMap(row -> row.value(term)).equals(own.value(term));
    }

    public Optional<Valuation> under(BetaMethod choice) {
        return Optional.ofNullable(results.get(choice));
    }

    /** From the lowest to the highest value of a figure, the study's own among them. It is empty if no choice moves it. */
    public Optional<Interval> range(Term term) {
        DoubleSummaryStatistics values = Stream.concat(Stream.of(own), results.values().stream())
                .flatMap(row -> row.value(term).stream())
                .mapToDouble(value -> value)
                .summaryStatistics();
        return Optional.of(new Interval(values.getMin(), values.getMax())).filter(range -> range.low() < range.high());
    }

    /** That range in a line, to stand beside the band. */
    public static Phrase summary(Valuation row, Term term) {
        return of(row).flatMap(choices -> choices.range(term))
                .map(range -> Phrase.of("choices.range", term.show(range.low()), term.show(range.high())))
                .orElse(Phrase.NONE);
    }
}
