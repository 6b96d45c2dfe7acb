package wacc.study;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wacc.beta.BetaMethod;
import wacc.calendar.Frequency;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Origin;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.diagnostic.Place;
import wacc.market.Checked;
import wacc.market.MarketData;
import wacc.market.MarketDay;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** One case on one date. Each figure is worked out when it is first asked for, and then kept. */
public final class Valuation {
    /** The figures by which a WACC is usually discussed. */
    private static final List<Term> DRIVERS = List.of(
            Terms.UNLEVERED_BETA,
            Terms.LEVERED_BETA,
            Terms.RISK_FREE,
            Terms.MARKET_RETURN,
            Terms.MARKET_PREMIUM,
            Terms.COUNTRY_RISK,
            Terms.COST_OF_EQUITY,
            Terms.DEBT_SPREAD,
            Terms.DEFAULT_SPREAD,
            Terms.COST_OF_DEBT,
            Terms.DEBT_TO_EQUITY,
            Terms.DEBT_SHARE,
            Terms.TAX_RATE,
            Terms.INFLATION);

    // A workbook's columns follow this order: the plain formulas, then the figures that a method makes of them.
    private static final List<Term> ALWAYS_WORKED_OUT = Terms.with(Term.Role.ALWAYS_WORKED_OUT).stream()
            .sorted(Comparator.comparing(term -> term.formula().isEmpty()))
            .toList();

    private static final List<Term> AS_TABULATED = List.of(
            Terms.RISK_FREE,
            Terms.MARKET_RETURN,
            Terms.MARKET_PREMIUM,
            Terms.COUNTRY_RISK,
            Terms.SIZE_PREMIUM,
            Terms.UNLEVERED_BETA,
            Terms.LEVERED_BETA,
            Terms.COST_OF_EQUITY,
            Terms.DEBT_SPREAD,
            Terms.COST_OF_DEBT,
            Terms.DEBT_SHARE,
            Terms.DEBT_TO_EQUITY,
            Terms.TAX_RATE);

    /** What all the valuations of one computation share. */
    interface Setting {
        MarketData market();

        Optional<PrintedFigures> printedFigures();

        /** Departures from the methods that a publication makes, and that only its audit follows. */
        Set<String> conventions();

        Valuation value(String scenario, String sector, LocalDate date);

        /** Refuses a result that takes so many valuations of earlier years. */
        void requireEarlierYears(int count);
    }

    private final Model model;
    private final Setting setting;
    private final MarketDay day;
    private final Map<Key, Figure> figures = new LinkedHashMap<>();
    private final Set<Key> pending = new LinkedHashSet<>();
    private final Set<Term> used = new HashSet<>();
    private final Map<Term, Place> unused = new TreeMap<>();
    private final Map<Integer, Valuation> years = new HashMap<>();
    private final Map<Figure, Figure> adopted = new HashMap<>();
    private final Set<Quorum> quorums = new LinkedHashSet<>();
    private final Optional<BetaMethod> choice;
    private List<PeerRow> peers = List.of();
    private Set<Peer> dropped = Set.of();
    private boolean lostYear;

    /** The result that this valuation serves: itself, unless it is of an earlier year. */
    private Valuation served = this;

    private int earlierYears;

    Valuation(Model model, LocalDate date, Setting setting) {
        this(model, date, setting, Optional.empty());
    }

    private Valuation(Model model, LocalDate date, Setting setting, Optional<BetaMethod> choice) {
        this.choice = choice;
        this.model = model;
        this.setting = setting;
        day = new MarketDay(setting.market().under(model.rulings()), date);
    }

    public Case identity() {
        return model.identity();
    }

    public Model model() {
        return model;
    }

    public Denomination currency() {
        return model.currency();
    }

    public LocalDate date() {
        return day.date();
    }

    public boolean isRollUp() {
        return model.isRollUp();
    }

