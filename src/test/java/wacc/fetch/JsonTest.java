package wacc.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import wacc.fetch.http.Json;

class JsonTest {
    private static JsonNode lazily(String text) throws IOException {
        return new Json("x.json", text.getBytes(UTF_8), 0).read();
    }

    @Test
    void listsThatStayAsTextGiveTheSameTree() throws IOException {
        String text =
                "{\"a\": [1, -2.5e3 ,\n null,\"x, ñ \" , [], [[true],{\"b\":[7]}], {} ], \"c\": {\"d\": \"e\", \"f\": 2}, \"g\":[]} <html>";
        assertThat(lazily(text).toString())
                .isEqualTo(new ObjectMapper().readTree(text).toString());
        assertThatThrownBy(() -> lazily("{\"a\": [1, 2")).isInstanceOf(IOException.class);
    }
}
