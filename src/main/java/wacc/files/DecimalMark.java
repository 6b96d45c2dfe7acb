package wacc.files;

/** The character before a number's decimals. The other of the two may group its thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
