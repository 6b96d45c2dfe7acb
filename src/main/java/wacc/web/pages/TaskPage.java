package wacc.web.pages;

import java.time.Duration;
import java.util.Map;
import wacc.text.Phrase;
import wacc.web.Refusal;
import wacc.web.Task;
import wacc.web.Visit;

/** The progress of a task, until it leads on to its result. */
final class TaskPage {
    private TaskPage() {}

    static void show(Visit visit) {
        Task task = visit.task(visit.part("id")).orElseThrow(Refusal::notFound);
        task.await(Duration.ZERO)
                .ifPresentOrElse(
                        address -> visit.go(address, task.said()),
                        () -> visit.show("task", Phrase.of("web.working"), Map.of("task", task.progress())));
    }

    static void cancel(Visit visit) {
        visit.task(visit.part("id")).ifPresent(Task::cancel);
        show(visit);
    }
}
