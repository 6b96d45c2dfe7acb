package wacc.app;

import java.util.Optional;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.text.Phrase;
import wacc.text.Printed;

/** Numbers that a user gives with a flag. */
final class GivenNumbers {
    private GivenNumbers() {}

    /** The number as a figure, if it is possible for its term. */
    static Optional<Figure> figure(String flag, Optional<Printed> number, Term term) {
        return number.map(given -> {
            term.quantity().fault(flag, given).ifPresent(fault -> {
                throw new InputException(fault);
            });
            return Figure.input(given.value(), Provenance.given(Phrase.same(flag), 0));
        });
    }
}
