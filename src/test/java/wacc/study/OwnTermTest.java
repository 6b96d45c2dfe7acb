package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Provenance;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.checks.Rulings;
import wacc.files.Config;
import wacc.grid.Format;
import wacc.market.MarketData;
import wacc.report.Explanation;
import wacc.report.ResultTables;
import wacc.report.html.HtmlReport;
import wacc.report.xlsx.WorkbookReport;
import wacc.study.read.Catalogue;
import wacc.testing.AsText;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.text.Language;
import wacc.text.Phrase;

/** A figure under a term that no list in the program has. */
class OwnTermTest {
    @Test
    void itIsExplainedShownAndCalculatedLikeABuiltInOne(@TempDir Path folder) {
        Cli cli = new Cli(folder)
                .study(
                        "dates: 2022\nrisk_free: 4%\nmarket_premium: 5%\ntax_rate: 0%\ndebt_share: 0%\ncost_of_debt: 5%\nbeta: {levered: 1}");
        Study read =
                new Catalogue(new Config(folder.resolve("config"))).load("test").study();
        Term own = new Term("real_rate", Phrase.same("Real rate"), Quantity.RATE);
        Model base = read.models().get(0);
        Map<Key, Input> definitions = new HashMap<>(base.definitions());
        definitions.put(
                Key.of(own),
                v -> Figure.input(
                        0.015,
                        Provenance.given(Phrase.same("a decree"), 0).usedOn(LocalDate.of(2021, 12, 31), v.date())));
        definitions.put(Key.of(Terms.RISK_FREE), v -> v.get(own).plus(Figure.constant(0.02)));
        List<Model> models = List.of(new Model(
                base.identity(),
                base.schedule(),
                definitions,
                Map.of(),
                base.needs(),
                Rulings.NONE,
                Set.of(),
                List.of()));
        Study study = new Study(
                "test",
                read.title(),
                Phrase.NONE,
                Phrase.NONE,
                read.hash(),
                Terms.WACC,
                models,
                Optional.empty(),
                false,
                read.context(),
                List.of());

        Results results = new Computation(study, MarketData.empty()).run(LocalDate.of(2023, 1, 1), Optional.empty());
        assertThat(Csv.parse(ResultTables.wacc(results.rows()).render(Format.CSV, Language.EN))
                        .get(0))
                .containsEntry("wacc", "0.085")
                .containsEntry("carried", "real_rate:12m");
        assertThat(Explanation.text(results.rows().get(0), study, Language.EN))
                .contains("risk_free = 3.5000%  = real_rate + 0.02", "real_rate = 1.5000%  [carried] a decree");
        assertThat(AsText.page(HtmlReport.of(results, Optional.empty(), "").render(Language.EN)))
                .contains("Real rate | 1.50% | carried");
        assertThat(AsText.workbook(cli.write("own.xlsx", new WorkbookReport(results, Language.EN).bytes())))
                .contains("Real rate | 1.5%*", "='Inputs'!E5+0.02 = 3.5%");
        assertThat(Terms.of(models)).containsEntry("real_rate", own);
    }
}
