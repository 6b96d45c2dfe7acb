package wacc.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import wacc.fetch.http.FetchException;
import wacc.fetch.tables.Columns;
import wacc.files.InputException;
import wacc.files.Sheet;

/** Looks firms up: by name in Yahoo's search, and by industry in Damodaran's list. Nothing of it is cached. */
public final class Directory {
    /** A listed firm. What its source does not give is empty. {@code listing} is Yahoo's symbol, or Damodaran's exchange and ticker. */
    public record Firm(String name, String listing, String exchange, String industry, String country) {}

    private final Access yahoo;
    private final Damodaran damodaran;

    Directory(Access yahoo, Access damodaran) {
        this.yahoo = yahoo;
        this.damodaran = new Damodaran(damodaran);
    }

    /** The shares that some words find, best first. Funds, options and entries without a symbol are left out. */
    public List<Firm> search(String words) {
        JsonNode reply = yahoo.getOnce(
                        yahoo.endpoint()
                                .url("search")
                                .newBuilder()
                                .addQueryParameter("q", words)
                                .addQueryParameter("quotesCount", "10")
                                .addQueryParameter("newsCount", "0")
                                .build(),
                        Map.of())
                .json();
        if (!reply.path("quotes").isArray()) {
            throw new FetchException("reply.error");
        }
        List<Firm> found = new ArrayList<>();
        for (JsonNode quote : reply.path("quotes")) {
            if (quote.path("quoteType").asText().equals("EQUITY") && quote.hasNonNull("symbol")) {
                found.add(new Firm(
                        quote.path("longname").asText(quote.path("shortname").asText()),
                        quote.path("symbol").asText(),
                        quote.path("exchDisp").asText(quote.path("exchange").asText()),
                        quote.path("industry").asText(),
                        ""));
            }
        }
        return found;
    }

    /** Every firm of Damodaran's list. */
    public List<Firm> firms() {
        return firms(damodaran.firms());
    }

    /** The same from a saved copy. */
    public static List<Firm> firms(List<Sheet> sheets) {
        List<String> headings = List.of("companyname", "exchangeticker", "industrygroup", "country");
        Columns table = Columns.find(sheets, row -> row.keys().containsAll(headings))
                .orElseThrow(() -> new InputException(sheets.get(0).place(), "find.not-the-list"));
        int[] at = headings.stream().mapToInt(table.header().keys()::indexOf).toArray();
        List<Firm> firms = new ArrayList<>();
        table.sheet().rowsAfter(table.header().line(), row -> {
            String listing = row.text(at[1]);
            if (!row.text(at[2]).isEmpty()) {
                firms.add(new Firm(
                        row.text(at[0]).replace("(" + listing + ")", "").strip(),
                        listing,
                        listing.replaceFirst(":.*", ""),
                        row.text(at[2]),
                        row.text(at[3])));
            }
        });
        return firms;
    }
}