    /** This case with its peers' betas at another frequency and over another window. Throws {@link Unavailable} where that gives no result. */
    Valuation under(BetaMethod other) {
        return market().once(List.of("under", this, other), () -> {
            Valuation valuation = new Valuation(model, date(), setting, Optional.of(other));
            valuation.complete();
            return valuation;
        });
    }

    /** The frequency and window that take the place of the study's own, if any do. */
    public Optional<BetaMethod> choice() {
        return choice;
    }

    public Optional<Uncertainty> uncertainty() {
        return model.names().uncertainty();
    }

    public PeerSet peerSet() {
        return model.names().peers();
    }

    /** A figure that has been worked out, and has a value. */
    public Optional<Figure> find(Key key) {
        Figure figure = figures.get(key);
        return figure == null || figure.isNone() ? Optional.empty() : Optional.of(figure);
    }

    /** The same for a built-in figure, such as an end of the range, whose name the study may have for something else. */
    public Optional<Figure> findBuiltIn(Term term) {
        return find(term).filter(any -> !ownTerms().contains(term));
    }

    /** A figure that has been worked out, even without a value. */
    public Optional<Figure> findAny(Key key) {
        return Optional.ofNullable(figures.get(key));
    }

    public Optional<Figure> find(Term term) {
        return find(Key.of(term));
    }

    public Optional<Figure> find(Term term, String subject) {
        return find(new Key(term, subject));
    }

    /** A figure that is known to have been worked out, such as the headline of a complete valuation. */
    public Figure known(Term term) {
        return find(term).orElseThrow();
    }

    /** Whether the study vouches for what a diagnostic finds implausible. */
    public boolean vouchesFor(Diagnostic doubt) {
        return doubt.subjects().stream()
                .anyMatch(subject -> model.plausible().stream()
                        .anyMatch(name -> Phrase.same(name).equals(subject)));
    }

    public Optional<Double> value(Term term) {
        return find(term).map(Figure::value);
    }

    /** The value of one of a peer's figures. */
    public Optional<Double> value(PeerRow peer, Term term) {
        return find(term, peer.symbol()).map(Figure::value);
    }

    /** The D/E at which a peer was unlevered: net of cash, where the study takes it so. */
    public Optional<Double> gearing(PeerRow peer) {
        return value(peer, Terms.NET_DEBT_TO_EQUITY).or(() -> value(peer, Terms.DEBT_TO_EQUITY));
    }

    /** The terms under the study's {@code figures}. */
    public List<Term> ownTerms() {
        return model.names().own();
    }

    /** The inputs that the study writes and that none of its figures used, each with its place. */
    public Map<Term, Place> unused() {
        return unused;
    }

    /** Whether a figure was worked out because another needed it. */
    public boolean uses(Term term) {
        return used.contains(term);
    }

    /** Works out the results, and then whatever stands beside them. */
    void complete() {
        FigureNames names = model.names();
        boolean form = Terms.FORMS.contains(names.headline());
        for (Term result : form ? Terms.FORMS : List.of(names.result(), names.headline())) {
            try {
                optional(result);
            } catch (Unavailable e) {
                // A form may lack an input of its own, such as a forecast of inflation, and leave the others whole.
                if (result.equals(names.headline())
                        || !(e.diagnostic().is(Code.OPTIONAL_MISSING)
                                || e.diagnostic().is(Code.NO_FORECAST))) {
                    throw e;
                }
            }
        }
        Stream.of(Terms.FORMS, Terms.CROSS_CHECKS, ALWAYS_WORKED_OUT, names.own(), Terms.UNCERTAINTY)
                .flatMap(List::stream)
                .distinct()
                .forEach(aside -> {
                    try {
                        optional(aside);
                    } catch (Unavailable e) {
                        if (!e.diagnostic().is(Code.OPTIONAL_MISSING)) {
                            warn(Phrase.of("study.no-figure", names.term(aside).label(), e.reason()));
                        }
                    }
                });
        if (find(names.headline()).isEmpty()) {
            throw new Unavailable("study.is-none", names.headline().key());
        }
        names.peers().figures().forEach((name, term) -> {
            try {
                names.peers().each(this, name);
            } catch (Unavailable e) {
                warn(Phrase.of("study.no-figure", term.label(), e.reason()));
            }
        });
        used.add(names.headline());
        names.written().forEach((term, place) -> {
            if (!used.contains(term)) {
                unused.put(term, place);
            }
        });
    }

