package wacc.audit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Origin;
import wacc.capital.Provenance;
import wacc.market.MarketData;
import wacc.publication.Check;
import wacc.publication.Erratum;
import wacc.publication.Printing;
import wacc.publication.Publication;
import wacc.publication.Verdict;
import wacc.series.Unavailable;
import wacc.study.Case;
import wacc.study.Computation;
import wacc.study.Model;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.study.read.LoadedStudy;
import wacc.text.Phrase;

/** Makes the step, chain and market checks on every figure that a publication prints. */
public final class Auditor {
    /** A finding with the place of its figure, which sizing an erratum needs. */
    record Located(Finding finding, Printing printing, PrintedChain.Spot spot, boolean restated) {}

    private final Study study;
    private final Publication publication;
    private final PrintedChain chain;
    private final Computation live;
    private final OtherWays otherWays;
    private final List<Located> located = new ArrayList<>();

    private Auditor(Study study, Publication publication, MarketData market) {
        this.study = study;
        this.publication = publication;
        chain = new PrintedChain(study, publication);
        live = new Computation(study, market);
        otherWays = new OtherWays(market, chain, live);
    }

    public static Audit audit(Study study, Publication publication, MarketData market) {
        return new Auditor(study, publication, market).run();
    }

    /** The audit of a study, if it has printed figures. */
    public static Optional<Audit> audit(LoadedStudy loaded, MarketData market) {
        return loaded.publication().map(publication -> audit(loaded.study(), publication, market));
    }

    private Audit run() {
        Map<Printing, PrintedChain.Spot> spots = new LinkedHashMap<>();
        publication.printings().forEach(printing -> spots.put(printing, spot(printing)));
        spots.forEach(this::step);
        Map<Printing, List<Erratum>> listed = located.stream()
                .filter(found -> !found.finding.errata().isEmpty())
                .collect(Collectors.toMap(
                        Located::printing,
                        found -> found.finding.errata(),
                        (one, other) -> Stream.concat(one.stream(), other.stream())
                                .distinct()
                                .toList()));
        spots.forEach((printing, spot) -> chain(printing, spot, listed));
        spots.forEach(this::market);
        List<Finding> findings = Stream.concat(
                        located.stream().map(Located::finding),
                        publication.claims().stream()
                                .map(claim -> explain(new Finding(
                                        Check.STEP,
                                        Case.BASE,
                                        "",
                                        Optional.empty(),
                                        claim.figure(),
                                        claim.printed(),
                                        Optional.of(claim.computed().value()),
                                        Optional.empty(),
                                        Verdict.of(claim.printed(), claim.computed()),
                                        claim.place(),
                                        List.of()))))
                .sorted(Comparator.comparing(Finding::check))
                .toList();
        List<Comparison> comparisons = Comparison.of(study, chain, live);
        return new Audit(
                study,
                findings,
                publication.errata().stream()
                        .map(erratum -> ErratumStatus.of(
                                erratum,
                                findings,
                                located,
                                chain,
                                erratum.asIf().flatMap(account -> otherWays.split(account, comparisons))))
                        .toList(),
                comparisons);
    }

    /** A figure that is printed once for several sectors or dates is checked once, on the first. */
    private PrintedChain.Spot spot(Printing printing) {
        return study.models().stream()
                .filter(model -> printing.isOf(
                        model.identity().scenario(), model.identity().sector()))
                .flatMap(model -> Stream.concat(
                                model.schedule().listed().stream().map(Optional::of),
                                Stream.of(Optional.<LocalDate>empty()))
                        .filter(printing::isOn)
                        .map(date -> new PrintedChain.Spot(model, date, printing.key())))
                .findFirst()
                .orElseThrow();
    }

    private void step(Printing printing, PrintedChain.Spot spot) {
        List<Printing> all = chain.printings(spot);
        Optional<Figure> figure = chain.figure(spot);
        boolean first = all.get(0).equals(printing);
        if (figure.filter(found -> found.has(Origin.GIVEN)).isPresent()) {
            add(
                    Check.STEP,
                    printing,
                    spot,
                    figure.get(),
                    Phrase.of(
                            "audit.restates",
                            figure.get().provenance().orElseThrow().source()),
                    false);
            return;
        }
        if (!first) {
            add(
                    Check.STEP,
                    printing,
                    spot,
                    all.get(0).figure(),
                    Phrase.of("audit.restates", all.get(0).place()),
                    true);
        }
        if (spot.model().marketInputs().containsKey(spot.key()) && spot.date().isPresent()) {
            return;
        }
        Optional<Figure> tied = publication.crossChecks().stream()
                .filter(check -> figure.isEmpty()
                        && check.term().equals(spot.key().term())
                        && !spot.key().subject().isEmpty())
                .flatMap(check -> check
                        .on(term -> chain
                                .printings(new PrintedChain.Spot(
                                        spot.model(),
                                        spot.date(),
                                        new Key(term, spot.key().subject())))
                                .stream()
                                .findFirst())
                        .stream())
                .findFirst();
        if (tied.isPresent()) {
            add(Check.STEP, printing, spot, tied.get(), Phrase.of("audit.cross-check"), false);
        } else if (figure.isEmpty() || isInferredFrom(spot)) {
            unchecked(
                    Check.STEP,
                    printing,
                    spot,
                    isInferredFrom(spot) ? inferred() : Phrase.of("audit.inputs-not-printed"));
        } else if (first
                || figure.get().tree().stream()
                        .anyMatch(part -> !part.equals(figure.get())
                                && chain.printing(part, printing.file())
                                        .filter(own -> own.file().equals(printing.file()))
                                        .isPresent())) {
            add(Check.STEP, printing, spot, chain.step(figure.get(), printing.file()), Phrase.NONE, false);
        }
    }

