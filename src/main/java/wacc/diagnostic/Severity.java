package wacc.diagnostic;

/** How much a diagnostic asks of its reader, which decides when the terminal shows it. */
public enum Severity {
    /** It is not printed by itself: it is harmless, or the command's own output shows it. */
    SILENT,
    /** What was read or done. {@code --quiet} hides it. */
    NOTE,
    /** A warning that follows from the study itself, and so would be given every night. {@code --quiet} hides it. */
    ROUTINE,
    WARNING,
    ERROR,
    /** What to do about the warnings before it. It is printed with no label. */
    ADVICE
}