    /** Every named figure, each after those that it is made of. */
    public List<Figure> figures() {
        return List.copyOf(figures.values());
    }

    /** The inputs of the WACC in any of its forms, and of the study's own figures. */
    public List<Figure> inputs() {
        List<Figure> results = Stream.of(List.of(model.names().headline()), Terms.FORMS, ownTerms())
                .flatMap(List::stream)
                .flatMap(form -> find(form).stream())
                .toList();
        return Figure.trees(results, 2 * figures.size()).stream()
                .filter(figure -> figure.provenance().isPresent())
                .toList();
    }

    /** By origin, the terms of those inputs, each with the age in months of its oldest. */
    public Map<Origin, Map<Term, Long>> origins() {
        return market().once(List.of("origins", this), () -> {
            Map<Origin, Map<Term, Long>> origins = new EnumMap<>(Origin.class);
            for (Figure figure : inputs()) {
                figure.provenance()
                        .ifPresent(from -> origins.computeIfAbsent(from.origin(), any -> new TreeMap<>())
                                .merge(figure.term(), from.ageMonths(), Math::max));
            }
            return origins;
        });
    }

    /** Whether a figure is one that a reader would call an input: given, measured, or made from peers, firms or years. */
    private boolean isInput(Figure figure) {
        List<Figure> parts = figure.terms();
        return parts.isEmpty()
                || Uncertainty.isEnd(figure)
                || parts.stream().anyMatch(part -> !part.subject().isEmpty() && !Uncertainty.isOfTheSector(part))
                || (!peers.isEmpty() && figure.term().equals(peerSet().combined()));
    }

    /** The inputs of a result, in the order in which regulators tabulate them. */
    public List<Figure> inputsOf(Figure result) {
        return inputsOf(result, Set.of());
    }

    /** The same, but going no deeper than the figures of some terms, which then count as inputs. */
    public List<Figure> inputsOf(Figure result, Set<Term> given) {
        Predicate<Figure> isInput = figure -> given.contains(figure.term()) || isInput(figure);
        Set<Figure> seen = new HashSet<>();
        Deque<Figure> open = new ArrayDeque<>(List.of(result));
        while (!open.isEmpty()) {
            Figure figure = open.pop();
            if (seen.add(figure) && !isInput.test(figure)) {
                open.addAll(figure.terms());
            }
        }
        return seen.stream()
                .filter(isInput)
                .sorted(Comparator.<Figure>comparingInt(
                                input -> Math.floorMod(AS_TABULATED.indexOf(input.term()), AS_TABULATED.size() + 1))
                        .thenComparing(Figure::term))
                .toList();
    }

    /** What one of this case's figures is on another date; empty where it has no value there, or only a stand-in. */
    public Optional<Double> valueOn(LocalDate other, Term term) {
        try {
            return Optional.of(new Valuation(model, other, setting).get(term))
                    .filter(figure ->
                            !figure.isNone() && figure.inputs().stream().noneMatch(input -> input.has(Origin.FALLBACK)))
                    .map(Figure::value);
        } catch (Unavailable e) {
            return Optional.empty();
        }
    }

