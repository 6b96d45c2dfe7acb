package wacc.app;

import java.util.List;
import java.util.Map;

/**
 * What a refresh did.
 *
 * @param outcomes by series: {@code fresh}, {@code unchanged}, {@code stored}, {@code imported}, {@code held}, {@code failed} or {@code unreachable}
 * @param flawed whether the command would exit 3 under {@code --strict}
 */
public record Refreshed(Map<String, String> outcomes, List<String> warnings, boolean flawed) {}
