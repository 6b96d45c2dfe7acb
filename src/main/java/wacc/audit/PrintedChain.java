package wacc.audit;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Operation;
import wacc.capital.Origin;
import wacc.market.MarketData;
import wacc.publication.Printing;
import wacc.publication.Publication;
import wacc.publication.Verdict;
import wacc.series.Unavailable;
import wacc.study.Computation;
import wacc.study.Model;
import wacc.study.Study;
import wacc.study.Valuation;

/** A publication computed from its own rawest tables, with the way from each figure back to its printings. */
final class PrintedChain {
    /** Where a figure stands: its case, and its date, or none for a mean over the dates. */
    record Spot(Model model, Optional<LocalDate> date, Key key) {}

    private final Publication publication;
    private final Study study;
    private final Computation computation;
    private final Map<Figure, Spot> spots = new HashMap<>();
    private final Map<List<?>, Valuation> partials = new HashMap<>();

    PrintedChain(Study study, Publication publication) {
        this.publication = publication;
        this.study = study;
        computation = new Computation(study, MarketData.empty(), publication.conventions());
        for (Model model : study.models()) {
            for (LocalDate date : model.schedule().listed()) {
                valuation(model, date)
                        .ifPresent(valuation -> valuation
                                .figures()
                                .forEach(figure ->
                                        spots.putIfAbsent(figure, new Spot(model, Optional.of(date), figure.key()))));
            }
        }
    }

    Optional<Valuation> valuation(Model model, LocalDate date) {
        try {
            return Optional.of(computation.value(model, date));
        } catch (Unavailable e) {
            return Optional.empty();
        }
    }

    Figure result(Valuation valuation) {
        return valuation.known(study.headline());
    }

    /** Empty where the printed tables do not give the figure. */
    Optional<Figure> figure(Spot spot) {
        List<LocalDate> dates =
                spot.date.map(List::of).orElse(spot.model.schedule().listed());
        List<Figure> figures = dates.stream()
                .flatMap(date -> valuation(spot.model, date)
                        .map(valuation -> valuation.find(spot.key))
                        .orElseGet(() -> alone(spot.model, date, spot.key))
                        .stream())
                .toList();
        return figures.size() < dates.size()
                ? Optional.empty()
                : Optional.of(spot.date.isPresent() ? figures.get(0) : Figure.of(Operation.MEAN, figures));
    }

    /** A figure that the printed tables give, though they lack an input of the result. */
    private Optional<Figure> alone(Model model, LocalDate date, Key key) {
        Valuation partial =
                partials.computeIfAbsent(List.of(model.identity(), date), any -> computation.unworked(model, date));
        try {
            Optional<Figure> figure =
                    model.definitions().containsKey(key) ? Optional.of(partial.get(key)) : Optional.empty();
            partial.figures().forEach(part -> spots.putIfAbsent(part, new Spot(model, Optional.of(date), part.key())));
            return figure;
        } catch (Unavailable e) {
            return Optional.empty();
        }
    }

    List<Printing> printings(Spot spot) {
        return publication.find(spot.model.identity(), spot.date, spot.key);
    }

    /** The printing of a figure that a reader of {@code file} would use: that table's own, or else the last before it. */
    Optional<Printing> printing(Figure figure, String file) {
        List<Printing> all =
                Optional.ofNullable(spots.get(figure)).map(this::printings).orElse(List.of());
        return all.stream()
                .filter(printing -> printing.file().compareTo(file) <= 0)
                .reduce((earlier, later) -> later)
                .or(() -> all.stream().findFirst());
    }

    /** A formula on the printed figures just before it. An input stays as the study gives it unless it is printed otherwise. */
    Figure step(Figure figure, String file) {
        return figure.substitute(operand -> printing(operand, file)
                .filter(printing ->
                        !operand.has(Origin.GIVEN) || Verdict.of(printing.number(), operand) == Verdict.DISCREPANCY)
                .map(Printing::figure));
    }
}
