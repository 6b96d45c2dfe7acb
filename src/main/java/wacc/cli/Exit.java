package wacc.cli;

/** The exit codes, which are a contract. */
final class Exit {
    static final int OK = 0;
    static final int NO_RESULT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_STRICT = 3;

    private Exit() {}
}
