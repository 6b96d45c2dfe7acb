import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import wacc.app.Beta;
import wacc.app.StudyResult;
import wacc.app.Wacc;

/** From the checkout's root, after {@code mvn package}: {@code java -cp target/wacc.jar examples/Embedding.java}. */
public class Embedding {
    public static void main(String[] arguments) {
        Wacc wacc = Wacc.builder().cache(Path.of("data-cache")).offline(true).build();

        Beta beta = wacc.beta(
                "examples/simulated-stock.csv", "examples/simulated-index.csv", Map.of("end", "2024-12-31"));
        System.out.printf(Locale.ROOT, "Beta of %s: %.4f (%s)%n", beta.symbol(), beta.beta(), beta.method());
        beta.warnings().forEach(System.err::println);

        // Without market data in the cache, this study's printed figures stand in, and a warning says so.
        StudyResult study = wacc.run("esan-2024");
        StudyResult.Row row = study.latest();
        System.out.printf(Locale.ROOT, "WACC of %s on %s: %.2f%%%n", study.name(), row.date(), 100 * row.value("wacc"));
        StudyResult.Figure riskFree = row.figures().get("risk_free");
        System.out.printf("Its risk-free rate is %s: %s%n", riskFree.origin(), riskFree.source());
        study.warnings().forEach(System.err::println);
    }
}
