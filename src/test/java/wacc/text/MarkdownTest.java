package wacc.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reasoning as people who work in spreadsheets write it. */
class MarkdownTest {
    @ParameterizedTest
    @ValueSource(strings = {"Ke = Rf + beta*PRM + 0,5*RP", "(1+a)*(1+b)*(1+c)", "5%*2*x", "a**2 + b**2", "a * b * c"})
    void aFormulaKeepsItsStars(String formula) {
        assertThat(Markdown.html(formula)).isEqualTo("<p>" + formula + "</p>\n");
    }

    @Test
    void starsAroundWordsStillStressThem() {
        assertThat(Markdown.html("*One*, **two** and (*three*) ***four***"))
                .isEqualTo(
                        "<p><em>One</em>, <strong>two</strong> and (<em>three</em>) <em><strong>four</strong></em></p>\n");
    }

    @Test
    void pastedCellsBecomeATableAndOtherTextIsLeftAlone() {
        assertThat(Jsoup.parse(Markdown.html(
                                Markdown.withTables("Low\tHigh\nA|B\t4,6%\t$5\nDMS\t6,5%\t7%\nSo we take 6%.")))
                        .select("th, td, p"))
                .extracting(cell -> cell.tagName() + ":" + cell.text())
                .containsExactly(
                        "th:",
                        "th:Low",
                        "th:High",
                        "td:A|B",
                        "td:4,6%",
                        "td:$5",
                        "td:DMS",
                        "td:6,5%",
                        "td:7%",
                        "p:So we take 6%.");
        String plain = "One\ttab.\n\n\tIndented\n\tlines";
        assertThat(Markdown.withTables(plain)).isEqualTo(plain);
    }

    @Test
    void aLineBreakThatWasTypedIsKeptUnlessTheTextWasWrappedBefore() {
        String typed = "Sources:\nthe law\nthe survey\n\n- One\n- Two\n\n| a | b |\n|---|---|\n| 1 | 2 |";
        String kept = Markdown.withLineBreaks(typed, "Sources.");
        assertThat(kept).isEqualTo(typed.replace("Sources:\nthe law\n", "Sources:  \nthe law  \n"));
        assertThat(Markdown.html(kept)).startsWith("<p>Sources:<br />\nthe law<br />\nthe survey</p>");
        assertThat(Markdown.withLineBreaks(kept + "\n\nAnd\nso.", kept)).isEqualTo(kept + "\n\nAnd  \nso.");
        assertThat(Markdown.withLineBreaks(typed, "A long line, which an\neditor wrapped."))
                .isEqualTo(typed);
    }
}
