package wacc.study;

import java.util.List;
import java.util.Map;
import wacc.capital.Term;
import wacc.series.Series;
import wacc.text.Phrase;

/** Figures that a study sets beside its results without computing them: others' estimates, and returns on capital. */
public record Context(List<Benchmark> benchmarks, Map<Phrase, Series> returnsOnCapital) {
    /** A legal rate or another estimate. An empty sector means all. */
    public record Benchmark(Phrase name, String sector, String year, Term form, double rate) {}
}
