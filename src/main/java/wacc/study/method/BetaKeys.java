package wacc.study.method;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.beta.ReturnKind;
import wacc.calendar.Frequency;
import wacc.capital.Betas;
import wacc.files.yaml.Node;
import wacc.market.BetaBlend;
import wacc.market.BetaSettings;
import wacc.market.Conflict;
import wacc.study.input.Scope;
import wacc.study.input.Span;
import wacc.study.input.StudyFiles;

/** Reads the keys that say how returns are taken and regressed. */
final class BetaKeys {
    static final List<String> KEYS =
            List.of("window", "frequency", "returns", "estimator", "errors", "excess_over", "currency", "proxies");

    private BetaKeys() {}

    static BetaSettings settings(Scope scope, Node node) {
        BetaMethod method = method(node);
        if (Conflict.in(method).contains(Conflict.REFERENCE_DAYS)) {
            // Studies have always got weekly betas over the same span from this, so they still do.
            node.find("frequency")
                    .ifPresent(frequency -> scope.keyUsage().ignored(frequency, Conflict.REFERENCE_DAYS.phrase()));
            method = method.at(Frequency.WEEKLY);
        }
        int years = node.has("windows") || node.has("mean_of_years")
                ? 100
                : method.periods() / method.frequency().perYear() + 2;
        Map<String, String> proxies = new TreeMap<>();
        node.find("proxies")
                .ifPresent(all -> all.entries().forEach(index -> proxies.put(index.key(), scope.need(index.text()))));
        return new BetaSettings(
                method,
                node.find("excess_over").map(name -> scope.needRate(name, first -> first.minusYears(years))),
                node.find("currency").map(StudyFiles::currency),
                proxies);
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
                            int periods = Span.length(new Node(
                                            weight.file(),
                                            weight.line(),
                                            "windows",
                                            Node.Shape.SCALAR,
                                            weight.key(),
                                            List.of()))
                                    .periods(method.frequency());
                            return new BetaSettings(
                                    new BetaMethod(
                                            method.frequency(),
                                            periods,
                                            method.returns(),
                                            method.estimator(),
                                            method.errors()),
                                    usual.riskFree(),
                                    usual.currency(),
                                    usual.proxies());
                        })
                        .toList(),
                windows.stream().map(weight -> weight.number().value() / total).toList());
    }

    static BetaMethod method(Node node) {
        return method(node, Frequency.WEEKLY, 2);
    }

    /** Without a frequency, a window of days, weeks or months gives it. */
    static BetaMethod method(Node node, Frequency usual, int usualYears) {
        Span span = node.find("window").map(Span::length).orElse(Span.years(usualYears));
        node.find("frequency").ifPresent(frequency -> frequency.oneOf(List.of("daily", "weekly", "monthly")));
        Frequency frequency = node.choice("frequency", span.unit() == Frequency.ANNUAL ? usual : span.unit());
        BetaMethod method = new BetaMethod(
                frequency,
                span.periods(frequency),
                node.choice("returns", ReturnKind.SIMPLE),
                node.choice("estimator", Estimator.OLS),
                node.choice("errors", BetaMethod.Errors.CLASSICAL));
        for (Conflict conflict : Conflict.in(method)) {
            if (conflict != Conflict.REFERENCE_DAYS) {
                throw node.error(conflict.phrase());
            }
        }
        return method;
    }

    /** Reads the adjustment, and notes the keys that it has no use for. */
    static Betas.Adjustment adjustment(Scope scope, Node node, BetaMethod method, boolean allEstimated) {
        Betas.Adjustment adjustment = node.choice("adjustment", Betas.Adjustment.NONE);
        List<Conflict> conflicts = Conflict.in(method, adjustment, true, true);
        if (conflicts.contains(Conflict.NO_STANDARD_ERROR)
                || (adjustment == Betas.Adjustment.VASICEK && !allEstimated)) {
            throw node.get("adjustment").error(Conflict.NO_STANDARD_ERROR.phrase());
        }
        for (String name : List.of("blume_weight", "prior_mean", "prior_variance")) {
            Conflict conflict = name.equals("blume_weight") ? Conflict.UNUSED_BLUME_WEIGHT : Conflict.UNUSED_PRIOR;
            node.find(name).ifPresent(key -> {
                // A study that changes the adjustment which it inherits need not remove what went with the old one.
                if (conflicts.contains(conflict)
                        && node.find("adjustment")
                                .filter(chosen -> !chosen.file().equals(key.file())
                                        && !key.file().equals(node.file()))
                                .isEmpty()) {
                    scope.keyUsage().idle(key, conflict.phrase());
                } else {
                    scope.keyUsage().used(key);
                }
            });
        }
        return adjustment;
    }
}
