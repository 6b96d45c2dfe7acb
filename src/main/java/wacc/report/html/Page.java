package wacc.report.html;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import wacc.text.Language;
import wacc.text.Phrase;

/** A self-contained HTML page. All text passes through the template, which escapes it. */
public record Page(Phrase title, Phrase subtitle, List<Block> blocks) {
    private static final Mustache TEMPLATE = new DefaultMustacheFactory("wacc/report").compile("page.mustache");

    public String render(Language language) {
        StringWriter html = new StringWriter();
        TEMPLATE.execute(
                html,
                Map.of(
                        "lang",
                        language.code(),
                        "title",
                        title.in(language),
                        "subtitle",
                        subtitle.in(language),
                        "blocks",
                        Block.view(blocks, language)));
        return html.toString();
    }
}