    /** The figures that a result is explained by: those of the usual ones that are not made of the others. */
    public List<Figure> drivers(Figure result) {
        List<Figure> tree = result.tree();
        List<Figure> usual = Stream.concat(DRIVERS.stream(), ownTerms().stream())
                .distinct()
                .flatMap(term -> find(term).stream())
                .filter(tree::contains)
                .toList();
        return usual.stream()
                .filter(figure ->
                        figure.tree().stream().noneMatch(part -> !part.equals(figure) && usual.contains(part)))
                .toList();
    }

    public List<PeerRow> peers() {
        return peers;
    }

    /** The peers that count on this date. */
    public List<PeerRow> keptPeers() {
        return peers.stream().filter(peer -> !peer.isDropped()).toList();
    }

    public boolean keeps(Peer peer) {
        return !dropped.contains(peer) && !peers.isEmpty();
    }

    public List<Phrase> secondSources() {
        return day.secondSources();
    }

    /** The suspect figures and the repairs, but for those behind a peer's beta, which has a note of its own. */
    public List<Phrase> warnings() {
        return Diagnostics.texts(day.diagnostics(Code.SUSPECT, Code.REPAIRED, Code.BREAK, Code.KEPT));
    }

    /** The market on this date, with what has been read from it. */
    public MarketDay day() {
        return day;
    }

    public boolean follows(String convention) {
        return setting.conventions().contains(convention);
    }

    public MarketData market() {
        return setting.market();
    }

    public boolean defines(Term term) {
        return defines(Key.of(term));
    }

    public boolean defines(Key key) {
        return model.definitions().containsKey(key);
    }

    public Optional<Figure> optional(Term term) {
        return defines(term) ? Optional.of(get(term)) : Optional.empty();
    }

    public Figure get(Term term) {
        return get(Key.of(term));
    }

    public Figure get(Key key) {
        return get(key, null);
    }

    /** A figure that the model does not list, such as one of a peer, or with null one that it does. */
    public Figure get(Key key, @Nullable Input definition) {
        if (!pending.isEmpty()) {
            used.add(key.term());
        }
        Figure known = figures.get(key);
        if (known != null) {
            return known;
        }
        if (!pending.add(key)) {
            throw new Circular(Stream.concat(pending.stream().dropWhile(other -> !other.equals(key)), Stream.of(key))
                    .toList());
        }
        Figure figure;
        try {
            figure = (definition != null
                            ? definition
                            : Objects.requireNonNull(model.definitions().get(key), key::toString))
                    .at(this);
        } catch (Unavailable e) {
            figure = standIn(key, e.reason()).orElseThrow(() -> e);
        } finally {
            pending.remove(key);
        }
        return figure.equals(figures.get(key)) ? figure : name(key.term(), key.subject(), figure);
    }

