package wacc.publication;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Provenance;
import wacc.text.Phrase;
import wacc.text.Printed;

/**
 * One number as a publication prints it.
 *
 * @param sector empty if it is printed once for all sectors
 * @param dates the valuation dates that it is printed for; none for their mean
 */
public record Printing(
        String scenario, String sector, Set<LocalDate> dates, Key key, Printed number, String file, int line) {
    public boolean isOf(String otherScenario, String otherSector) {
        return scenario.equals(otherScenario) && (sector.isEmpty() || sector.equals(otherSector));
    }

    public boolean isOn(Optional<LocalDate> date) {
        return date.map(dates::contains).orElse(dates.isEmpty());
    }

    public Phrase place() {
        return Provenance.place(file, line);
    }

    public Figure figure() {
        return Figure.input(number.value(), Provenance.given(place(), number.rounding()));
    }
}
