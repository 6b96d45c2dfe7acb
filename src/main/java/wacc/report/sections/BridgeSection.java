package wacc.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.collect.Lists;
import wacc.compare.Bridge;
import wacc.compare.Side;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.grid.Grid;
import wacc.report.BridgeTables;
import wacc.report.outline.Block;
import wacc.report.outline.Outline;
import wacc.report.outline.Plot;
import wacc.report.outline.Styled;
import wacc.study.Terms;
import wacc.text.Phrase;

/** Why two results differ: the inputs side by side, a waterfall, and the peers that came, went or moved. */
public final class BridgeSection {
    private BridgeSection() {}

    /** The page of {@code wacc compare}. */
    public static Outline page(Bridge bridge, List<Diagnostic> warnings) {
        BridgeTables tables = new BridgeTables(bridge);
        return new Outline(
                Phrase.of("bridge.title", tables.fromName(), tables.toName()),
                Phrase.of("bridge.subtitle"),
                Lists.concat(List.of(Block.notices(Diagnostics.texts(warnings))), of(bridge)));
    }

    static List<Block> of(Bridge bridge) {
        BridgeTables tables = new BridgeTables(bridge);
        List<BridgeTables.Line> lines = tables.waterfall();
        Plot.Axis axis = Plot.Axis.of(
                lines.stream()
                        .mapToDouble(BridgeTables.Line::end)
                        .flatMap(level -> DoubleStream.of(0.95 * level, level)),
                5,
                bridge.start().term().quantity().isPercent());
        Grid table = tables.table(line ->
                        new Styled(line.label(), line.effect().isEmpty() ? Styled.Style.STRONG : Styled.Style.PLAIN))
                .unheaded(line -> line.effect().isEmpty()
                        ? new Plot.Bar(axis, axis.low(), line.end(), Optional.empty(), Plot.GREY)
                        : new Plot.Bar(
                                axis, line.start(), line.end(), Optional.empty(), line.end() > line.start() ? 1 : 0))
                .grid();
        List<Block> blocks = new ArrayList<>(List.of(
                Block.text(Phrase.join(
                        " ",
                        tables.summary(),
                        otherForm(bridge.from(), bridge.start(), tables.fromName()),
                        otherForm(bridge.to(), bridge.end(), tables.toName()),
                        ranges(bridge))),
                Block.table(table).titled(Phrase.of("bridge.title", tables.fromName(), tables.toName())),
                Block.small(Phrase.join(
                        " ",
                        Phrase.of("bridge.method", axis.label().apply(axis.low())),
                        holdsLeveredBeta(bridge) ? Phrase.of("bridge.levered") : Phrase.NONE,
                        tables.unchanged()))));
        if (!bridge.peers().isEmpty()) {
            blocks.add(Block.table(tables.peers()).titled(Phrase.of("bridge.peers")));
        }
        return blocks;
    }

    /** Whether a side relevers its beta, and the bridge cannot. Its effect of gearing then differs from that side's own sensitivity. */
    private static boolean holdsLeveredBeta(Bridge bridge) {
        return bridge.steps().stream().anyMatch(step -> step.term().equals(Terms.LEVERED_BETA))
                && Stream.of(bridge.from(), bridge.to())
                        .anyMatch(side -> side.row().find(Terms.UNLEVERED_BETA).isPresent());
    }

    /** The figure that a side leads with, where the bridge is of another. */
    private static Phrase otherForm(Side side, Figure compared, Phrase name) {
        return side.row()
                .find(side.study().headline())
                .filter(own -> own.value() != compared.value())
                .map(own -> Phrase.of(
                        "bridge.other-form",
                        name,
                        side.row().currency().label(own.term()),
                        own.term().show(own.value())))
                .orElse(Phrase.NONE);
    }

    /** A low or a high input has no effect on the result, so a change in one study's range would not show among the effects. */
    private static Phrase ranges(Bridge bridge) {
        Object[] ends = Stream.of(bridge.from(), bridge.to())
                .filter(side -> side.study().result().equals(bridge.start().term())
                        && side.study().title().equals(bridge.to().study().title()))
                .flatMap(side -> Stream.of(Terms.RANGE_LOW, Terms.RANGE_HIGH)
                        .flatMap(end -> side.row().findBuiltIn(end).stream()))
                .map(end -> bridge.start().term().show(end.value()))
                .toArray();
        return ends.length < 4 || (ends[0].equals(ends[2]) && ends[1].equals(ends[3]))
                ? Phrase.NONE
                : Phrase.of("bridge.ranges", ends[0], ends[1], ends[2], ends[3]);
    }
}
