package wacc.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Returns;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Pair;
import wacc.checks.Prices;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.diagnostic.Failure;
import wacc.files.InputException;
import wacc.series.Unavailable;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * Betas against one index, on one date or a rolling series of them, by one method or a grid.
 *
 * @param compare whether the one method's alternatives stand beside it
 */
public record MarketBetas(
        MarketProxy against, List<BetaMethod> methods, BetaDates dates, boolean compare, LocalDate today)
        implements Analysis<Pairing.Measured> {

    @Override
    public Found<Pairing.Measured> of(Feed asset) {
        Pairing pairing = new Pairing(against, asset, methods.get(0));
        if (methods.size() == 1) {
            return of(asset, pairing);
        }
        List<Found<Pairing.Measured>> found = new ArrayList<>();
        Map<BetaMethod, Failure> failed = new LinkedHashMap<>();
        for (BetaMethod method : methods) {
            try {
                found.add(of(asset, pairing.by(method)));
            } catch (Unavailable | InputException e) {
                failed.put(method, e);
            }
        }
        if (found.isEmpty()) {
            throw failed.values().iterator().next();
        }
        // A fault in the prices shows under most choices, and is said for the first.
        Map<List<?>, Diagnostic> once = new LinkedHashMap<>();
        List<Pairing.Measured> betas = new ArrayList<>();
        Set<Checked> sources = new LinkedHashSet<>();
        for (Found<Pairing.Measured> one : found) {
            one.diagnostics()
                    .forEach(
                            diagnostic -> once.putIfAbsent(List.of(diagnostic.code(), diagnostic.cause()), diagnostic));
            betas.addAll(one.results());
            sources.addAll(one.sources());
        }
        List<Diagnostic> diagnostics = new ArrayList<>(once.values());
        if (!failed.isEmpty()) {
            diagnostics.add(Code.INCOMPLETE.of(
                    "beta.none-by",
                    Phrase.join(
                            "; ",
                            failed.keySet().stream().map(BetaMethod::brief).toList()),
                    failed.values().iterator().next().reason()));
        }
        return new Found<>(betas, diagnostics, List.copyOf(sources));
    }

    private Found<Pairing.Measured> of(Feed asset, Pairing pairing) {
        BetaMethod method = pairing.definition();
        LocalDate horizon = dates.horizon(today);
        Checked own = asset.current(horizon);
        Checked index = against.index().current(horizon);
        requireFineEnough(own.against(index), method);
        Returns returns = pairing.align(own, index, horizon).estimator().returns();
        Diagnostics diagnostics = new Diagnostics();
        boolean rolling = dates.every().isPresent();
        List<Pairing.Measured> found = dates.onEach(
                dates.within(
                        returns.earliest(
                                method.periodsAt(method.samplings().get(0).frequency())),
                        returns.lastCompletePeriod(),
                        returns.lastKeptDay()),
                date -> pairing.at(date, rolling),
                diagnostics);
        Map<Pairing.Aligned, Window> spans = spans(found);
        spans.forEach((aligned, window) -> diagnostics.addAll(aligned.repairs(window)));
        Pairing.Measured last = Lists.last(found);
        List<Window> windows = new ArrayList<>(found.size());
        found.forEach(beta -> windows.add(beta.estimate().window()));
        diagnostics.addAll(last.on().estimator().biasSigns(windows));
        diagnostics.addAll(pairing.mismatches(last));
        List<Pairing.Measured> shown = compare
                ? alternatives(
                        pairing, dates.end().orElse(Days.earlier(returns.lastKeptDay(), last.date())), diagnostics)
                : found;
        diagnostics.addAll(doubts(found));
        diagnostics.addAll(last.on().held(dates.end().orElse(LocalDate.MAX)));
        return new Found<>(
                shown,
                diagnostics.all(),
                spans.keySet().stream()
                        .flatMap(aligned -> aligned.sources().stream())
                        .distinct()
                        .toList());
    }

    /** For each choice of sources, the days that its betas were made from. */
    public static Map<Pairing.Aligned, Window> spans(List<Pairing.Measured> betas) {
        Map<Pairing.Aligned, Window> spans = new LinkedHashMap<>();
        int first = 0;
        for (int i = 0; i < betas.size(); i++) {
            Pairing.Aligned on = betas.get(i).on();
            // The sources seldom change, and a run may have a million dates.
            if (i + 1 == betas.size() || !betas.get(i + 1).on().equals(on)) {
                spans.merge(
                        on,
                        new Window(
                                betas.get(first).estimate().window().first(),
                                betas.get(i).estimate().window().last()),
                        (earlier, later) -> new Window(earlier.first(), later.last()));
                first = i + 1;
            }
        }
        return spans;
    }

    /** Each doubt once, at the last date that it touches. A long run is looked at four times in each window's length. */
    private static List<Diagnostic> doubts(List<Pairing.Measured> betas) {
        Map<Phrase, Diagnostic> doubts = new LinkedHashMap<>();
        int due = Integer.MIN_VALUE;
        for (int i = 0; i < betas.size(); i++) {
            Window window = betas.get(i).estimate().window();
            int last = Days.of(window.last());
            if (last >= due || i == betas.size() - 1) {
                betas.get(i).doubts().forEach(doubt -> doubts.put(doubt.cause(), doubt));
                due = last + (last - Days.of(window.first())) / 4;
            }
        }
        return List.copyOf(doubts.values());
    }

    private static void requireFineEnough(Pair pair, BetaMethod method) {
        Prices asset = pair.asset();
        Prices index = pair.market();
        try {
            Stream.of(asset, index)
                    .forEach(prices ->
                            method.samplings().forEach(sampling -> Returns.requireFineEnough(prices, sampling)));
        } catch (Unavailable e) {
            Frequency coarser =
                    asset.frequency().isCoarserThan(index.frequency()) ? asset.frequency() : index.frequency();
            throw new InputException(
                    "beta.use-daily",
                    e.reason(),
                    coarser.isCoarserThan(Frequency.MONTHLY) ? "" : Phrase.of("beta.or-frequency", Words.of(coarser)));
        }
    }

    private static List<Pairing.Measured> alternatives(Pairing pairing, LocalDate date, Diagnostics diagnostics) {
        List<Pairing.Measured> found = new ArrayList<>();
        for (BetaMethod other : pairing.definition().alternatives()) {
            try {
                found.add(pairing.by(other).at(date, false));
            } catch (Unavailable e) {
                diagnostics.add(Code.CAVEAT.of("beta.none-by", other.phrase(), e.reason()));
            }
        }
        return found;
    }
}
