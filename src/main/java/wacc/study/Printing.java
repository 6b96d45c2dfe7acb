package wacc.study;

import java.time.LocalDate;
import java.util.Optional;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.files.Printed;
import wacc.series.Window;
import wacc.text.Phrase;

/**
 * One number as a publication prints it.
 *
 * @param sector empty if it is printed once for all sectors
 * @param dates the valuation dates that it is printed for; absent for their mean
 */
public record Printing(
        String scenario, String sector, Optional<Window> dates, Key key, Printed number, String file, int line) {
    static final Window ALWAYS = new Window(LocalDate.MIN, LocalDate.MAX);

    boolean isOf(String otherScenario, String otherSector) {
        return scenario.equals(otherScenario) && (sector.isEmpty() || sector.equals(otherSector));
    }

    boolean isOn(Optional<LocalDate> date) {
        return date.isEmpty()
                ? dates.isEmpty()
                : dates.filter(window -> window.contains(date.get())).isPresent();
    }

    Phrase place() {
        return Phrase.of("{}, line {}", "{}, línea {}", file, line);
    }

    Figure figure() {
        return Figure.input(number.value(), Provenance.given(place(), number.rounding()));
    }
}
