package wacc.report.sections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.collect.Lists;
import wacc.compare.Bridge;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.report.outline.Block;
import wacc.report.outline.Outline;
import wacc.study.Context;
import wacc.study.Headlines;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Valuation;
import wacc.text.Phrase;

/**
 * A document to file: one decision, with its reasons.
 *
 * @param decided the report on the one case and date that is decided
 * @param scenarios the same sector and date, in every scenario
 * @param dates the study's own, up to that one
 * @param against the way from another party's result to this one
 */
public record Determination(Report decided, Report scenarios, List<LocalDate> dates, Optional<Bridge> against) {
    public Outline outline() {
        Results results = decided.results();
        Study study = results.study();
        Valuation row = results.rows().get(0);
        List<Block> blocks = new ArrayList<>(List.of(
                Block.section(
                        Phrase.of("document.decision"),
                        Lists.concat(
                                FirstScreen.verdict(results),
                                List.of(Block.text(study.description())),
                                note(Context.DECISION),
                                Parameters.table(study, row, scenarios.results().rows(), against))),
                Block.section(Phrase.of("parameters.title"), Parameters.accounts(study, row, dates))));
        PeerSection.of(decided)
                .forEach(section -> blocks.add(ofOneCase(
                        section,
                        PeerSection.together(row)
                                .map(chart -> Block.part(Phrase.of("document.over-time"), List.of(chart)))
                                .stream())));
        ChoiceSection.of(decided).forEach(section -> blocks.add(ofOneCase(section, Stream.empty())));
        against.ifPresent(bridge -> blocks.add(Block.section(
                Phrase.of("document.bridge"), Lists.concat(note(Context.BRIDGE), BridgeSection.of(bridge)))));
        List<Block> checks = SideBySide.blocks(scenarios.results());
        // With no other scenario or cross-check, its one table would only repeat the decision.
        if (scenarios.results().rows().size() > 1
                || checks.stream()
                                .filter(block -> !(block instanceof Block.Paragraph))
                                .count()
                        > 1) {
            blocks.add(Block.section(
                    SideBySide.hasChecks(scenarios.results())
                            ? Phrase.of("document.cross-checks")
                            : Phrase.of("cases.forms"),
                    checks));
        }
        Sensitivity.of(decided).forEach(section -> blocks.add(ofOneCase(section, Stream.empty())));
        // The page folds some of them away. Paper cannot. A column that nothing uses concerns only the author.
        List<Diagnostic> cautions = results.diagnostics().stream()
                .filter(found -> !found.is(Code.UNUSED_COLUMN))
                .toList();
        if (!cautions.isEmpty()) {
            blocks.add(Block.section(
                    Phrase.of("page.cautions"),
                    List.of(new Block.Bullets(Block.Tone.PLAIN, Diagnostics.texts(cautions)))));
        }
        blocks.add(new Block.Group(
                Block.Group.Kind.ANNEX,
                Phrase.of("document.annex"),
                Lists.concat(
                        List.of(BuildUp.table(row, study.result()).titled(Phrase.of("document.build-up"))),
                        decided.sourceBlocks())));
        return new Outline(
                study.title(),
                Phrase.join(
                        " · ",
                        Phrase.of("document.subtitle", row.date()),
                        row.identity().isBase() && study.index().sectors().size() == 1
                                ? Phrase.NONE
                                : Headlines.name(row.identity(), study)),
                blocks);
    }

    private List<Block> note(String topic) {
        return Optional.ofNullable(decided.results().study().context().notes().get(topic))
                .<Block>map(Block.Prose::new)
                .stream()
                .toList();
    }

    /** A section of the page, without the heading that names its one case, and with some more blocks at its end. */
    private static Block ofOneCase(Block block, Stream<Block> more) {
        return block instanceof Block.Group section
                ? Block.section(
                        section.heading(),
                        Stream.concat(
                                        section.blocks().stream()
                                                .flatMap(part -> part instanceof Block.Group group
                                                                && group.kind() == Block.Group.Kind.CASE
                                                        ? group.blocks().stream()
                                                        : Stream.of(part)),
                                        more)
                                .toList())
                : block;
    }
}
