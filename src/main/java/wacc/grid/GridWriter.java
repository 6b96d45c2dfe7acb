package wacc.grid;

import java.util.List;

/** Writes a table in batches, so that a long one need not fit in memory. */
public interface GridWriter extends AutoCloseable {
    /** Formats some rows, on any thread. Running the result writes them, and is done on one thread, in order. */
    Runnable prepare(List<List<Object>> rows);

    @Override
    void close();
}
