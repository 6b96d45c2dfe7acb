package wacc.web;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import wacc.text.Language;
import wacc.workbench.Desk;

/** What all the requests to one workbench share. */
public final class Site {
    private final Desk desk;
    private final Language usual;
    private final Map<Language, Templates> templates = new ConcurrentHashMap<>();
    private final Recent<Task> tasks = new Recent<>();
    private final Recent<Said> said = new Recent<>();
    private final Set<Task> unfinished = ConcurrentHashMap.newKeySet();

    /** One task at a time, so that no source is asked faster than it allows. */
    private final ExecutorService worker = Executors.newSingleThreadExecutor();

    /** {@code usual} is for a browser that asks for no language that there is. */
    public Site(Desk desk, Language usual) {
        this.desk = desk;
        this.usual = usual;
    }

    Desk desk() {
        return desk;
    }

    Language usual() {
        return usual;
    }

    Templates templates(Language language) {
        return templates.computeIfAbsent(language, Templates::new);
    }

    Recent<Said> said() {
        return said;
    }

    String start(Task task, Function<Task, Address> work) {
        unfinished.add(task);
        worker.execute(() -> {
            task.perform(work);
            unfinished.remove(task);
        });
        return tasks.add(task);
    }

    Optional<Task> task(String id) {
        return tasks.find(id);
    }

    /** Cancels the tasks, and waits for the one in hand to let go of the cache. */
    public void close() throws InterruptedException {
        unfinished.forEach(Task::cancel);
        worker.shutdown();
        worker.awaitTermination(1, TimeUnit.MINUTES);
    }
}
