package wacc.files;

/**
 * A cell's text, without the space around it.
 *
 * @param typed whether a workbook held it as a number, so that its decimal mark is known to be the point
 */
public record Cell(String text, boolean typed) {
    public static final Cell EMPTY = new Cell("", false);

    public static Cell of(String raw) {
        int from = 0;
        int to = raw.length();
        while (from < to && isPadding(raw.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(raw.charAt(to - 1))) {
            to--;
        }
        String text = raw.substring(from, to).replace('\u00A0', ' ');
        // Spreadsheets protect text as ="..." or behind an apostrophe.
        if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
            text = text.substring(2, text.length() - 1);
        } else if (text.length() > 1 && text.charAt(0) == '\'' && "=+-@0123456789".indexOf(text.charAt(1)) >= 0) {
            text = text.substring(1);
        }
        return text.isEmpty() ? EMPTY : new Cell(text, false);
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }
}
