package wacc.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A language that readers can choose. There is one for each {@code messages_CODE.properties} beside this class. */
public record Language(String code) {
    public static final Language EN = new Language("en");

    private static final Map<Language, ResourceBundle> BUNDLES = new ConcurrentHashMap<>();

    public static Optional<Language> find(String code) {
        return Optional.of(new Language(code.toLowerCase(Locale.ROOT)))
                .filter(language ->
                        language.code.matches("[a-z]{2}") && Language.class.getResource(language.file()) != null);
    }

    /** English, and then the others by their codes. */
    public static List<Language> all() {
        return Installed.ALL;
    }

    public static List<String> codes() {
        return all().stream().map(Language::code).toList();
    }

    /** A jar's resources cannot be listed, so each ISO 639 code is tried, and only when the list is wanted. */
    private static final class Installed {
        static final List<Language> ALL = Stream.concat(
                        Stream.of(EN), Arrays.stream(Locale.getISOLanguages()).flatMap(code -> find(code).stream()))
                .distinct()
                .toList();
    }

    // A record's own three methods take longer to link than a small beta takes to compute.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Language language && code.equals(language.code);
    }

    @Override
    public int hashCode() {
        return code.hashCode();
    }

    @Override
    public String toString() {
        return code;
    }

    public boolean has(String key) {
        return messages().containsKey(key);
    }

    /** The keys of all the messages. */
    public Set<String> keys() {
        return messages().keySet();
    }

    ResourceBundle messages() {
        return BUNDLES.computeIfAbsent(this, language -> load(language.file()));
    }

    /** The help of the commands; empty for English, which is in the commands themselves, and for a language that has none. */
    public Optional<ResourceBundle> help() {
        return Optional.of("help_" + code + ".properties")
                .filter(name -> Language.class.getResource(name) != null)
                .map(Language::load);
    }

    /** Not {@code ResourceBundle.getBundle}, which would fall back on the machine's own locale. */
    private static ResourceBundle load(String file) {
        try (InputStream in = Objects.requireNonNull(Language.class.getResourceAsStream(file), file)) {
            return new PropertyResourceBundle(in);
        } catch (IOException e) {
            throw new UncheckedIOException(file + " cannot be read", e);
        }
    }

    private String file() {
        return "messages_" + code + ".properties";
    }
}
