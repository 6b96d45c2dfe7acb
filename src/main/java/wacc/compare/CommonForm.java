package wacc.compare;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.study.Terms;
import wacc.text.Phrase;

/** Two results in one form and one currency. */
record CommonForm(Figure from, Figure to) {
    /** Throws {@link InputException} where the two sides cannot be brought to one. */
    static CommonForm of(Side from, Side to, Optional<String> asked) {
        if (asked.isEmpty() && from.sharesMarginWith(to)) {
            return new CommonForm(
                    from.row().known(from.study().headline()),
                    to.row().known(to.study().headline()));
        }
        // The order is the same from either side, so that a bridge can be reversed.
        List<String> forms = asked.map(List::of)
                .orElseGet(() -> Stream.concat(
                                Stream.of(from.form(), to.form()).sorted(),
                                Stream.of(Terms.WACC_REAL).filter(any -> from.isReal() != to.isReal()))
                        .map(Term::key)
                        .toList());
        for (String form : forms) {
            Optional<Figure> one = find(from, form);
            Optional<Figure> other = find(to, form);
            boolean alike = from.isReal() == to.isReal() || form.startsWith(Terms.WACC_REAL.key());
            if (one.isPresent() && other.isPresent() && alike) {
                if (Terms.UNCERTAINTY.contains(one.get().term())
                        && from.row().findBuiltIn(one.get().term()).isPresent()
                        && !from.hasResultOf(to)) {
                    throw new InputException("bridge.other-results", form);
                }
                return inOneCurrency(from, one.get(), to, other.get());
            }
        }
        if (from.isReal() != to.isReal()) {
            Side nominal = from.isReal() ? to : from;
            Side real = from.isReal() ? from : to;
            throw new InputException(
                    Stream.of(from, to)
                                    .anyMatch(
                                            side -> side.row().find(Terms.WACC).isEmpty())
                            ? "bridge.no-real-form"
                            : nominal.row().find(Terms.WACC_REAL).isPresent()
                                    ? "bridge.only-real"
                                    : "bridge.real-and-nominal",
                    real.study().name(),
                    nominal.study().name());
        }
        List<String> shared = from.row().figures().stream()
                .filter(figure -> figure.subject().isEmpty()
                        && figure.provenance().isEmpty()
                        && figure.term().quantity() == Quantity.RATE
                        && to.row().find(figure.term()).isPresent())
                .map(Figure::term)
                .sorted()
                .map(Term::key)
                .toList();
        throw new InputException(
                "bridge.no-common-form",
                String.join(", ", new LinkedHashSet<>(forms)),
                shared.isEmpty() ? Phrase.NONE : Phrase.of("bridge.choose-form", String.join(", ", shared)));
    }

    private static Optional<Figure> find(Side side, String form) {
        return side.row().find(new Term(form, Phrase.NONE, Quantity.RATE));
    }

    private static CommonForm inOneCurrency(Side from, Figure one, Side to, Figure other) {
        String own = from.row().currency().of(one.term());
        String theirs = to.row().currency().of(other.term());
        if (own.isEmpty() || theirs.isEmpty() || own.equals(theirs)) {
            return new CommonForm(one, other);
        }
        BiFunction<Side, String, Optional<Figure>> restated = (side, code) -> side.row()
                .find(Terms.WACC_LOCAL)
                .filter(any -> one.term().equals(Terms.WACC)
                        && !side.isReal()
                        && side.row().currency().local().equals(code));
        return restated.apply(from, theirs)
                .map(local -> new CommonForm(local, other))
                .or(() -> restated.apply(to, own).map(local -> new CommonForm(one, local)))
                .orElseThrow(() -> new InputException(
                        one.term().equals(Terms.WACC) && !from.isReal() ? "bridge.two-currencies" : "bridge.only-wacc",
                        own,
                        theirs));
    }
}
