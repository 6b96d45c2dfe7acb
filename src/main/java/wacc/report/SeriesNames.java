package wacc.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import wacc.capital.Term;
import wacc.fetch.Descriptor;
import wacc.series.Filed;
import wacc.series.SeriesId;
import wacc.study.Origins;
import wacc.study.Peer;
import wacc.study.PeerRow;
import wacc.study.Results;
import wacc.text.Phrase;

/**
 * Says what each of a study's series is, for a reader who does not know its symbol.
 *
 * @param peers each peer's name, by its symbol
 * @param uses the figure for which a series is read
 */
record SeriesNames(Map<String, String> peers, Set<String> indices, Map<String, Term> uses) {

    static SeriesNames in(Results results) {
        List<Peer> peers = results.latest().stream()
                .flatMap(row -> row.peers().stream())
                .map(PeerRow::peer)
                .toList();
        return new SeriesNames(
                peers.stream().collect(Collectors.toMap(Peer::symbol, Peer::name, (first, other) -> first)),
                peers.stream().map(Peer::market).collect(Collectors.toSet()),
                results.study().needs().uses());
    }

    Phrase of(String name) {
        SeriesId series = SeriesId.of(name);
        SeriesId.Kind kind = Descriptor.kindOf(name);
        Optional<Phrase> title = Descriptor.titleOf(name);
        if (title.isPresent()) {
            return title.get();
        }
        if (kind == SeriesId.Kind.INDEX || indices.contains(name)) {
            return Phrase.of("series.index");
        }
        if (kind == SeriesId.Kind.EXCHANGE_RATE) {
            return Phrase.of("series.exchange-rate");
        }
        String firm = peers.getOrDefault(name, peers.get(series.code()));
        if (firm != null) {
            return Phrase.of(
                    "text.labelled",
                    firm,
                    Filed.in(series)
                            .map(amount -> Phrase.naming("filed", amount))
                            .orElse(Phrase.of("series.prices")));
        }
        return Optional.ofNullable(uses.get(name))
                .map(term -> Phrase.of("series.used-for", Origins.inSentence(term)))
                .orElse(Phrase.NONE);
    }
}
