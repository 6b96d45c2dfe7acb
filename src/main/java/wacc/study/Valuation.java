package wacc.study;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import wacc.capital.Figure;
import wacc.capital.Operation;
import wacc.capital.Origin;
import wacc.capital.Provenance;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** One case on one date. Each figure is worked out when it is first asked for, and then kept. */
public final class Valuation {
    /** The figures by which a WACC is usually discussed. */
    private static final List<Term> DRIVERS = List.of(
            Term.UNLEVERED_BETA,
            Term.LEVERED_BETA,
            Term.RISK_FREE,
            Term.MARKET_RETURN,
            Term.MARKET_PREMIUM,
            Term.COUNTRY_RISK,
            Term.COST_OF_EQUITY,
            Term.DEBT_SPREAD,
            Term.COST_OF_DEBT,
            Term.DEBT_TO_EQUITY,
            Term.DEBT_SHARE,
            Term.TAX_RATE,
            Term.INFLATION);

    private final Model model;
    private final LocalDate date;
    private final Computation computation;
    private final Map<Key, Figure> figures = new LinkedHashMap<>();
    private final Set<String> series = new TreeSet<>();
    private final Set<Phrase> secondSources = new LinkedHashSet<>();
    private final Set<Phrase> warnings = new LinkedHashSet<>();
    private List<PeerRow> peers = List.of();
    private boolean anotherMeasure;

    Valuation(Model model, LocalDate date, Computation computation) {
        this.model = model;
        this.date = date;
        this.computation = computation;
    }

    public Case identity() {
        return model.identity();
    }

    public LocalDate date() {
        return date;
    }

    public boolean isRollUp() {
        return !model.members().isEmpty();
    }

    /** A figure that has been worked out. */
    public Optional<Figure> find(Key key) {
        return Optional.ofNullable(figures.get(key));
    }

    public Optional<Figure> find(Term term) {
        return find(Key.of(term));
    }

    public Figure wacc() {
        return get(Term.WACC);
    }

    /** Every named figure, each after those that it is made of. */
    public List<Figure> figures() {
        return List.copyOf(figures.values());
    }

    /** The inputs of the WACC in any of its forms. */
    public List<Figure> inputs() {
        return market().once(
                        List.of("inputs", this),
                        () -> Figure.of(
                                        Operation.SUM,
                                        Term.FORMS.stream()
                                                .flatMap(form -> find(form).stream())
                                                .toList())
                                .inputs());
    }

    /** The figures that a result is explained by: those of the usual ones that are not made of the others. */
    public List<Figure> drivers(Figure result) {
        Set<Figure> tree = Set.copyOf(result.tree());
        List<Figure> usual = DRIVERS.stream()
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

    /** The cached series that were read. */
    public Set<String> series() {
        return Collections.unmodifiableSet(series);
    }

    public List<Phrase> secondSources() {
        return List.copyOf(secondSources);
    }

    public List<Phrase> warnings() {
        return List.copyOf(warnings);
    }

    /** Whether a second source was used that is not the same measure as the first, and so cannot check it. */
    boolean usesAnotherMeasure() {
        return anotherMeasure;
    }

    Model model() {
        return model;
    }

    Computation computation() {
        return computation;
    }

    MarketData market() {
        return computation.market();
    }

    boolean defines(Term term) {
        return model.definitions().containsKey(Key.of(term));
    }

    Optional<Figure> optional(Term term) {
        return defines(term) ? Optional.of(get(term)) : Optional.empty();
    }

    Figure get(Term term) {
        return get(Key.of(term));
    }

    Figure get(Key key) {
        Figure known = figures.get(key);
        if (known != null) {
            return known;
        }
        Figure figure;
        try {
            figure = Objects.requireNonNull(model.definitions().get(key), key::toString)
                    .at(this);
        } catch (Unavailable e) {
            figure = standIn(key, e.reason()).orElseThrow(() -> e);
        }
        return name(key.term(), key.subject(), figure);
    }

    /** The printed figure that may stand in for missing market data on this very date. */
    Optional<Figure> standIn(Key key, Phrase reason) {
        return computation
                .study()
                .publication()
                .flatMap(publication -> publication.standIn(model, key, date))
                .map(printed -> Figure.input(
                        printed.number().value(),
                        new Provenance(
                                Origin.FALLBACK,
                                Phrase.of("source.fallback", printed.place(), reason),
                                printed.number().rounding(),
                                0)));
    }

    /** Names a figure and keeps it. An input that is read twice stays one input. */
    Figure name(Term term, String subject, Figure figure) {
        Key key = new Key(term, subject);
        if (!term.quantity().allows(figure.value())) {
            throw new Unavailable("study.impossible", key);
        }
        Figure known = figures.get(key);
        if (known != null) {
            boolean same = known.provenance().isPresent()
                    && known.provenance().equals(figure.provenance())
                    && known.value() == figure.value();
            return same ? known : name(term, subject + "'", figure);
        }
        Figure named = figure.named(term.key(), subject);
        figures.put(key, named);
        return named;
    }

    Figure name(Term term, Figure figure) {
        return name(term, "", figure);
    }

    /** Uses a series, or its second source where the first cannot serve this date. */
    <T> T read(String id, Function<MarketData.Source, T> use) {
        try {
            T result = use.apply(market().first(id));
            series.add(id);
            return result;
        } catch (Unavailable first) {
            MarketData.Source second = market().second(id).orElseThrow(() -> first);
            try {
                T result = use.apply(second);
                series.add(second.id());
                secondSources.add(second.name());
                anotherMeasure |= second.differs();
                return result;
            } catch (Unavailable e) {
                throw e.reason().equals(first.reason())
                        ? first
                        : new Unavailable(first.reason().and(e.reason()));
            }
        }
    }

    /** The valuation of a roll-up's member, whose sources become this one's. */
    Valuation member(String sector) {
        Valuation member = computation.value(identity().scenario(), sector, date);
        series.addAll(member.series);
        secondSources.addAll(member.secondSources);
        return member;
    }

    void warn(Phrase warning) {
        warnings.add(warning);
    }

    void setPeers(List<PeerRow> rows) {
        peers = List.copyOf(rows);
    }
}
