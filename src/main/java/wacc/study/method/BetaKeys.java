package wacc.study.method;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.calendar.Frequency;
import wacc.capital.Betas;
import wacc.files.yaml.Node;
import wacc.market.BetaBlend;
import wacc.market.BetaSettings;
import wacc.market.Conflict;
import wacc.market.MarketProxy;
import wacc.options.BetaOptions;
import wacc.options.Choice;
import wacc.study.input.Scope;
import wacc.study.input.Span;
import wacc.study.input.StudyFiles;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** Reads the keys that say how returns are taken and regressed. */
public final class BetaKeys {
    /** With those of the adjustment. A study gives its window and frequency in other words than the flags do. */
    static final List<String> KEYS = Stream.concat(
                    Stream.of("window", "frequency", "proxies", "stand_ins"),
                    BetaOptions.METHOD.stream().map(Choice::studyKey).filter(key -> !key.isEmpty()))
            .toList();

    /** The words that each of a beta's listed choices takes. */
    public static final Map<String, List<String>> WORDS = Map.of(
            "frequency",
            List.of("daily", "weekly", "four-weekly", "monthly"),
            "estimator",
            Words.all(Estimator.class),
            "adjustment",
            Words.all(Betas.Adjustment.class),
            "weights",
            Words.all(PeerMethod.Weights.class));

    private BetaKeys() {}

    /** The method that a study's {@code beta} asks for. */
    public static BetaMethod ofPeers(Node node) {
        return method(node, Frequency.WEEKLY, 2, Objects.requireNonNull(WORDS.get("frequency")));
    }

    /** What a study takes for each of {@link #WORDS}, whether it says so or not. */
    public static Map<String, String> chosenWords(Node node) {
        BetaMethod method = ofPeers(node);
        return Map.of(
                "frequency",
                Words.of(method.frequency()),
                "estimator",
                Words.of(method.estimator()),
                "adjustment",
                Words.of(BetaOptions.ADJUST.in(node).orElse(Betas.Adjustment.NONE)),
                "weights",
                Words.of(PeerMethod.weights(node)));
    }

    static BetaSettings settings(Scope scope, Node node) {
        BetaMethod asked = ofPeers(node);
        // An estimator that has a frequency of its own takes it, over the same span.
        Conflict.ofFrequency(asked)
                .ifPresent(conflict -> node.find("frequency")
                        .ifPresent(frequency -> scope.keyUsage().ignored(frequency, conflict.phrase())));
        BetaMethod method = asked.at(asked.estimator().onlyFrequency().orElse(asked.frequency()));
        int years = node.has("windows") || node.has("mean_of_years")
                ? 100
                : method.periods() / method.frequency().perYear() + 2;
        Map<String, String> proxies = new TreeMap<>();
        node.find("proxies")
                .ifPresent(all -> all.entries().forEach(index -> proxies.put(index.key(), scope.need(index.text()))));
        Map<String, List<String>> standIns = new TreeMap<>();
        for (Node index : node.entriesOf("stand_ins")) {
            standIns.put(index.key(), index.items().stream().map(Node::text).toList());
            // Any one of them will do, and a beta that has none says so.
            scope.delisted(index.key());
            index.items().forEach(other -> scope.delisted(scope.need(other.text())));
        }
        if (node.has(BetaOptions.CURRENCY.studyKey()) || !standIns.isEmpty()) {
            scope.reachExchangeRates(method.periods() / method.frequency().perYear());
        }
        return new BetaSettings(
                method,
                node.find(BetaOptions.RISK_FREE.studyKey())
                        .map(name -> scope.needRate(name, first -> first.minusYears(years))),
                node.find(BetaOptions.CURRENCY.studyKey())
                        .map(code -> code.text().equalsIgnoreCase(MarketProxy.LOCAL)
                                ? MarketProxy.LOCAL
                                : StudyFiles.currency(code)),
                proxies,
                standIns,
                false);
    }

    /** {@code windows: {2 years: 2, 5 years: 1}} gives each length a weight. */
    static BetaBlend blend(Node node, BetaSettings usual) {
        if (!node.has("windows")) {
            return new BetaBlend(List.of(usual), List.of(1.0));
        }
        List<Node> windows = node.get("windows").entries();
        double total =
                windows.stream().mapToDouble(weight -> weight.number().value()).sum();
        if (windows.isEmpty()
                || windows.stream().anyMatch(weight -> weight.number().value() <= 0)) {
            throw node.get("windows").error("peers.windows");
        }
        BetaMethod method = usual.method();
        return new BetaBlend(
                windows.stream()
                        .map(weight -> {
                            int periods = Span.length(
                                            Node.scalar(weight.file(), weight.line(), "windows", weight.key()))
                                    .periods(method.frequency());
                            return usual.by(method.over(method.frequency(), periods), false);
                        })
                        .toList(),
                windows.stream().map(weight -> weight.number().value() / total).toList());
    }

    static BetaMethod method(Node node) {
        return method(node, Frequency.WEEKLY, 2);
    }

    static BetaMethod method(Node node, Frequency usual, int usualYears) {
        return method(node, usual, usualYears, List.of("daily", "weekly", "monthly"));
    }

    /** Without a frequency, a window of days, weeks or months gives it. */
    private static BetaMethod method(Node node, Frequency usual, int usualYears, List<String> frequencies) {
        Span span = node.find("window").map(Span::length).orElse(Span.years(usualYears));
        node.find("frequency").ifPresent(frequency -> frequency.oneOf(frequencies));
        Frequency frequency = node.choice("frequency", span.unit() == Frequency.ANNUAL ? usual : span.unit());
        BetaMethod method = new BetaMethod(
                frequency,
                span.periods(frequency),
                chosen(BetaOptions.RETURNS, node),
                chosen(BetaOptions.ESTIMATOR, node),
                chosen(BetaOptions.ERRORS, node),
                chosen(BetaOptions.PRICES, node));
        for (Conflict conflict : Conflict.in(method)) {
            if (conflict != Conflict.REFERENCE_DAYS && conflict != Conflict.WELCH) {
                throw node.error(conflict.phrase());
            }
        }
        return method;
    }

    private static <T> T chosen(Choice<T> option, Node node) {
        return option.in(node).or(option::usual).orElseThrow();
    }

    /** Reads the adjustment, and notes the keys that it has no use for. */
    static Betas.Adjustment adjustment(Scope scope, Node node, BetaMethod method, boolean allEstimated) {
        // A study adjusts only if it says so, where the commands default to Blume.
        Betas.Adjustment adjustment = BetaOptions.ADJUST.in(node).orElse(Betas.Adjustment.NONE);
        if (adjustment == Betas.Adjustment.VASICEK && !(allEstimated && method.hasStandardError())) {
            throw node.get("adjustment").error(Conflict.NO_STANDARD_ERROR.phrase());
        }
        for (Choice<Printed> input : BetaOptions.ADJUSTMENT_INPUTS) {
            Optional<Conflict> unused = BetaOptions.unusedBy(adjustment, input);
            node.find(input.studyKey()).ifPresent(key -> {
                // A study that changes the adjustment which it inherits need not remove what went with the old one.
                boolean inherited = node.find("adjustment")
                        .filter(chosen ->
                                !chosen.file().equals(key.file()) && !key.file().equals(node.file()))
                        .isPresent();
                scope.keyUsage()
                        .note(
                                key,
                                unused.isEmpty() || inherited,
                                unused.map(Conflict::phrase).orElse(Phrase.NONE));
            });
        }
        return adjustment;
    }
}
