package wacc.files;

import wacc.diagnostic.Place;
import wacc.text.Phrase;

/** Sizes beyond what any analyst brings. Past them, input is refused before it can exhaust memory. */
public final class Limits {
    public static final long MEGABYTE = 1 << 20;
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    public static final long TEXT_FILE = 500 * MEGABYTE;
    /** A workbook, an archive or a JSON file, which are read whole. */
    public static final long PACKED_FILE = 32 * MEGABYTE;

    public static final long EXPANDED = 200 * MEGABYTE;
    public static final int CELLS = 2_000_000;
    /** More than the days of five centuries. */
    public static final int ROWS_OF_A_SERIES = 200_000;

    /** A spreadsheet may save all its million rows, however few are used. */
    public static final int IDLE_LINES = 2_000_000;

    public static final int ROW_CHARACTERS = 1_000_000;
    public static final long YAML_FILE = MEGABYTE;
    public static final int YAML_DEPTH = 20;
    /** Counted after aliases are expanded. */
    public static final int YAML_NODES = 50_000;

    private Limits() {}

    /** Refuses what is within the limits, but would take more than its share of this process's memory. */
    public static void requireRoom(Place place, Phrase what, long bytes) {
        if (bytes > HEAP * 0.6) {
            throw new InputException(place, "limit.memory", what, HEAP / MEGABYTE);
        }
    }

    static void requireCells(String file, long cells) {
        if (cells > CELLS) {
            throw new InputException(Place.of(file), "limit.workbook-cells", CELLS);
        }
    }

    public static void require(String file, Phrase what, long size, long limit) {
        if (size > limit) {
            throw new InputException(Place.of(file), "limit.size", what, limit / MEGABYTE);
        }
    }
}
