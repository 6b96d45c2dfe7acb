package wacc.firms;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.ml.clustering.Cluster;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.clustering.MultiKMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.clustering.evaluation.ClusterEvaluator;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.util.MathArrays;
import wacc.files.InputException;
import wacc.text.Phrase;

/**
 * Firms in groups, by k-means on their standard scores.
 *
 * @param silhouette how well the groups separate, from -1 to 1
 */
public record Clustering(List<List<Candidates.Firm>> groups, double silhouette) {
    private static final long SEED = 104;
    private static final int STARTS = 30;
    private static final int MOST_GROUPS = 10;

    private static final class Point implements Clusterable {
        final Candidates.Firm firm;
        private final double[] scores;

        Point(Candidates.Firm firm) {
            this.firm = firm;
            scores = firm.scores().stream().mapToDouble(score -> score).toArray();
        }

        @Override
        public double[] getPoint() {
            return scores;
        }
    }

    /** With no number of groups given, the number that separates best. */
    public static Clustering of(List<Candidates.Firm> firms, Optional<Integer> groups) {
        // In order of name, so that the order of the rows changes nothing.
        List<Point> points = firms.stream()
                .sorted(Comparator.comparing(Candidates.Firm::name))
                .map(Point::new)
                .toList();
        int most = (int)
                Math.min(firms.stream().map(Candidates.Firm::scores).distinct().count(), firms.size() - 1);
        if (groups.filter(count -> count < 2 || count > most).isPresent()) {
            throw new InputException("cluster.count", most);
        }
        return groups.map(Stream::of)
                .orElseGet(() ->
                        IntStream.rangeClosed(2, Math.min(most, MOST_GROUPS)).boxed())
                .map(count -> cluster(points, count))
                .max(Comparator.comparingDouble(Clustering::silhouette))
                .orElseThrow();
    }

    private static Clustering cluster(List<Point> points, int count) {
        List<List<Point>> groups = new MultiKMeansPlusPlusClusterer<>(
                        new KMeansPlusPlusClusterer<Point>(
                                count, 300, new EuclideanDistance(), new MersenneTwister(SEED)),
                        STARTS,
                        new SquaredError())
                .cluster(points).stream()
                        .map(Cluster::getPoints)
                        .filter(group -> !group.isEmpty())
                        .toList();
        return new Clustering(
                groups.stream()
                        .map(group -> group.stream().map(point -> point.firm).toList())
                        .toList(),
                groups.stream()
                        .flatMapToDouble(group -> group.stream().mapToDouble(point -> silhouette(point, group, groups)))
                        .average()
                        .orElseThrow());
    }

    /** What k-means minimises. The library's default ranks the starts by another measure. */
    private static final class SquaredError extends ClusterEvaluator<Point> {
        @Override
        public double score(List<? extends Cluster<Point>> clusters) {
            return clusters.stream()
                    .mapToDouble(cluster -> cluster.getPoints().stream()
                            .mapToDouble(point -> Math.pow(distance(point, centroidOf(cluster)), 2))
                            .sum())
                    .sum();
        }
    }

    private static double silhouette(Point point, List<Point> own, List<List<Point>> groups) {
        if (own.size() == 1 || groups.size() == 1) {
            return 0;
        }
        double inside = total(point, own) / (own.size() - 1);
        double nearest = groups.stream()
                .filter(group -> !group.equals(own))
                .mapToDouble(group -> total(point, group) / group.size())
                .min()
                .orElseThrow();
        return (nearest - inside) / Math.max(Double.MIN_NORMAL, Math.max(inside, nearest));
    }

    private static double total(Point point, List<Point> group) {
        return group.stream()
                .mapToDouble(other -> MathArrays.distance(point.scores, other.scores))
                .sum();
    }

    public static double distance(Candidates.Firm one, Candidates.Firm other) {
        return MathArrays.distance(new Point(one).scores, new Point(other).scores);
    }

    /** A firm's group, itself first and then by distance from it. */
    public List<Candidates.Firm> around(Candidates.Firm firm) {
        return groups.stream()
                .filter(group -> group.contains(firm))
                .flatMap(List::stream)
                .sorted(Comparator.comparing((Candidates.Firm other) -> !other.equals(firm))
                        .thenComparingDouble(other -> distance(firm, other)))
                .toList();
    }

    /** Kaufman and Rousseeuw's reading of the silhouette. */
    public Phrase separation() {
        return Phrase.of(
                silhouette > 0.7
                        ? "cluster.strong"
                        : silhouette > 0.5
                                ? "cluster.reasonable"
                                : silhouette > 0.25 ? "cluster.weak" : "cluster.unseparated");
    }
}
