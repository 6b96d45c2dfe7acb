package wacc.app;

import java.util.List;
import java.util.Map;

/**
 * What a refresh did.
 *
 * @param outcomes by series: {@code fresh}, {@code unchanged}, {@code stored}, {@code imported}, {@code held}, {@code failed} or {@code unreachable}
 * @param flawed whether the command would exit 3 under {@code --strict}
 * @param health the verdict, as {@link StudyResult#health} gives it
 * @param messages the warnings, each with its parts
 */
public record Refreshed(
        Map<String, String> outcomes, List<String> warnings, boolean flawed, String health, List<Message> messages) {
    /** The constructor of earlier releases, which had no health and no messages. */
    public Refreshed(Map<String, String> outcomes, List<String> warnings, boolean flawed) {
        this(outcomes, warnings, flawed, Message.health(flawed), List.of());
    }
}