    /** A result that fails is excused only if it comes out once the listed misprints beneath it are taken as printed. */
    private void chain(Printing printing, PrintedChain.Spot spot, Map<Printing, List<Erratum>> listed) {
        Optional<Figure> figure = chain.figure(spot)
                .filter(found -> spot.model().names().isResult(spot.key().term()));
        if (figure.isEmpty()) {
            return;
        }
        if (isInferredFrom(spot)) {
            unchecked(Check.CHAIN, printing, spot, inferred());
            return;
        }
        Finding finding = finding(Check.CHAIN, printing, spot, figure.get(), Phrase.NONE);
        if (finding.verdict() == Verdict.DISCREPANCY) {
            Set<Erratum> causes = new LinkedHashSet<>();
            Figure excused = figure.get()
                    .substitute(part -> chain.printing(part, printing.file())
                            .filter(listed::containsKey)
                            .map(misprint -> {
                                causes.addAll(listed.getOrDefault(misprint, List.of()));
                                return misprint.figure();
                            }));
            boolean explained = Verdict.of(printing.number(), excused) != Verdict.DISCREPANCY;
            causes.addAll(listed.getOrDefault(printing, List.of()));
            finding = explained || listed.containsKey(printing)
                    ? finding.explainedBy(List.copyOf(causes))
                    : explain(finding);
        }
        located.add(new Located(finding, printing, spot, false));
    }

    private void market(Printing printing, PrintedChain.Spot spot) {
        Model model = spot.model();
        boolean input = model.marketInputs().containsKey(spot.key());
        boolean result =
                model.names().isResult(spot.key().term()) && chain.figure(spot).isEmpty();
        if (spot.date().isEmpty()
                || !(input || result)
                || !chain.printings(spot).get(0).equals(printing)) {
            return;
        }
        Valuation valuation = live.unworked(model, spot.date().get());
        try {
            Figure figure = Optional.ofNullable(model.definitions().get(spot.key()))
                    .orElseThrow(() -> new Unavailable("audit.undefined"))
                    .at(valuation);
            if (figure.inputs().stream().anyMatch(part -> part.has(Origin.FALLBACK))) {
                throw new Unavailable("audit.series-missing");
            }
            if (valuation.day().usesAnotherMeasure()) {
                throw new Unavailable("audit.other-measure", Phrase.join("; ", valuation.secondSources()));
            }
            add(
                    Check.MARKET,
                    printing,
                    spot,
                    figure,
                    figure.provenance().map(Provenance::source).orElse(Phrase.join("; ", valuation.secondSources())),
                    false);
        } catch (Unavailable e) {
            unchecked(Check.MARKET, printing, spot, e.reason());
        }
    }

    private static boolean isInferredFrom(PrintedChain.Spot spot) {
        return spot.model().identity().isBase()
                && spot.model().inferredFrom().contains(spot.key().term());
    }

    private static Phrase inferred() {
        return Phrase.of("audit.inferred");
    }

    private void add(
            Check check, Printing printing, PrintedChain.Spot spot, Figure computed, Phrase note, boolean restated) {
        Finding finding = finding(check, printing, spot, computed, note);
        Finding told = publication.errata().stream()
                .filter(erratum -> check == Check.MARKET
                        && spot.key().term().equals(Terms.BETA)
                        && erratum.covers().stream().anyMatch(finding::isNamedBy))
                .flatMap(erratum -> erratum.asIf().stream())
                .findFirst()
                .map(account -> otherWays.tell(finding, account, spot))
                .orElse(finding);
        located.add(new Located(explain(told), printing, spot, restated));
    }

    private Finding finding(Check check, Printing printing, PrintedChain.Spot spot, Figure computed, Phrase note) {
        Optional<Double> value = Optional.of(computed.value()).filter(Double::isFinite);
        return finding(
                check,
                printing,
                spot,
                value,
                value.isEmpty() ? Verdict.DISCREPANCY : Verdict.of(printing.number(), computed),
                (spot.date().isEmpty() ? Phrase.of("audit.mean-over-dates") : Phrase.NONE).and(note));
    }

    private Finding finding(
            Check check,
            Printing printing,
            PrintedChain.Spot spot,
            Optional<Double> computed,
            Verdict verdict,
            Phrase note) {
        return new Finding(
                check,
                printing.scenario(),
                sector(printing, spot),
                spot.date(),
                spot.key().toString(),
                printing.number(),
                computed,
                Optional.empty(),
                verdict,
                printing.place().and(note),
                List.of());
    }

    private void unchecked(Check check, Printing printing, PrintedChain.Spot spot, Phrase reason) {
        located.add(new Located(
                finding(check, printing, spot, Optional.empty(), Verdict.UNCHECKED, reason), printing, spot, false));
    }

    /** Empty for a figure that is printed once for several sectors. */
    private String sector(Printing printing, PrintedChain.Spot spot) {
        return study.index().sectors().size() > 1
                ? printing.sector()
                : spot.model().identity().sector();
    }

    private Finding explain(Finding finding) {
        List<Erratum> causes = finding.verdict() != Verdict.DISCREPANCY
                ? List.of()
                : publication.errata().stream().filter(finding::isCoveredBy).toList();
        return causes.isEmpty() ? finding : finding.explainedBy(causes);
    }
}
