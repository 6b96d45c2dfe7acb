package wacc.study;

import java.time.LocalDate;
import java.util.Optional;
import wacc.capital.Key;
import wacc.text.Phrase;
import wacc.text.Printed;

/** The figures that a study's publication prints, so far as its valuations and reports need them. */
public interface PrintedFigures {
    /** A printed number with its file and line. */
    record Placed(Printed number, Phrase place) {}

    /** What is printed first for a figure of a case on a date. */
    Optional<Printed> printed(Case identity, LocalDate date, Key key);

    /** The printed figure that may stand in for missing market data on this very date. */
    Optional<Placed> standIn(Model model, Key key, LocalDate date);
}
