package wacc.cli.console;

import java.util.stream.Stream;

/** Exits 1 if a jar is older than the sources. The Windows launcher asks this, since a batch file cannot compare times and PowerShell may be blocked. */
public final class Outdated {
    private Outdated() {}

    /** The arguments are the jar, and then the files and folders that it is built from. */
    public static void main(String[] paths) {
        long built = new java.io.File(paths[0]).lastModified();
        System.exit(Stream.of(paths).skip(1).anyMatch(path -> isNewer(new java.io.File(path), built)) ? 1 : 0);
    }

    /** A folder is newer too when a file has been removed from it. */
    private static boolean isNewer(java.io.File file, long built) {
        return file.lastModified() > built
                || Stream.ofNullable(file.listFiles()).flatMap(Stream::of).anyMatch(child -> isNewer(child, built));
    }
}