    /** Figures that need each other, by way of a method that no formula shows. A formula on the path says where. */
    public static final class Circular extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Circular(List<Key> path) {
            super(path.stream().map(Key::toString).collect(Collectors.joining(" -> ")));
        }
    }

    /** Something that this case gives some years earlier, with its figures named here by that year. */
    public Optional<Figure> yearsAgo(int count, Function<Valuation, Optional<Figure>> work) {
        boolean monthEnd = date().getDayOfMonth() == date().lengthOfMonth();
        if (!years.containsKey(count)) {
            setting.requireEarlierYears(++served.earlierYears);
        }
        Valuation past = years.computeIfAbsent(
                count,
                any -> new Valuation(
                        model,
                        monthEnd ? Frequency.MONTHLY.periodEnd(date().minusYears(count)) : date().minusYears(count),
                        setting,
                        choice));
        past.served = served;
        past.pending.addAll(pending);
        try {
            return work.apply(past).map(figure -> adopt(figure, past.date().getYear()));
        } catch (Unavailable e) {
            throw new Unavailable("study.in-year", past.date(), e.reason());
        } finally {
            past.pending.clear();
            used.addAll(past.used);
            quorums.addAll(past.quorums);
            lostYear |= past.lostYear;
            day.absorb(past.day);
        }
    }

    private Figure adopt(Figure figure, int year) {
        Figure known = adopted.get(figure);
        if (known == null) {
            Figure copy = figure.unnamed(figure.operands().stream()
                    .map(operand -> adopt(operand, year))
                    .toList());
            known = figure.isNamed() ? name(figure.term(), (figure.subject() + " " + year).strip(), copy) : copy;
            adopted.put(figure, known);
        }
        return known;
    }

    /** The printed figure that may stand in for missing market data on this very date. */
    public Optional<Figure> standIn(Key key, Phrase reason) {
        return setting.printedFigures()
                .filter(any -> choice.isEmpty() || !key.term().equals(Terms.BETA))
                .flatMap(all -> all.standIn(model, key, date()))
                .map(printed -> Figure.input(
                        printed.number().value(),
                        new Provenance(
                                Origin.FALLBACK,
                                Phrase.of("source.fallback", printed.place(), reason),
                                printed.number().rounding(),
                                0)));
    }

    /** Names a figure and keeps it. An input that is read twice stays one input. */
    public Figure name(Term term, String subject, Figure figure) {
        Key key = new Key(subject.isEmpty() ? model.names().term(term) : term, subject);
        // The legal limits would pass over a result that has no value, and stand in its place.
        if (term.equals(Terms.WACC_ALLOWED) && figure.terms().stream().anyMatch(Figure::isNone)) {
            throw new Unavailable("study.is-none", key);
        }
        if (figure.isNone()
                && key.term().isBuiltIn()
                && figure.tree().stream()
                        .anyMatch(part -> part.isNone() && part.operands().isEmpty())) {
            throw new Unavailable("study.is-none", key);
        }
        if (!key.term().quantity().allows(figure.value())
                && !(figure.isNone() && !key.term().isBuiltIn())) {
            throw new Unavailable(
                    "study.impossible",
                    key,
                    Double.isFinite(figure.value())
                            ? key.term().show(figure.value())
                            : Double.toString(figure.value()));
        }
        Figure known = figures.get(key);
        if (known != null) {
            boolean same = known.provenance().isPresent()
                    && known.provenance().equals(figure.provenance())
                    && Double.compare(known.value(), figure.value()) == 0;
            return same ? known : name(term, subject + "'", figure);
        }
        Figure named = figure.named(key);
        figures.put(key, named);
        return named;
    }

    public Figure name(Term term, Figure figure) {
        return name(term, "", figure);
    }

    /** Uses a series, or its second source where the first cannot serve this date. */
    public <T> T read(String id, Function<Checked, T> use) {
        return day.read(id, use);
    }

    /** The valuation of a roll-up's member, whose sources become this one's. */
    public Valuation member(String sector) {
        Valuation member = part(sector);
        day.note(member.day.used());
        return member;
    }

    private Valuation part(String sector) {
        Valuation own = setting.value(identity().scenario(), sector, date());
        return choice.map(own::under).orElse(own);
    }

    /** Notes a count that would go otherwise without some of the peers, and with it the whole calculation. */
    public void dependsOn(Quorum quorum) {
        quorums.add(quorum);
    }

    /** Notes that a year was left out of the peers' means for want of a figure, which other peers or inputs might not need. */
    public void noteLostYear() {
        lostYear = true;
    }

    public boolean hasLostYear() {
        return lostYear;
    }

    public List<Quorum> quorums() {
        return List.copyOf(quorums);
    }

    /** A roll-up's members, or else this valuation alone. */
    public List<Valuation> parts() {
        return isRollUp() ? model.members().stream().map(this::part).toList() : List.of(this);
    }

    public void warn(Phrase warning) {
        day.add(Code.SUSPECT.of(warning));
    }

    public void setPeers(List<PeerRow> rows) {
        peers = List.copyOf(rows);
        dropped = rows.stream().filter(PeerRow::isDropped).map(PeerRow::peer).collect(Collectors.toUnmodifiableSet());
    }
}
