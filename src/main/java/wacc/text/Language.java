package wacc.text;

/** A language of the reports. */
public enum Language {
    EN,
    ES
}
