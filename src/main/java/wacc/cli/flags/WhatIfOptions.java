package wacc.cli.flags;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import wacc.study.WhatIf;

/** The flags that change a study for one command. */
public final class WhatIfOptions {
    @Option(
            names = "--set",
            order = 40,
            paramLabel = "KEY=VALUE",
            description = "Change a key for this command alone, as in beta.adjustment=none or market_premium=6%%.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--without", order = 41, paramLabel = "SYMBOL", description = "Leave a peer out.")
    private List<String> without = new ArrayList<>();

    public WhatIf whatIf() {
        return new WhatIf(List.copyOf(settings), List.copyOf(without));
    }
}
