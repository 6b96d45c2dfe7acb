package wacc.cache;

/** The cache cannot be used: it is held by another process, damaged, too new, or on a full disk. */
public final class CacheException extends RuntimeException {
    private static final long serialVersionUID = 1;

    CacheException(String message) {
        super(message);
    }

    CacheException(String message, Throwable cause) {
        super(message, cause);
    }
}
