package wacc.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wacc.beta.Prices;
import wacc.files.InputException;
import wacc.files.ReadOptions;
import wacc.report.Column;
import wacc.report.GridWriter;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** The assets of the {@code beta} command. Each is read, worked on and let go in turn, and one's failure stops no other. */
record Assets(
        Workspace workspace,
        BetaInputs inputs,
        ReadOptions options,
        CurrencyOptions currencies,
        List<String> arguments) {
    /** Writes every asset's rows, in order, and returns an exit code. */
    int analyse(Analysis analysis, boolean describe) {
        Set<Integer> exits = new TreeSet<>();
        Output output = new Output(workspace, analysis.columns());
        InOrder.each(
                arguments,
                argument -> {
                    List<Runnable> steps = new ArrayList<>();
                    attempt(argument, steps, exits, () -> {
                        BetaInputs.Loaded loaded = inputs.prices(argument, options);
                        steps.add(() -> inputs.tell(loaded, describe));
                        loaded.histories()
                                .forEach(history -> attempt(history.id(), steps, exits, () -> {
                                    Analysis.Found found = analysis.of(currencies.restate(history, false));
                                    steps.add(output.writer().prepare(found.rows()));
                                    steps.add(() -> {
                                        exits.add(Exit.OK);
                                        found.warnings()
                                                .forEach(warning -> workspace.warn(
                                                        about(history.id(), warning.in(workspace.language()))));
                                    });
                                }));
                    });
                    return steps;
                },
                steps -> steps.forEach(Runnable::run));
        if (!exits.contains(Exit.OK)) {
            return Collections.max(exits);
        }
        output.writer().close();
        return Exit.OK;
    }

    /** The writer is opened by the first result, so that no heading stands alone after an error. */
    private static final class Output {
        private final Supplier<GridWriter> opener;
        private @Nullable GridWriter writer;

        Output(Workspace workspace, List<Column> columns) {
            opener = () -> workspace.options().format().open(workspace.host().out(), columns, workspace.language());
        }

        synchronized GridWriter writer() {
            if (writer == null) {
                writer = opener.get();
            }
            return writer;
        }
    }

    private void attempt(String name, List<Runnable> steps, Set<Integer> exits, Runnable work) {
        try {
            work.run();
        } catch (InputException | Unavailable e) {
            steps.add(() -> {
                exits.add(e instanceof InputException ? Exit.BAD_INPUT : Exit.NO_RESULT);
                workspace.markFlawed();
                workspace.say("error: "
                        + about(
                                name,
                                e instanceof Unavailable lack
                                        ? Phrase.of("beta.none", lack.reason()).in(workspace.language())
                                        : String.valueOf(e.getMessage())));
            });
        }
    }

    private static String about(String name, String message) {
        return message.startsWith(name + " ") || message.startsWith(name + ":") || message.startsWith(name + ",")
                ? message
                : name + ": " + message;
    }

    /** A further result of each asset that has one. {@link #analyse} is what reports the failures. */
    <T> List<T> quietly(Function<Prices, T> work) {
        List<T> results = new ArrayList<>();
        List<Runnable> unsaid = new ArrayList<>();
        arguments.forEach(argument -> attempt(
                argument,
                unsaid,
                Set.of(),
                () -> inputs.prices(argument, options)
                        .histories()
                        .forEach(history -> attempt(
                                argument,
                                unsaid,
                                Set.of(),
                                () -> results.add(work.apply(currencies.restate(history, false)))))));
        return results;
    }
}
