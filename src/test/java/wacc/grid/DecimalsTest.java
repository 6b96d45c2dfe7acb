package wacc.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DecimalsTest {
    @Property(seed = "8", tries = 20)
    void theFastFormatAgreesWithBigDecimal(@ForAll long seed) {
        Random random = new Random(seed);
        DoubleStream.concat(
                        DoubleStream.of(
                                0,
                                -0.0,
                                1,
                                0.1,
                                10,
                                0.9999999999999,
                                99_999_999_999.9,
                                -99_999_999_999.99,
                                1e-6,
                                -1e-6),
                        random.doubles(2000).map(value -> (value - 0.5) * Math.pow(10, random.nextInt(24) - 10)))
                .forEach(value -> {
                    Lines text = new Lines(0);
                    text.add(value);
                    assertThat(text.toString()).matches("-?(0|[1-9]\\d*)(\\.\\d*[1-9])?");
                    assertThat(Double.parseDouble(text.toString()))
                            .isCloseTo(Double.parseDouble(Decimals.plain(value)), within(Math.abs(value) * 1.1e-11));
                });
    }
}
