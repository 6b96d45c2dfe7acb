package wacc.files;

import java.util.List;
import java.util.stream.IntStream;
import wacc.text.Words;

/** A row that is not blank, with its line or row number counted from 1. */
public record Row(int line, List<Cell> cells) {
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public String text(int column) {
        return cell(column).text();
    }

    /** The cells as {@link Words#key} gives them, for finding a heading. */
    public List<String> keys() {
        return cells.stream().map(cell -> Words.key(cell.text())).toList();
    }

    /** Whether {@link #keys} are these. It stops at the first that differs, which in a row of data is the first. */
    boolean hasKeys(List<String> keys) {
        return cells.size() == keys.size()
                && IntStream.range(0, keys.size())
                        .allMatch(column -> Words.key(text(column)).equals(keys.get(column)));
    }

    /** The first column with a heading, or -1. One with no Latin letter has no key, and is compared whole. */
    public int find(String heading) {
        return Words.key(heading).isEmpty()
                ? cells.stream().map(cell -> Words.fold(cell.text())).toList().indexOf(Words.fold(heading))
                : keys().indexOf(Words.key(heading));
    }

    /** The number of columns up to the last that has something in it. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
