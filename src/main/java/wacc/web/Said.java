package wacc.web;

import java.util.List;
import java.util.Map;
import wacc.diagnostic.Diagnostic;
import wacc.text.Phrase;

/** What one request has to say on the page that it leads to: some diagnostics, and errors by the name of their field. */
public record Said(List<Diagnostic> diagnostics, Map<String, Phrase> errors) {
    static final Said NOTHING = new Said(List.of(), Map.of());

    /** The faults of a form, by field. */
    public static Said of(Map<String, Phrase> errors) {
        return new Said(List.of(), errors);
    }

    public static Said of(Diagnostic diagnostic) {
        return new Said(List.of(diagnostic), Map.of());
    }
}
