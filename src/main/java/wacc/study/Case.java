package wacc.study;

import wacc.text.Phrase;

/** One sector in one scenario. */
public record Case(String scenario, String sector, Phrase scenarioTitle, Phrase sectorTitle) {
    public static final String BASE = "base";

    public boolean isBase() {
        return scenario.equals(BASE);
    }

    @Override
    public String toString() {
        return scenario + "/" + sector;
    }
}
