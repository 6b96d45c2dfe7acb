package wacc.study;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import wacc.capital.Figure;
import wacc.capital.Term;

/** Tells which peer or firm a figure belongs to, whatever year it was taken from. */
public record FigureOwners(Set<String> peers) {
    /** After a subject: the year that a figure was taken from, or the mark of a name's second use. */
    private static final Pattern SUFFIX = Pattern.compile("(^| )\\d{4}$|'$");

    public static FigureOwners in(Valuation row) {
        return new FigureOwners(row.parts().stream()
                .flatMap(part -> part.peers().stream())
                .map(peer -> peer.symbol())
                .collect(Collectors.toSet()));
    }

    /** A peer's symbol, or the empty text for a figure of the sector's own. A firm's or a factor's has none. */
    public Optional<String> of(Figure figure) {
        String subject = figure.subject();
        while (!subject.isEmpty() && !(peers.contains(subject) && figure.term().is(Term.Role.OF_PEER))) {
            String shorter = SUFFIX.matcher(subject).replaceFirst("");
            if (shorter.equals(subject)) {
                return Optional.empty();
            }
            subject = shorter;
        }
        return Optional.of(subject);
    }

    public boolean isOfAPeer(Figure figure) {
        return !of(figure).orElse("").isEmpty();
    }
}
