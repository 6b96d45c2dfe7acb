package wacc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.reflect.ReflectionObjectHandler;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wacc.report.html.HtmlPage;
import wacc.text.Language;
import wacc.text.Numerals;
import wacc.text.Phrase;

/** The workbench's templates in one language. A phrase in a model is put into words here, and all text is escaped. */
public final class Templates {
    private static final String PREFIX = "web.";

    /** A message may have a twin with this ending, which speaks of the workbench's buttons where it names a command or a flag. */
    private static final String TWIN = ".web";

    /** The folders of drafts and uploads mean nothing to a user. */
    private static final Pattern HIDDEN_FOLDER = Pattern.compile(
            "^.*[/\\\\]\\.workbench[/\\\\](drafts[/\\\\]\\w+[/\\\\][^/\\\\]+|uploads[/\\\\][\\w-]+)[/\\\\]");

    private final DefaultMustacheFactory factory = new DefaultMustacheFactory(Templates::template);
    private final Map<String, Map<String, Phrase>> messages;
    private final HtmlPage page;

    Templates(Language language) {
        Set<String> keys = Set.copyOf(language.keys());
        page = new HtmlPage(
                language,
                phrase -> phrase.reworded(
                        key -> keys.contains(key + TWIN) ? key + TWIN : key,
                        text -> text.contains(".workbench")
                                ? HIDDEN_FOLDER.matcher(text).replaceFirst("")
                                : Numerals.of(text, language)));
        messages = Map.of(
                "say",
                keys.stream()
                        .filter(key -> key.startsWith(PREFIX))
                        .collect(Collectors.toMap(key -> key.substring(PREFIX.length()), key -> Phrase.of(key))));
        factory.setObjectHandler(new ReflectionObjectHandler() {
            @Override
            public @Nullable Object coerce(@Nullable Object value) {
                Object plain = super.coerce(value);
                return plain instanceof Phrase phrase ? page.say(phrase) : plain;
            }
        });
    }

    /** The workbench draws a report's blocks with the report's own templates. */
    private static Reader template(String name) {
        InputStream own = Templates.class.getResourceAsStream(name);
        return new InputStreamReader(
                Objects.requireNonNull(
                        own != null ? own : Templates.class.getResourceAsStream("/wacc/report/" + name), name),
                UTF_8);
    }

    /** What draws the blocks of a report. */
    public HtmlPage page() {
        return page;
    }

    /** In a template, {@code say.KEY} is the message {@code web.KEY}. */
    public String fill(String template, Map<String, ?> model) {
        StringWriter text = new StringWriter();
        factory.compile(template + ".mustache").execute(text, new Object[] {messages, model});
        return text.toString();
    }
}
