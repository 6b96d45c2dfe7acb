package wacc.study.method;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.files.yaml.Node;
import wacc.study.Terms;
import wacc.study.input.Scope;
import wacc.text.Phrase;

/** The forms of the WACC that depend on a study's choices, and the legal limits on it. */
final class Forms {
    private Forms() {}

    static void define(Scope scope) {
        Node settings = scope.settings();
        Optional<String> order =
                settings.find("real_pre_tax").map(node -> node.oneOf(List.of("deflate-first", "deflate-last")));
        if (settings.chooses("basis", "nominal", "real")) {
            // Two figures that differ must not share a title.
            Map.of(Terms.WACC, Terms.WACC_REAL, Terms.WACC_PRE_TAX, Terms.WACC_REAL_PRE_TAX)
                    .forEach((form, real) -> scope.retitle(
                            form, scope.owns(real) ? Phrase.of("title.built-in", real.label()) : real.label()));
            scope.retitle(Terms.WACC_VANILLA, Phrase.of("title.vanilla-real"));
            scope.define(Terms.WACC_REAL, "wacc");
            scope.define(Terms.WACC_REAL_PRE_TAX, "wacc_pre_tax");
            scope.define(Terms.WACC_LOCAL, "(1 + wacc) * (1 + local_inflation) - 1");
        } else {
            scope.define(Terms.WACC_REAL, "(1 + wacc) / (1 + inflation) - 1");
            scope.define(Terms.WACC_LOCAL, "(1 + wacc) * (1 + local_inflation) / (1 + inflation) - 1");
            order.ifPresent(chosen -> {
                scope.require(settings.get("real_pre_tax"), Terms.INFLATION);
                scope.define(
                        Terms.WACC_REAL_PRE_TAX,
                        chosen.equals("deflate-first")
                                ? "wacc_real / (1 - tax_rate)"
                                : "(1 + wacc_pre_tax) / (1 + inflation) - 1");
            });
        }
        if (scope.has(Terms.LOCAL_RISK_FREE) && scope.has(Terms.RISK_FREE)) {
            scope.define(Terms.WACC_LOCAL_BY_YIELD, v -> {
                Figure local = v.get(Terms.LOCAL_RISK_FREE);
                return v.get(Terms.WACC).exchanging(v.get(Terms.RISK_FREE), local);
            });
        }
        limit(scope);
    }

    private static void limit(Scope scope) {
        List<Node> limits = Stream.of("legal_floor", "legal_cap")
                .flatMap(key -> scope.settings().find(key).stream())
                .toList();
        if (limits.isEmpty()) {
            return;
        }
        Node form = limits.get(0).get("form");
        String formula = form.text().toLowerCase(Locale.ROOT);
        if (formula.equals(Terms.WACC_ALLOWED.key())) {
            throw form.error("legal.own-result");
        }
        for (Node limit : limits) {
            limit.allow("rate", "form");
            if (!limit.get("form").text().equalsIgnoreCase(form.text())) {
                throw limit.error("legal.two-forms");
            }
            boolean floor = limit.key().equals("legal_floor");
            scope.read(floor ? Terms.LEGAL_FLOOR : Terms.LEGAL_CAP, limit.get("rate"));
            formula = (floor ? "max(" : "min(") + formula + ", " + limit.key() + ")";
        }
        if (scope.has(Terms.LEGAL_CAP)) {
            scope.retitle(Terms.WACC_ALLOWED, Phrase.of("title.allowed"));
        }
        if (!form.text().matches("[\\p{L}\\d_]+")) {
            throw form.error("legal.form");
        }

        scope.define(Terms.WACC_ALLOWED, scope.formula(Node.scalar(form.file(), form.line(), form.key(), formula)));
    }
}
