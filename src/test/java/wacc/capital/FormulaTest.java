package wacc.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static double value(String text) {
        return Formula.parse(text)
                .figure(name -> Figure.constant(name.length()))
                .value();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 1 + 2 * 3 | 7
 (1 + 2) * 3 | 9
 8 / 4 / 2 | 1
 8 - 4 - 2 | 2
 -2 ^ 2 | 4
 2 ^ 3 ^ 2 | 64
 2 * -abc | -6
 4 ^ -0.5 | 0.5
 3.5% + 1e-2 | 0.045
 MIN(3, ab, 5) + max(1, 4) | 6
 round(mean(3.5%, 5.8%, 4.9%, 1.1%), 4) | 0.0383
 round(-2.5, 0) | -3
 round(1250, -2) | 1300
 round(1.005, 2) | 1.01
 """)
    void itIsWorkedOutAsInASpreadsheet(String text, double expected) {
        assertThat(value(text)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 1 + | at its end
 (1 + 2 | closing bracket
 2 a | an operator
 1,5 * a | with a point
 mean(3,5%, 4%) | with a point
 sqrt(4) | no function
 round(1) | its decimals
 1e999 | not finite
 """)
    void aFaultIsNamed(String text, String cause) {
        assertThatThrownBy(() -> Formula.parse(text))
                .isInstanceOf(Formula.Fault.class)
                .hasMessageContaining(cause);
    }

    @Test
    void lengthAndNestingAreLimited() {
        assertThatThrownBy(() -> Formula.parse("(".repeat(31) + "1" + ")".repeat(31)))
                .hasMessageContaining("30 levels");
        assertThatThrownBy(() -> Formula.parse("1+".repeat(500) + "1")).hasMessageContaining("1000 characters");
        assertThat(value("1+".repeat(499) + "1")).isEqualTo(500);
    }

    /** An expression with no more brackets than it needs, and the level at which it binds. */
    private record Written(String text, double value, int level) {
        String inside(int least) {
            return level < least ? "(" + text + ")" : text;
        }
    }

    private static Written random(Random random, int depth) {
        if (depth == 0) {
            int number = 1 + random.nextInt(9);
            return new Written(Integer.toString(number), number, 2);
        }
        Written left = random(random, random.nextInt(depth));
        Written right = random(random, random.nextInt(depth));
        int sign = random.nextInt(4);
        double[] values = {
            left.value + right.value, left.value - right.value, left.value * right.value, left.value / right.value
        };
        return new Written(
                left.inside(sign / 2) + "+-*/".charAt(sign) + right.inside(sign / 2 + 1), values[sign], sign / 2);
    }

    @Test
    void aRandomTreeIsReadBackAsItWasWritten() {
        Random random = new Random(14);
        for (int i = 0; i < 2000; i++) {
            Written written = random(random, 6);
            if (Double.isFinite(written.value)) {
                assertThat(value(written.text)).as(written.text).isCloseTo(written.value, within(1e-9));
            }
        }
    }

    @Test
    void anyTextIsAFormulaOrAFault() {
        List<String> pieces = List.of(
                "1", "0", ".5", "%", "e", "9e99", "a", "min(", "round(", "mean(", "(", ")", ")", ",", ", ", "+", "-",
                "*", "/", "^", " ", "$", "é");
        Random random = new Random(15);
        int read = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(random.nextInt(9), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Throwable thrown = catchThrowable(() -> value(text));
            if (thrown == null) {
                read++;
            } else {
                assertThat(thrown).as(text).isInstanceOf(Formula.Fault.class);
            }
        }
        assertThat(read).isGreaterThan(500);
    }
}
