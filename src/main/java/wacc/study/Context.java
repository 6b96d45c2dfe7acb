package wacc.study;

import java.util.List;
import java.util.Map;
import wacc.capital.Term;
import wacc.series.Series;
import wacc.text.Phrase;

/** Figures that a study sets beside its results without computing them: others' estimates, returns on capital, and its author's notes. */
public record Context(List<Benchmark> benchmarks, Map<Phrase, Series> returnsOnCapital, Map<String, Phrase> notes) {
    /** Notes are Markdown, by a figure's key or by one of these. */
    public static final String DECISION = "decision";

    public static final String BRIDGE = "bridge";
    /** A legal rate or another estimate. An empty sector means all. */
    public record Benchmark(Phrase name, String sector, String year, Term form, double rate) {}
}
