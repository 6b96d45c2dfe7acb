package wacc.report.sections;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.audit.Audit;
import wacc.diagnostic.Diagnostic;
import wacc.report.ResultTables;
import wacc.report.outline.Block;
import wacc.report.outline.Outline;
import wacc.study.Headlines;
import wacc.study.Results;
import wacc.study.Valuation;
import wacc.text.Phrase;

/**
 * A study's report. A section is a class that makes blocks of this, and its place in {@link #SECTIONS}.
 * @param reference what a command calls the study
 */
public record Report(Results results, Optional<Audit> audit, String reference, Home home, String version) {

    /** Where a report stands, which decides what it can lead to. */
    public enum Home {
        /** In a folder of results, with the index above it. */
        LISTED,
        /** The same, for an estimate, whose study is saved beside it. */
        ESTIMATE,
        /** Without an index, as in a pack. */
        ALONE
    }

    private static final List<Function<Report, List<Block>>> SECTIONS = List.of(
            FirstScreen::of,
            Report::whatIf,
            Parameters::of,
            SideBySide::of,
            BuildUp::of,
            PeerSection::of,
            ChoiceSection::of,
            Sensitivity::of,
            AuditSection::of,
            ReturnsChart::of,
            Report::cautions,
            Report::sources);

    public Outline outline() {
        return new Outline(
                results.study().title(),
                Phrase.of("page.subtitle", results.study().name()),
                links(),
                SECTIONS.stream()
                        .flatMap(section -> section.apply(this).stream())
                        .toList());
    }

    private List<Outline.Link> links() {
        return Stream.concat(
                        Stream.of(new Outline.Link(Phrase.of("page.all-studies"), "../index.html"))
                                .filter(any -> home != Home.ALONE),
                        Stream.concat(
                                        Stream.of(
                                                ResultTables.WORKBOOK_FILE,
                                                ResultTables.WACC_FILE,
                                                ResultTables.BETAS_FILE),
                                        audit.map(any -> ResultTables.AUDIT_FILE).stream())
                                .map(Outline.Link::toFile))
                .toList();
    }

    /** The latest valuations of the first scenario, those that lead the report first. The what-if has the other scenarios'. */
    List<Valuation> firstScenario() {
        List<Valuation> lead = Headlines.of(results);
        return Stream.concat(
                        lead.stream(),
                        results.latest().stream()
                                .filter(row -> row.identity()
                                        .scenario()
                                        .equals(lead.get(0).identity().scenario())))
                .distinct()
                .toList();
    }

    /** The latest valuation of each sector in each scenario, without the roll-ups. */
    List<Valuation> sectors() {
        return results.latest().stream().filter(row -> !row.isRollUp()).toList();
    }

    /** A section with a part for each of some valuations, all but the first folded. There is none without any. */
    List<Block> byCase(
            Phrase heading, Phrase opening, List<Valuation> cases, Function<Valuation, List<Block>> content) {
        Stream<Block> parts = cases.stream()
                .map(row -> new Block.Group(
                        cases.size() == 1
                                ? Block.Group.Kind.CASE
                                : row.equals(cases.get(0)) ? Block.Group.Kind.OPEN : Block.Group.Kind.FOLDED,
                        Phrase.join(
                                " · ",
                                Headlines.name(row.identity(), results.study()),
                                Phrase.same(row.date().toString())),
                        content.apply(row)));
        return cases.isEmpty()
                ? List.of()
                : List.of(Block.section(
                        heading,
                        Stream.concat(Stream.of(Block.text(opening)), parts).toList()));
    }

    private List<Block> whatIf() {
        return results.rows().isEmpty()
                ? List.of()
                : List.of(new Block.WhatIfForm(results, reference, home == Home.ESTIMATE));
    }

    private List<Block> cautions() {
        List<Phrase> cautions = results.diagnostics().stream()
                .filter(found -> !FirstScreen.isProminent(found))
                .map(Diagnostic::text)
                .toList();
        return cautions.isEmpty()
                ? List.of()
                : List.of(Block.section(
                        Phrase.of("page.cautions"), List.of(new Block.Bullets(Block.Tone.PLAIN, cautions))));
    }

    private List<Block> sources() {
        return List.of(Block.section(Phrase.of("page.sources"), sourceBlocks()));
    }

    List<Block> sourceBlocks() {
        Block series = results.used().isEmpty()
                ? Block.text(Phrase.of("page.no-sources"))
                : Block.table(ResultTables.series(results)).titled(Phrase.of("page.sources"));
        Block maker = Block.small(
                Phrase.of("page.made-by", version, results.study().hash().substring(0, 12)));
        return List.of(Block.text(results.study().citation()), series, maker);
    }
}
