package wacc.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.diagnostic.Failure;

/** A folder's files are of one set, wherever a replacement fails or is killed. */
class FileSetTest {
    private static final List<String> NAMES = List.of("wacc.csv", "wacc.xlsx", "study/study.yaml", "manifest.json");

    /** Stands for a kill: nothing catches it, so nothing is put back. */
    private static final class Kill extends Error {
        private static final long serialVersionUID = 1;
    }

    @TempDir
    Path folder;

    private static Map<String, byte[]> set(String version) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        NAMES.forEach(name -> files.put(name, version.getBytes(UTF_8)));
        return files;
    }

    private List<String> present() {
        return NAMES.stream()
                .map(folder::resolve)
                .filter(Files::exists)
                .map(file -> Content.of(file).text(100))
                .toList();
    }

    private void replace(String version) {
        try (FileSet files = FileSet.open(folder)) {
            files.replace(set(version));
        }
    }

    private static FileSet.Mover stoppingAt(int step, boolean kill) {
        AtomicInteger moves = new AtomicInteger();
        return (from, to) -> {
            if (moves.getAndIncrement() == step) {
                if (kill) {
                    throw new Kill();
                }
                throw new FileSystemException(to.toString(), null, "it is being used by another process");
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void aKillAtAnyRenameLeavesNoMixedSetAndTheNextRunPutsTheOldOneBack(int step) {
        replace("old");
        try (FileSet files = new FileSet(folder, stoppingAt(step, true))) {
            assertThatThrownBy(() -> files.replace(set("new"))).isInstanceOf(Kill.class);
        }
        assertThat(Set.copyOf(present())).hasSize(1);
        assertThat(folder.resolve("wacc.csv")).exists();
        assertThat(folder.resolve(FileSet.MARK)).content(UTF_8).contains("Run the study again", "Vuelva a ejecutar");
        FileSet.open(folder).close();
        assertThat(present()).containsExactly("old", "old", "old", "old");
        assertThat(folder.toFile().list()).containsOnly("wacc.csv", "wacc.xlsx", "study", "manifest.json", ".lock");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void aFileThatCannotBeMovedLeavesTheWholeOldSet(int step) {
        replace("old");
        try (FileSet files = new FileSet(folder, stoppingAt(step, false))) {
            assertThatThrownBy(() -> files.replace(set("new")))
                    .hasMessageContaining("Excel")
                    .hasMessageContaining("another process");
        }
        assertThat(present()).containsExactly("old", "old", "old", "old");
        assertThat(FileSet.isIncomplete(folder)).isFalse();
        replace("new");
        assertThat(present()).containsExactly("new", "new", "new", "new");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void puttingBackCanItselfBeCutShort(int step) {
        replace("old");
        try (FileSet files = new FileSet(folder, stoppingAt(6, true))) {
            assertThatThrownBy(() -> files.replace(set("new"))).isInstanceOf(Kill.class);
        }
        assertThatThrownBy(() -> new FileSet(folder, stoppingAt(step, false))).isInstanceOf(Failure.class);
        assertThat(Set.copyOf(present())).hasSize(1);
        FileSet.open(folder).close();
        assertThat(present()).containsExactly("old", "old", "old", "old");
    }

    @Test
    void aFirstRunThatIsKilledIsTakenBackWhole() {
        try (FileSet files = new FileSet(folder, stoppingAt(2, true))) {
            assertThatThrownBy(() -> files.replace(set("new"))).isInstanceOf(Kill.class);
        }
        FileSet.open(folder).close();
        assertThat(present()).isEmpty();
    }
}
