package wacc.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Map;

/** Writes to a console in its code page. A sign that the page lacks becomes the nearest that it has, and not a question mark. */
public final class ConsoleWriter extends Writer {
    private static final Map<Character, String> SIGNS = Map.ofEntries(
            Map.entry('–', "-"),
            Map.entry('—', "-"),
            Map.entry('−', "-"),
            Map.entry('→', "->"),
            Map.entry('×', "x"),
            Map.entry('…', "..."),
            Map.entry('≤', "<="),
            Map.entry('≥', ">="),
            Map.entry('“', "\""),
            Map.entry('”', "\""),
            Map.entry('’', "'"),
            Map.entry('λ', "lambda"),
            Map.entry('β', "beta"));

    private final Writer out;
    private final CharsetEncoder page;

    public ConsoleWriter(OutputStream out, Charset page) {
        this.out = new OutputStreamWriter(out, page);
        this.page = page.newEncoder();
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        for (int at = from; at < from + length; at++) {
            char sign = text[at];
            if (Character.isSurrogate(sign) || page.canEncode(sign)) {
                out.write(sign);
            } else {
                out.write(SIGNS.getOrDefault(
                        sign,
                        Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKD)
                                .substring(0, 1)));
            }
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
