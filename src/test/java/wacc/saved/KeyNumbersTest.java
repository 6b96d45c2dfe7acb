package wacc.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.testing.Csv;

/**
 * The saved outputs against figures that pandas and statsmodels gave for the same simulated series, with none of this
 * project's code. Rewriting the saved text therefore cannot make a wrong number right.
 */
class KeyNumbersTest {
    private static String saved(String name) throws IOException {
        return Files.readString(Path.of("src/test/saved", name));
    }

    @ParameterizedTest
    @CsvSource({
        "mining/wacc.csv, scenario base date 2021-12-31, wacc, 0.1162294508984",
        "mining/wacc.csv, scenario base date 2022-12-31, wacc, 0.1025013465438",
        "mining/wacc.csv, scenario base date 2022-12-31, unlevered_beta, 0.8772761295828",
        "mining/wacc.csv, scenario base date 2022-12-31, tax_rate, 0.3984248182927",
        "mining/wacc.csv, scenario geometric date 2022-12-31, wacc, 0.0998160772979",
        "mining/betas.csv, scenario base date 2022-12-31 symbol SIM-C.L, beta, 0.6369331798492",
        "mining/audit.csv, check market date 2022-12-31 figure indicator[two-years], computed, 0.0147422076103",
        "mining/audit.csv, check chain scenario base date 2021-12-31 figure wacc, computed, 0.1162029479882",
        "networks/betas.csv, scenario base date 2022-12-31 symbol SIM-A, beta, 1.2581911334207",
        "networks/betas.csv, scenario base date 2022-12-31 symbol SIM-C.L, beta, 0.6499651710016",
        "networks/betas.csv, scenario base date 2022-12-31 symbol SIM-B, standard_error, 0.1168412559919",
        "networks/betas.csv, scenario base date 2022-12-31 symbol SIM-B, adjusted_beta, 0.6941340846878",
        "networks/wacc.csv, scenario base date 2022-12-31 sector power, wacc_pre_tax, 0.0775169026716",
        "networks/wacc.csv, scenario base date 2022-12-31 sector water, wacc_pre_tax, 0.0619308325728",
        "networks/wacc.csv, scenario base date 2022-12-31 sector both, wacc_pre_tax, 0.0728410816420",
        "networks/wacc.csv, scenario base date 2022-12-31 sector power, cost_of_equity_factors, 0.0785925967329",
        "networks/wacc.csv, scenario base date 2022-12-31 sector power, cost_of_equity_dividends, 0.0777854507834",
        "live/betas.csv, date 2023-06-30 symbol SIM-C.L, debt_to_equity, 0.1596745030985"
    })
    void inATable(String file, String row, String column, double expected) throws IOException {
        assertThat(Csv.number(Csv.one(Csv.parse(saved(file)), row.split(" ", -1)), column))
                .isCloseTo(expected, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "mining/manifest.json; \"value\" : 0.102501346544,",
                "mining/report.en.txt; (?m)^10.25%\\nWACC, nominal after tax, on 2022-12-31",
                "mining/report.en.txt; Market premium . 7.14% → 9.14% . 9.46% .* 11.04%",
                "mining/report.en.txt; Unlevered beta . 0.78 → 0.98 . 9.52% .* 10.98%",
                "mining/report.en.txt; 2022-12-31 . 9.75% . 10.25% . -50.0",
                "networks/report.en.txt; Factor premium \\(market\\) . 3.26%"
            })
    void inAPage(String file, String pattern) throws IOException {
        assertThat(saved(file)).containsPattern(pattern);
    }
}
