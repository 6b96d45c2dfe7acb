package wacc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("wacc");

    /** The packages in the order of the table in the manual, so that the two cannot part. */
    private static List<String> layers() throws IOException {
        return Files.readAllLines(Path.of("docs/development.md")).stream()
                .filter(line -> line.matches("\\| `[a-z.]+` \\|.*"))
                .map(line -> "wacc." + line.split("`", -1)[1])
                .toList();
    }

    @Test
    void aPackageUsesOnlyThoseListedBeforeIt() throws IOException {
        List<String> layers = layers();
        assertThat(MAIN.stream().map(JavaClass::getPackageName).distinct()).containsExactlyInAnyOrderElementsOf(layers);
        for (int i = 0; i < layers.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(layers.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers.subList(i + 1, layers.size()).toArray(String[]::new))
                    .check(MAIN);
        }
    }

    @Test
    void theArithmeticDoesNoInputOrOutputAndReadsNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage("wacc.series", "wacc.checks", "wacc.beta", "wacc.capital", "wacc.study")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.sql..", "wacc.files..")
                .orShould()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "reads a clock",
                        call -> Set.of("now", "currentTimeMillis", "nanoTime").contains(call.getName())))
                .check(MAIN);
    }

    @Test
    void marketDataHasOneDoor() {
        noClasses()
                .that()
                .resideOutsideOfPackages("wacc.checks", "wacc.beta", "wacc.market")
                .should()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "checks a series",
                        call -> call.getName().equals("of")
                                && call.getTargetOwner().getSimpleName().equals("Rates")))
                .orShould()
                .callConstructorWhere(DescribedPredicate.<JavaConstructorCall>describe(
                        "checks or pairs prices",
                        call -> Set.of("Screening", "BetaEstimator")
                                .contains(call.getTargetOwner().getSimpleName())))
                .check(MAIN);
    }

    @Test
    void theCommandsOnlyParseAndPrint() {
        noClasses()
                .that()
                .resideInAPackage("wacc.cli")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java.nio.file.Files|wacc.app.Workspace|wacc.cache.Cache|wacc.fetch..*|wacc.market.MarketData|wacc.study.(Computation|read..*)")
                .check(MAIN);
    }
}
