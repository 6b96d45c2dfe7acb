package wacc.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.app.workspace.Assets;
import wacc.app.workspace.Workspace;
import wacc.capital.Figure;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.files.InputException;
import wacc.market.Feed;
import wacc.market.MarketProxy;
import wacc.market.UserFiles;
import wacc.options.BetaOptions;
import wacc.series.Unavailable;
import wacc.study.Peer;
import wacc.study.method.PeerTable;
import wacc.text.Phrase;

/**
 * The assets of {@code wacc beta}, with each folder replaced by its files and each table of peers by its rows.
 *
 * @param rows by asset, its row in a table of peers
 * @param markets by asset, the index that its row names
 */
record AssetList(
        List<String> assets, Map<String, Peer> rows, Map<String, String> markets, Optional<String> usualMarket) {
    static AssetList of(Workspace workspace, Estimation estimation, Optional<String> market) {
        List<String> assets = new ArrayList<>();
        Map<String, Peer> rows = new HashMap<>();
        Map<String, String> markets = new HashMap<>();
        LocalDate last = estimation.dates().horizon(workspace.today());
        for (String argument : estimation.assets()) {
            Optional<Path> file = UserFiles.file(argument).filter(Files::isRegularFile);
            Optional<List<Peer>> peers = file.flatMap(path -> PeerTable.recognise(path, market));
            if (peers.isEmpty()) {
                if (market.isEmpty()) {
                    throw new InputException("flag.needs-market-or-factors");
                }
                assets.addAll(UserFiles.expand(List.of(argument)));
                continue;
            }
            for (Peer peer : peers.get()) {
                if (peer.delisted()
                        || (peer.isGoneBy(last) && estimation.dates().every().isEmpty())) {
                    workspace.note("text.labelled", peer.symbol(), Phrase.of("peers.delisted"));
                    continue;
                }
                String asset = beside(file.orElseThrow(), peer.symbol());
                if (rows.putIfAbsent(asset, peer) == null) {
                    assets.add(asset);
                    markets.put(
                            asset,
                            market.filter(peer.market()::equals)
                                    .orElseGet(() -> beside(file.orElseThrow(), peer.market())));
                }
            }
        }
        if (assets.isEmpty()) {
            throw new Unavailable("beta.no-assets");
        }
        // A peer that is named beside its table would count twice in the mean.
        Set<String> seen = new HashSet<>();
        assets.removeIf(asset -> rows.containsKey(asset) && !seen.add(asset));
        return new AssetList(assets, rows, markets, market);
    }

    /** A table may name files in its own folder. */
    private static String beside(Path table, String name) {
        return PeerTable.isFileName(name)
                ? table.resolveSibling(name.replace('\\', '/')).toString()
                : name;
    }

    String market(String asset) {
        return Objects.requireNonNullElseGet(markets.get(asset), usualMarket::orElseThrow);
    }

    /** What an asset's row gives for a term. */
    Optional<Figure> given(String asset, Term term) {
        return Optional.ofNullable(rows.get(asset)).flatMap(peer -> peer.given(term));
    }

    /** The assets and their indices. */
    Stream<String> priced() {
        return Stream.concat(assets.stream(), assets.stream().map(this::market).distinct());
    }

    /** The series, fetched and ready to be paired: by each asset's argument, what it is set against. */
    record Opened(Assets inputs, Optional<Feed> yields, Function<String, MarketProxy> against) {}

    Opened open(Workspace workspace, Estimation estimation) {
        Map<String, List<String>> byMarket = assets.stream().collect(Lists.groupedBy(this::market));
        Assets inputs = estimation.open(workspace, byMarket);
        Optional<Feed> yields = estimation.yields(inputs);
        Map<String, MarketProxy> proxies = new HashMap<>();
        Map<String, Unavailable> missing = new LinkedHashMap<>();
        for (String market : byMarket.keySet()) {
            try {
                proxies.put(
                        market,
                        new MarketProxy(
                                inputs.market(),
                                estimation.index(inputs, market),
                                yields,
                                estimation.choices().given(BetaOptions.CURRENCY)));
            } catch (Unavailable e) {
                missing.put(market, e);
            }
        }
        if (proxies.isEmpty()) {
            throw missing.values().iterator().next();
        }
        return new Opened(
                inputs,
                yields,
                asset -> Optional.ofNullable(proxies.get(market(asset)))
                        .orElseThrow(() -> Objects.requireNonNull(missing.get(market(asset)))));
    }
}
