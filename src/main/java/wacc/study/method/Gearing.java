package wacc.study.method;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.BiFunction;
import wacc.calendar.Frequency;
import wacc.capital.Figure;
import wacc.capital.Operation;
import wacc.capital.Term;
import wacc.files.yaml.Node;
import wacc.series.Unavailable;
import wacc.study.Input;
import wacc.study.PeerRow;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.study.input.DatedTable;
import wacc.study.input.OwnFigures;
import wacc.study.input.Scope;
import wacc.study.input.Span;
import wacc.text.Phrase;

/** Debt to equity: given, or from the local firms' tables. */
final class Gearing {
    private Gearing() {}

    static void define(Scope scope) {
        Node settings = scope.settings();
        settings.either("debt_to_equity", "debt_share");
        // Under figures, either one takes the place of both keys, unless it is made of the other.
        if (!scope.owns(Terms.DEBT_TO_EQUITY)
                || OwnFigures.mentions(settings, Terms.DEBT_TO_EQUITY, Terms.DEBT_SHARE)) {
            scope.read(Terms.DEBT_SHARE, settings.find("debt_share"));
        }
        if (!scope.owns(Terms.DEBT_SHARE) || OwnFigures.mentions(settings, Terms.DEBT_SHARE, Terms.DEBT_TO_EQUITY)) {
            settings.find("debt_to_equity")
                    .ifPresent(ratio -> scope.read(
                            Terms.DEBT_TO_EQUITY,
                            ratio,
                            Map.of(
                                    "market-values",
                                    node -> marketValues(scope, node),
                                    "book-values",
                                    node -> bookValues(scope, node),
                                    "peers",
                                    node -> ofPeers(scope, node))));
        }
        if (scope.has(Terms.DEBT_TO_EQUITY) && !scope.has(Terms.DEBT_SHARE)) {
            scope.define(Terms.DEBT_SHARE, "debt_to_equity / (1 + debt_to_equity)");
        }
    }

    /** The peers' total debt over their total equity, or the mean or median of their ratios. */
    private static Input ofPeers(Scope scope, Node node) {
        node.allow("method", "average");
        Node beta = scope.settings()
                .find("beta")
                .filter(given -> given.has("peers"))
                .orElseThrow(() -> node.error("gearing.needs-peers"));
        String average = node.find("average")
                .map(chosen -> chosen.oneOf(List.of("total", "mean", "median")))
                .orElse(PeerMethod.hasSizes(beta) ? "total" : "mean");
        return v -> {
            v.get(v.peerSet().combined());
            BiFunction<Term, Term, List<Figure>> each = (net, gross) -> v.keptPeers().stream()
                    .map(PeerRow::peer)
                    .map(peer -> v.find(net, peer.symbol())
                            .or(() -> v.find(gross, peer.symbol()))
                            .or(() -> peer.given(gross).map(given -> v.name(gross, peer.symbol(), given)))
                            .orElseThrow(() -> new Unavailable("peers.no-gearing", peer.symbol())))
                    .toList();
            return average.equals("total")
                    ? Figure.of(Operation.SUM, each.apply(Terms.NET_DEBT, Terms.DEBT))
                            .over(Figure.of(Operation.SUM, each.apply(Terms.MARKET_CAP, Terms.MARKET_CAP)))
                    : Figure.of(
                            average.equals("mean") ? Operation.MEAN : Operation.MEDIAN,
                            each.apply(Terms.NET_DEBT_TO_EQUITY, Terms.DEBT_TO_EQUITY));
        };
    }

