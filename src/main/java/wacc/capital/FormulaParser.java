package wacc.capital;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import wacc.text.Phrase;

/** Recursive descent, with a spreadsheet's precedence: a sign binds tighter than {@code ^}, and all else runs left to right. */
final class FormulaParser {
    private static final int LONGEST = 1000;
    private static final int DEEPEST = 30;
    private static final Pattern TOKEN = Pattern.compile(
            "\\s*((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?( *%)?|((?i:peers\\.)?[\\p{L}_][\\p{L}\\d_]*)|[<>=!]=|<>|\\S)");
    private static final List<Map<String, Operation>> LEVELS = List.of(
            Map.of("+", Operation.ADD, "-", Operation.SUBTRACT),
            Map.of("*", Operation.MULTIPLY, "/", Operation.DIVIDE),
            Map.of("^", Operation.POWER));
    private static final Map<String, Operation> COMPARISONS = Map.of(
            "<",
            Operation.LESS,
            "<=",
            Operation.AT_MOST,
            "≤",
            Operation.AT_MOST,
            ">",
            Operation.GREATER,
            ">=",
            Operation.AT_LEAST,
            "≥",
            Operation.AT_LEAST,
            "=",
            Operation.EQUAL,
            "==",
            Operation.EQUAL,
            "<>",
            Operation.UNEQUAL,
            "!=",
            Operation.UNEQUAL);
    private static final List<Operation> FUNCTIONS = List.of(
            Operation.MIN,
            Operation.MAX,
            Operation.MEAN,
            Operation.MEDIAN,
            Operation.ROUND,
            Operation.IF,
            Operation.LN,
            Operation.EXP,
            Operation.NORM_INV,
            Operation.TWO_STAGE);

    private final List<MatchResult> tokens;
    private int next;
    private int depth;

    FormulaParser(String text) {
        if (text.length() > LONGEST) {
            throw new Formula.Fault("formula.too-long", LONGEST);
        }
        // Text that is pasted from a publication has its own signs.
        tokens = TOKEN.matcher(text.strip()
                        .replace('−', '-')
                        .replace('–', '-')
                        .replace('×', '*')
                        .replace('·', '*'))
                .results()
                .toList();
    }

    Formula parse() {
        Formula whole = comparison();
        if (next < tokens.size()) {
            throw expected(peek().equals(",") ? Phrase.of("formula.operator-or-point") : Phrase.of("formula.operator"));
        }
        requireListsInSummaries(whole, false);
        return whole;
    }

    private static void requireListsInSummaries(Formula formula, boolean summarised) {
        if (formula.name().startsWith(Formula.PEERS) && !summarised) {
            throw new Formula.Fault("formula.bare-list", formula.name());
        }
        formula.operands()
                .forEach(operand ->
                        requireListsInSummaries(operand, formula.operation().summarises()));
    }

    private Formula comparison() {
        Formula left = level(0);
        Operation operation = COMPARISONS.get(peek());
        if (operation == null) {
            return left;
        }
        next++;
        Formula whole = Formula.of(operation, List.of(left, level(0)));
        // A spreadsheet would compare the first outcome, a 0 or a 1, with the third number.
        if (COMPARISONS.containsKey(peek())) {
            throw new Formula.Fault("formula.chained");
        }
        return whole;
    }

    private Formula level(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        Formula left = level(level + 1);
        for (Operation operation; (operation = LEVELS.get(level).get(peek())) != null; ) {
            next++;
            left = Formula.of(operation, List.of(left, level(level + 1)));
        }
        return left;
    }

    private Formula signed() {
        boolean negative = false;
        while (peek().equals("-") || peek().equals("+")) {
            negative ^= tokens.get(next++).group(1).equals("-");
        }
        Formula value = value();
        return !negative
                ? value
                : value.operands().isEmpty() && value.name().isEmpty()
                        ? Formula.number(0 - value.number(), value.percent())
                        : Formula.of(Operation.MULTIPLY, List.of(Formula.number(-1, false), value));
    }

    private Formula value() {
        if (peek().equals("(")) {
            return bracketed(false).get(0);
        }
        if (next == tokens.size()
                || (tokens.get(next).group(2) == null && tokens.get(next).group(5) == null)) {
            throw expected(Phrase.of("formula.operand"));
        }
        MatchResult token = tokens.get(next++);
        if (token.group(2) != null) {
            boolean percent = token.group(4) != null;
            double number = new BigDecimal(token.group(2) + Objects.requireNonNullElse(token.group(3), ""))
                    .movePointLeft(percent ? 2 : 0)
                    .doubleValue();
            if (!Double.isFinite(number)) {
                throw new Formula.Fault("formula.infinite-number", token.group(1));
            }
            return Formula.number(number, percent);
        }
        String name = token.group(5).toLowerCase(Locale.ROOT);
        if (!peek().equals("(")) {
            return new Formula(Operation.VALUE, List.of(), name, 0, false);
        }
        Operation function = FUNCTIONS.stream()
                .filter(known -> known.name().equalsIgnoreCase(name.equals("average") ? "mean" : name))
                .findFirst()
                .orElseThrow(() -> new Formula.Fault("formula.no-function", name));
        List<Formula> arguments = bracketed(true);
        if (function == Operation.NORM_INV && arguments.size() == 1) {
            arguments.addAll(List.of(Formula.number(0, false), Formula.number(1, false)));
        }
        int wanted = switch (function) {
            case LN, EXP -> 1;
            case ROUND -> 2;
            case IF, NORM_INV -> 3;
            case TWO_STAGE -> 5;
            default -> arguments.size();
        };
        if (arguments.size() != wanted) {
            throw switch (function) {
                case ROUND -> new Formula.Fault("formula.round");
                case IF -> new Formula.Fault("formula.if");
                case NORM_INV -> new Formula.Fault("formula.norm-inv");
                case TWO_STAGE -> new Formula.Fault("formula.two-stage");
                default -> new Formula.Fault("formula.one-argument", name);
            };
        }
        return Formula.of(function, arguments);
    }

    private List<Formula> bracketed(boolean several) {
        if (++depth > DEEPEST) {
            throw new Formula.Fault("formula.too-deep", DEEPEST);
        }
        List<Formula> inside = new ArrayList<>();
        do {
            // 3,5% among arguments would pass for 3 and 5%.
            if (!inside.isEmpty() && isDecimalComma()) {
                throw new Formula.Fault("formula.decimal-comma");
            }
            next++;
            inside.add(comparison());
        } while (several && peek().equals(","));
        if (!peek().equals(")")) {
            throw expected(Phrase.of("formula.closing"));
        }
        next++;
        depth--;
        return inside;
    }

    private boolean isDecimalComma() {
        return next + 1 < tokens.size()
                && tokens.get(next - 1).group(1).matches("\\d+")
                && tokens.get(next + 1).group().matches("\\d+ *%");
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next).group(1) : "";
    }

    private Formula.Fault expected(Phrase what) {
        return new Formula.Fault(
                "formula.expected",
                what,
                next < tokens.size() ? Phrase.of("formula.before", peek()) : Phrase.of("formula.at-end"));
    }
}
