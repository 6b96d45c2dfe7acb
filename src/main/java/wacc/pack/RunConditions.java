package wacc.pack;

import java.time.LocalDate;
import java.util.Optional;
import wacc.text.Language;

/** What a study's results depend on beside its files and its data. */
public record RunConditions(LocalDate today, Optional<LocalDate> end, Language language) {}
