package wacc.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Failure;
import wacc.files.InputException;
import wacc.text.Language;
import wacc.text.Phrase;

/** Wrong usage in the reader's language. picocli's own messages are in English alone, so they are made anew from its fields. */
final class UsageErrors {
    private UsageErrors() {}

    /** The arguments could not be parsed, so {@code --lang} is looked for among them. */
    static Language language(String... arguments) {
        Language language = Language.EN;
        for (int i = 0; i < arguments.length; i++) {
            String code = arguments[i].startsWith("--lang=")
                    ? arguments[i].substring("--lang=".length())
                    : i > 0 && arguments[i - 1].equals("--lang") ? arguments[i] : "";
            language = Language.find(code).orElse(language);
        }
        return language;
    }

    static List<Diagnostic> of(CommandLine.ParameterException wrong) {
        List<String> near = wrong instanceof CommandLine.UnmatchedArgumentException unmatched
                ? unmatched.getSuggestions().stream().limit(3).toList()
                : List.of();
        return List.of(
                Code.BAD_INPUT.of(cause(wrong)
                        .and(near.isEmpty() ? Phrase.NONE : Phrase.of("usage.near", String.join(", ", near)))),
                Code.ADVICE.of(
                        "usage.see-help",
                        wrong.getCommandLine().getCommandSpec().qualifiedName()));
    }

    private static Phrase cause(CommandLine.ParameterException wrong) {
        if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched) {
            return Phrase.of(
                    unmatched.isUnknownOption() ? "usage.unknown-option" : "usage.unexpected",
                    unmatched.getUnmatched().stream().limit(1).collect(Collectors.joining()));
        }
        if (wrong instanceof CommandLine.MissingParameterException missing) {
            return Phrase.of(
                    "usage.missing",
                    missing.getMissing().stream()
                            .map(argument -> argument instanceof OptionSpec option
                                    ? option.longestName() + " " + option.paramLabel()
                                    : argument.paramLabel())
                            .collect(Collectors.joining(", ")));
        }
        if (wrong.getArgSpec() instanceof OptionSpec option) {
            Optional<Phrase> reason = Stream.<Throwable>iterate(wrong, Objects::nonNull, Throwable::getCause)
                    .filter(Failure.class::isInstance)
                    .map(failure -> ((Failure) failure).reason())
                    .findFirst();
            return Phrase.of(
                    "usage.invalid",
                    option.longestName(),
                    reason.orElseGet(() -> Phrase.same(InputException.quote(String.valueOf(wrong.getValue())))));
        }
        return Phrase.same(String.valueOf(wrong.getMessage()));
    }
}
