package wacc.files;

/** Sizes beyond what any analyst brings. Past them, input is refused before it can exhaust memory. */
public final class Limits {
    public static final long MEGABYTE = 1 << 20;
    public static final long TEXT_FILE = 500 * MEGABYTE;
    /** A workbook, an archive or a JSON file, which are read whole. */
    public static final long PACKED_FILE = 32 * MEGABYTE;

    public static final long EXPANDED = 200 * MEGABYTE;
    public static final int CELLS = 2_000_000;
    public static final int ROW_CHARACTERS = 1_000_000;
    public static final long YAML_FILE = MEGABYTE;
    public static final int YAML_DEPTH = 20;
    /** Counted after aliases are expanded. */
    public static final int YAML_NODES = 50_000;

    private Limits() {}

    public static void require(String file, String what, long size, long limit) {
        if (size > limit) {
            throw new InputException(file, what + " is over the limit of " + limit / MEGABYTE + " MB");
        }
    }
}