    /** The firms' ratios weighted by enterprise value. A firm without a market value counts as 0. */
    private static Input marketValues(Scope scope, Node node) {
        node.allow("method", "debt", "equity");
        DatedTable debts = scope.files().firms(node.get("debt"), Terms.FIRM_DEBT);
        DatedTable equities =
                scope.files().firms(node.get("equity"), Terms.MARKET_CAP).matching(debts);
        return v -> {
            List<Figure> ratios = new ArrayList<>();
            List<Figure> values = new ArrayList<>();
            for (String firm : debts.names()) {
                debtOf(v, debts, firm).ifPresent(debt -> {
                    Optional<Figure> equity =
                            equities.at(firm, v.date()).map(found -> v.name(Terms.FIRM_EQUITY, firm, found));
                    if (equity.isEmpty()) {
                        v.warn(Phrase.of("gearing.no-equity", firm, equities.file()));
                    }
                    values.add(v.name(
                            Terms.FIRM_VALUE, firm, equity.map(debt::plus).orElse(debt)));
                    ratios.add(v.name(
                            Terms.FIRM_DEBT_TO_EQUITY,
                            firm,
                            equity.filter(found -> found.value() > 0)
                                    .map(debt::over)
                                    .orElse(Figure.ZERO)));
                });
            }
            if (ratios.stream()
                    .noneMatch(ratio -> v.find(Terms.FIRM_EQUITY, ratio.subject())
                            .filter(equity -> equity.value() > 0)
                            .isPresent())) {
                throw noFirms(equities);
            }
            v.name(Terms.TOTAL_FIRM_VALUE, Figure.of(Operation.SUM, values));
            v.name(Terms.DEBT_TO_EQUITY_MEAN, Figure.of(Operation.MEAN, ratios));
            return Figure.weightedMean(ratios, values);
        };
    }

    /** The simple mean of the firms' book ratios, each averaged over the years up to the valuation date. */
    private static Input bookValues(Scope scope, Node node) {
        node.allow("method", "liabilities", "equity", "window");
        DatedTable liabilities = scope.files().firms(node.get("liabilities"), Terms.FIRM_DEBT);
        DatedTable equities =
                scope.files().firms(node.get("equity"), Terms.FIRM_EQUITY).matching(liabilities);
        Span span = node.find("window").map(Span::of).orElse(Span.since(LocalDate.MIN));
        return v -> {
            List<Figure> means = new ArrayList<>();
            for (DatedTable.Line owed : liabilities.lines()) {
                DatedTable.Line owned = equities.line(owed.name()).orElseThrow();
                NavigableMap<LocalDate, DatedTable.Entry> past = owed.entries().headMap(v.date(), true);
                if (node.has("window")
                        && !past.isEmpty()
                        && past.firstKey()
                                .isAfter(Frequency.ANNUAL.periodEnd(
                                        span.endingOn(past.lastKey()).first()))) {
                    v.warn(Phrase.of("gearing.part-of-window", liabilities.file()));
                }
                List<Figure> ratios = new ArrayList<>();
                past.values().stream()
                        .filter(entry -> span.endingOn(past.lastKey()).contains(entry.date()))
                        .forEach(entry -> {
                            String subject = owed.name() + " " + entry.date();
                            LocalDate usedOn = entry.date().equals(past.lastKey()) ? v.date() : entry.date();
                            Optional<Figure> debt = owed.figure(entry, usedOn);
                            Optional<Figure> equity = Optional.ofNullable(
                                            owned.entries().get(entry.date()))
                                    .flatMap(cell -> owned.figure(cell, usedOn))
                                    .filter(found -> found.value() > 0);
                            if (debt.isPresent() && equity.isPresent()) {
                                ratios.add(v.name(Terms.FIRM_DEBT, subject, debt.get())
                                        .over(v.name(Terms.FIRM_EQUITY, subject, equity.get())));
                            } else {
                                v.warn(Phrase.of("gearing.left-out", subject));
                            }
                        });
                if (!ratios.isEmpty()) {
                    means.add(v.name(Terms.FIRM_DEBT_TO_EQUITY, owed.name(), Figure.of(Operation.MEAN, ratios)));
                }
            }
            if (means.isEmpty()) {
                throw noFirms(liabilities);
            }
            return Figure.of(Operation.MEAN, means);
        };
    }

    /** A firm's debt. An empty cell is not a zero: the firm is left out, with a warning. */
    static Optional<Figure> debtOf(Valuation v, DatedTable debts, String firm) {
        Optional<Figure> debt = debts.at(firm, v.date()).map(found -> v.name(Terms.FIRM_DEBT, firm, found));
        if (debt.isEmpty()) {
            v.warn(Phrase.of("firms.no-debt", firm, debts.file()));
        }
        return debt;
    }

    static Unavailable noFirms(DatedTable table) {
        return new Unavailable("firms.none", table.file());
    }
}
