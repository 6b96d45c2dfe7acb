package wacc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.EstimateWacc;
import wacc.app.Estimation;
import wacc.app.IndexName;
import wacc.cli.flags.DateOptions;
import wacc.cli.flags.WhatIfOptions;
import wacc.diagnostic.Code;
import wacc.grid.Format;
import wacc.market.MarketProxy;
import wacc.options.BetaOptions;
import wacc.options.Choice;
import wacc.study.write.Question;
import wacc.text.Phrase;
import wacc.text.Printed;

@Command(
        name = "estimate",
        description = "A sourced WACC for some listed firms or an industry, in any country.",
        footer = {
            "  wacc estimate SO XEL NEE WEC --country Peru",
            "  wacc estimate --industry Power --country Honduras --in local --end 2025-12-31",
            "  wacc estimate --industry \"Green & Renewable Energy\" --country all --format csv"
        })
final class EstimateCommand extends Action {
    /** Where country risk comes from. */
    enum CountryRisk {
        DAMODARAN,
        EMBI
    }

    @Parameters(paramLabel = "SYMBOL", description = "The peers, as Yahoo Finance names them: SO, or AAL.L for London.")
    private List<String> symbols = new ArrayList<>();

    @Option(
            names = "--industry",
            order = 1,
            paramLabel = "NAME",
            description = "In place of peers: one of `wacc industries`, several, or all.")
    private List<String> industries = new ArrayList<>();

    @Option(
            names = "--region",
            order = 2,
            paramLabel = "us|global|emerging|europe|rest",
            description = "Whose firms make up the industry (default: global).")
    private Question.Region region = Question.Region.GLOBAL;

    @Option(
            names = "--country",
            order = 3,
            paramLabel = "NAME",
            description = "A name in English or Spanish, an ISO code, several, or all (default: United States).")
    private List<String> countries = new ArrayList<>();

    @Option(names = "--country-risk", order = 4, paramLabel = "damodaran|embi", description = "Default: damodaran.")
    private CountryRisk risk = CountryRisk.DAMODARAN;

    @Option(
            names = "--tax",
            order = 5,
            paramLabel = "RATE",
            description = "The firm's tax rate (default: the country's).")
    private @Nullable Printed tax;

    @Option(
            names = "--debt-share",
            order = 5,
            paramLabel = "SHARE",
            description = "D / (D + E) (default: the peers' or the industry's).")
    private @Nullable Printed debtShare;

    @Option(
            names = "--rating",
            order = 6,
            paramLabel = "RATING",
            description = "The firm's, for its cost of debt (default: BBB).")
    private @Nullable String rating;

    @Option(
            names = "--coverage",
            order = 6,
            paramLabel = "TIMES",
            description = "Its operating profit over its interest, for a synthetic rating.")
    private @Nullable Printed coverage;

    @Option(
            names = "--firm",
            order = 6,
            paramLabel = "large|small|financial",
            description = "Whose scale --coverage is read on. Small is under $5 billion (default: large).")
    private Question.Firm firm = Question.Firm.LARGE;

    @Option(
            names = "--local-inflation",
            order = 7,
            paramLabel = "RATE",
            description = "Also give the WACC in the currency with this expected inflation.")
    private @Nullable Printed localInflation;

    @Option(
            names = "--in",
            order = 7,
            paramLabel = "local|CODE",
            description =
                    "Also give the WACC in each country's currency, or in one such as EUR, by the IMF's expected inflation.")
    private @Nullable String currency;

    @Option(
            names = "--save",
            order = 8,
            paramLabel = "DIR",
            description =
                    "Keep the study, for `wacc run DIR`. With --out, the report and the workbook are written too.")
    private @Nullable Path save;

    @Option(
            names = "--market",
            order = 9,
            paramLabel = "SYMBOL",
            description = "The index of all peers (default: that of each one's exchange).")
    private @Nullable String market;

    @Mixin
    private final WhatIfOptions whatIf = new WhatIfOptions();

    @Mixin
    private final DateOptions dates = new DateOptions();

    @Override
    List<Choice<?>> options() {
        return BetaOptions.METHOD;
    }

    @Override
    void run(Terminal terminal) {
        refuse(
                industries.isEmpty()
                        ? Stream.of("--region")
                        : Stream.concat(
                                Stream.of("--market"), options().stream().map(Choice::flag)),
                industries.isEmpty() ? Phrase.of("flag.needs-industry") : Phrase.of("flag.needs-peers"));
        refuse(Stream.of("--firm").filter(any -> coverage == null), Phrase.of("flag.needs-coverage"));
        Optional<Question.Peers> peers = Optional.of(symbols)
                .filter(all -> !all.isEmpty())
                .map(all -> new Estimation(all, choices(), dates.dates())
                        .asPeers(Optional.ofNullable(market).map(name -> terminal.perform(new IndexName(name)))));
        terminal.logNoFetches();
        EstimateWacc.Estimated estimated = terminal.perform(new EstimateWacc(
                new Question(
                        countries,
                        peers,
                        industries,
                        region,
                        dates.dates(),
                        risk == CountryRisk.EMBI,
                        Optional.ofNullable(tax),
                        Optional.ofNullable(debtShare),
                        new Question.Credit(Optional.ofNullable(rating), Optional.ofNullable(coverage), firm),
                        Optional.ofNullable(localInflation),
                        Optional.ofNullable(currency)
                                .map(code -> code.equalsIgnoreCase(MarketProxy.LOCAL)
                                        ? MarketProxy.LOCAL
                                        : code.toUpperCase(Locale.ROOT)),
                        whatIf.whatIf()),
                Optional.ofNullable(save),
                common.out != null));
        if (common.format() == Format.TABLE) {
            terminal.print(estimated.answer().text(common.language));
        } else {
            terminal.print(estimated.answer().table());
        }
        terminal.flush();
        estimated
                .folder()
                .ifPresent(folder -> terminal.report(Code.NOTE.of("estimate.report", folder.resolve("report.html"))));
        Optional.ofNullable(save).ifPresent(folder -> terminal.report(Code.NOTE.of("estimate.saved", folder)));
    }
}
