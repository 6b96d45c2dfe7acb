package wacc.files.dated;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.collect.Lists;

/** What a column's headings say: what it holds, and of which symbol. The symbol is empty where they do not say. */
record Title(int column, Headings.Role role, String symbol) {
    private static final Pattern JOINT = Pattern.compile("[\\s._:,|/()'-]+");
    private static final Pattern EDGES = Pattern.compile("^[\\s(']+|[\\s)']+$");

    /** The titles of all the columns but the dates. */
    static List<Title> of(Header header) {
        List<Title> titles = new ArrayList<>();
        List<Title> split = new ArrayList<>();
        List<Integer> dates = header.dateColumns();
        String symbol = "";
        for (int column = 0; column < header.names().width(); column++) {
            String written =
                    header.symbols().isPresent() ? header.symbols().get().text(column) : "";
            // Bloomberg names a security once, over the first of its columns.
            symbol = written.isEmpty() ? symbol : written;
            if (!dates.contains(column)) {
                Title title = whole(column, header.names().text(column), symbol);
                titles.add(title);
                split.add(
                        title.role == Headings.Role.UNKNOWN
                                ? affixed(column, header.names().text(column)).orElse(title)
                                : title);
            }
        }
        // "Close Brothers" is a firm. A word is a role only where its symbol comes with another role too.
        boolean affixed = titles.stream().noneMatch(title -> title.role.isPrice())
                && split.stream()
                        .filter(title -> !title.symbol.isEmpty() && title.role != Headings.Role.UNKNOWN)
                        .collect(Collectors.groupingBy(
                                Title::symbol, Collectors.mapping(Title::role, Collectors.toSet())))
                        .values()
                        .stream()
                        .anyMatch(roles -> roles.size() > 1);
        return affixed ? split : titles;
    }

    /** Economatica stacks the item, its adjustment, its currency and the symbol in one cell. */
    private static Title whole(int column, String heading, String symbol) {
        Headings.Role role = Headings.role(heading);
        List<String> lines = heading.lines().map(String::strip).toList();
        if (role != Headings.Role.UNKNOWN || lines.size() < 3) {
            return new Title(column, role, symbol);
        }
        Headings.Role both = Headings.role(lines.get(0) + lines.get(1));
        return new Title(column, both == Headings.Role.UNKNOWN ? Headings.role(lines.get(0)) : both, Lists.last(lines));
    }

    /** A heading such as {@code FCX.Adjusted} or {@code Adj Close_FCX}, split so that the role has the most words. */
    static Optional<Title> affixed(int column, String heading) {
        String text = EDGES.matcher(heading).replaceAll("");
        return JOINT.matcher(text)
                .results()
                .limit(20)
                .flatMap(joint -> {
                    String before = text.substring(0, joint.start());
                    String after = text.substring(joint.end());
                    return Stream.of(
                            new Title(column, Headings.role(after), before),
                            new Title(column, Headings.role(before), after));
                })
                .filter(title -> title.role.compareTo(Headings.Role.SYMBOL) > 0
                        && title.role != Headings.Role.UNKNOWN
                        && !title.symbol.isEmpty())
                .min(Comparator.comparingInt(title -> title.symbol.length()));
    }

    /** Whether a heading says that its prices allow for dividends and splits. */
    static boolean isAdjusted(String heading) {
        return heading.equals("Adj Close")
                || whole(0, heading, "").role == Headings.Role.ADJUSTED
                || affixed(0, heading)
                        .filter(title -> title.role == Headings.Role.ADJUSTED)
                        .isPresent();
    }
}
