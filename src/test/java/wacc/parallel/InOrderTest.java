package wacc.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InOrderTest {
    @Test
    void resultsKeepTheOrderOfTheItemsWhicheverStartsFirst() {
        for (int count = 0; count < 40; count++) {
            List<Integer> items = IntStream.range(0, count).boxed().toList();
            List<Integer> results = new ArrayList<>();
            InOrder.each(items, item -> item % 7, item -> item, results::add);
            assertThat(results).isEqualTo(items);
        }
    }
}
