package wacc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("wacc");

    @ParameterizedTest
    @CsvSource({
        "text,text",
        "series,text",
        "capital,text",
        "beta,text series",
        "files,text series",
        "cache,text series",
        "fetch,text series files",
        "refresh,text series files cache fetch",
        "study,text series files cache beta capital",
        "firms,text files capital study",
        "report,text series files cache beta capital study"
    })
    void aPackageUsesOnlyThoseBeneathIt(String name, String allowed) {
        String[] packages = Stream.concat(Stream.of(name), Arrays.stream(allowed.split(" ", -1)))
                .map(other -> "wacc." + other)
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("wacc." + name)
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideOutsideOfPackage("wacc..")
                        .or(JavaClass.Predicates.resideInAnyPackage(packages)))
                .check(MAIN);
    }

    @Test
    void theArithmeticDoesNoInputOrOutputAndReadsNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage("wacc.series", "wacc.beta", "wacc.capital")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.sql..")
                .orShould()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "reads a clock",
                        call -> Set.of("now", "currentTimeMillis", "nanoTime").contains(call.getName())))
                .check(MAIN);
    }
}
