package wacc.files.dated;

/** The order of day, month and year in a date written with digits alone. */
public enum DateOrder {
    DMY,
    MDY,
    YMD
}
