package wacc.cache;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.h2.jdbc.JdbcConnection;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * H2's files, by way of a scheme that sees each one opened. When H2 gives up on a damaged file it may leave it open and
 * locked, and this JVM could then never open the folder again. Public only because H2 makes instances by reflection.
 */
public final class WatchedFiles extends FilePathWrapper {
    static final String SCHEME = "watched";
    private static final ThreadLocal<List<FileChannel>> OPENED = new ThreadLocal<>();

    static {
        FilePath.register(new WatchedFiles());
    }

    /** Connects, and closes whatever H2 opened if that fails. */
    static Connection connect(String url) throws SQLException {
        List<FileChannel> opened = new ArrayList<>();
        OPENED.set(opened);
        try {
            return new JdbcConnection(url, new Properties(), "", "", false);
        } catch (SQLException | RuntimeException | Error e) {
            for (FileChannel channel : opened) {
                try {
                    channel.close();
                } catch (IOException again) {
                    e.addSuppressed(again);
                }
            }
            throw e;
        } finally {
            OPENED.remove();
        }
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        FileChannel channel = super.open(mode);
        Optional.ofNullable(OPENED.get()).ifPresent(opened -> opened.add(channel));
        return channel;
    }
}
