package wacc.study;

import org.jspecify.annotations.Nullable;
import wacc.text.Phrase;

/** One sector in one scenario. */
public record Case(String scenario, String sector, Phrase scenarioTitle, Phrase sectorTitle) {
    public static final String BASE = "base";

    public boolean isBase() {
        return scenario.equals(BASE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Case own && scenario.equals(own.scenario) && sector.equals(own.sector);
    }

    @Override
    public int hashCode() {
        return 31 * scenario.hashCode() + sector.hashCode();
    }

    @Override
    public String toString() {
        return scenario + "/" + sector;
    }
}
