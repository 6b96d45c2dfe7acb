package wacc.fetch;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import wacc.calendar.Frequency;
import wacc.fetch.http.FetchException;
import wacc.fetch.http.Reply;
import wacc.fetch.tables.Columns;
import wacc.fetch.tables.Sdmx;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unit;

/** The ECB's daily curve of euro government bonds: {@code 10y} is the spot rate of AAA states, {@code par-10y} their par yield, and {@code all-10y} of all states. */
record EcbCurve(Access access) implements Source {
    private static final Pattern CODE = Pattern.compile("(all-)?(par-)?(\\d{1,2}[ym])");
    private static final Pattern KEY =
            Pattern.compile("YC\\.B\\.U2\\.EUR\\.4F\\.G_N_([AC])\\.SV_C_YM\\.(SR|PY)_(\\d{1,2}[YM])\\b");

    @Override
    public boolean sendsParts() {
        return true;
    }

    /** A curve that has stopped is then shown as stale, with its last day. */
    @Override
    public int daysToAValue(String code) {
        return 730;
    }

    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        Matcher parts = CODE.matcher(code);
        if (!parts.matches()) {
            throw new FetchException("ecb.curve-code");
        }
        HttpUrl.Builder url = access.address()
                .addPathSegment("B.U2.EUR.4F.G_N_" + (parts.group(1) == null ? "A" : "C") + ".SV_C_YM."
                        + (parts.group(2) == null ? "SR_" : "PY_")
                        + parts.group(3).toUpperCase(Locale.ROOT))
                .addQueryParameter("format", "csvdata")
                .addQueryParameter("detail", "dataonly");
        since.ifPresent(day -> url.addQueryParameter("startPeriod", day.toString()));
        Reply reply = access.get(url.build());
        // A period without data is sent as an empty page.
        if (reply.isBlank()) {
            throw FetchException.noValues();
        }
        return Columns.pick(recognise(Sheets.open(reply.content())), code);
    }

    /** The service's reply, or the file of its download page, which has the key in a heading. */
    @Override
    public List<History> recognise(List<Sheet> sheets) {
        Map<String, Series.Builder> curves = new TreeMap<>();
        Sdmx.in(sheets, "KEY").ifPresent(table -> {
            Function<Row, String> key = table.column("KEY");
            table.each(found -> name(key.apply(found.row()))
                    .ifPresent(name -> curves.computeIfAbsent(name, any -> new Series.Builder())
                            .put(found.date(), found.value())));
        });
        return curves.isEmpty()
                ? Columns.dated(sheets, heading -> name(heading).isPresent())
                        .map(table -> table.read(Unit.PERCENT, EcbCurve::name))
                        .orElse(List.of())
                : Columns.rates("", Frequency.DAILY, curves);
    }

    private static Optional<String> name(String text) {
        return KEY.matcher(text)
                .results()
                .findFirst()
                .map(key -> "ecb-curve:" + (key.group(1).equals("A") ? "" : "all-")
                        + (key.group(2).equals("SR") ? "" : "par-")
                        + key.group(3).toLowerCase(Locale.ROOT));
    }
}
