package wacc.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Returns;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Pair;
import wacc.checks.Prices;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.files.InputException;
import wacc.series.Unavailable;
import wacc.text.Phrase;
import wacc.text.Words;

/** Betas against one index: one, a rolling series, or every estimator side by side. */
public record MarketBetas(MarketProxy against, BetaMethod method, BetaDates dates, boolean compare, LocalDate today)
        implements Analysis<Pairing.Measured> {
    /** Fails now if the index cannot be restated, and not once for each asset. */
    public MarketBetas {
        Checked index = against.index().current(dates.horizon(today));
        Pairing.restated(against.market(), index, index.prices(), against.currency(), LocalDate.MAX, rate -> {});
    }

    @Override
    public Found<Pairing.Measured> of(Feed asset) {
        Pairing pairing = new Pairing(against, asset, method);
        LocalDate horizon = dates.horizon(today);
        Checked own = asset.current(horizon);
        Checked index = against.index().current(horizon);
        requireFineEnough(own.against(index));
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
        Pairing.Measured last = found.get(found.size() - 1);
        List<Window> windows = new ArrayList<>(found.size());
        found.forEach(beta -> windows.add(beta.estimate().window()));
        diagnostics.addAll(last.on().estimator().biasSigns(windows));
        diagnostics.addAll(pairing.mismatches(last));
        List<Pairing.Measured> shown = compare
                ? alternatives(asset, dates.end().orElse(Days.earlier(returns.lastKeptDay(), last.date())), diagnostics)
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

    private void requireFineEnough(Pair pair) {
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

    private List<Pairing.Measured> alternatives(Feed asset, LocalDate date, Diagnostics diagnostics) {
        List<Pairing.Measured> found = new ArrayList<>();
        for (BetaMethod other : method.alternatives()) {
            try {
                found.add(new Pairing(against, asset, other).at(date, false));
            } catch (Unavailable e) {
                diagnostics.add(Code.CAVEAT.of("beta.none-by", other.phrase(), e.reason()));
            }
        }
        return found;
    }
}
