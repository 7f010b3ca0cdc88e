package dev.earshot.worker.theme;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Clusters by direction. It is seeded, so the same posts give the same themes. */
final class KMeans {

    private static final long SEED = 1;
    private static final int ROUNDS = 15;
    private static final int SEED_CANDIDATES = 12;

    private final float[][] points;
    private final float[][] centres;
    private final int[] nearest;
    private final float[] closeness;

    private KMeans(float[][] points, int count) {
        this.points = points;
        this.centres = new float[count][];
        this.nearest = new int[points.length];
        this.closeness = new float[points.length];
    }

    /**
     * At most this many clusters, and none empty: each the indexes of its points, the nearest to its centre first. A point
     * that is less close than {@code outlying} to every centre is in none.
     */
    static List<List<Integer>> of(float[][] points, int count, double outlying) {
        var means = new KMeans(points, count);
        means.seed();
        for (int round = 0; round < ROUNDS; round++) {
            means.assign();
            means.recentre(round < ROUNDS / 3 ? -1 : outlying);
        }
        means.assign();
        return IntStream.range(0, count)
                .mapToObj(cluster -> means.cluster(cluster, outlying))
                .filter(cluster -> !cluster.isEmpty())
                .toList();
    }

    /** Each centre starts at the one of a few points that brings the others most nearer, as in greedy k-means++. */
    private void seed() {
        var random = new Random(SEED);
        for (int cluster = 0; cluster < centres.length; cluster++) {
            float[] best = random.ints(SEED_CANDIDATES, 0, points.length)
                    .mapToObj(index -> Map.entry(points[index], gainFrom(points[index])))
                    .max(Map.Entry.comparingByValue())
                    .orElseThrow()
                    .getKey();
            centres[cluster] = best.clone();
            for (int i = 0; i < points.length; i++) {
                closeness[i] = Math.max(closeness[i], Vectors.dot(points[i], best));
            }
        }
    }

    private double gainFrom(float[] centre) {
        return IntStream.range(0, points.length)
                .mapToDouble(i -> Math.max(0, Vectors.dot(points[i], centre) - closeness[i]))
                .sum();
    }

    private void assign() {
        Arrays.fill(closeness, Float.NEGATIVE_INFINITY);
        for (int i = 0; i < points.length; i++) {
            for (int cluster = 0; cluster < centres.length; cluster++) {
                float dot = Vectors.dot(points[i], centres[cluster]);
                if (dot > closeness[i]) {
                    closeness[i] = dot;
                    nearest[i] = cluster;
                }
            }
        }
    }

    private void recentre(double outlying) {
        Arrays.stream(centres).forEach(centre -> Arrays.fill(centre, 0));
        IntStream.range(0, points.length)
                .filter(i -> closeness[i] >= outlying)
                .forEach(i -> Vectors.add(centres[nearest[i]], points[i], 1));
        Arrays.stream(centres).forEach(centre -> Vectors.scale(centre, 0, centre.length, 1));
    }

    private List<Integer> cluster(int cluster, double outlying) {
        return IntStream.range(0, points.length)
                .filter(i -> nearest[i] == cluster && closeness[i] >= outlying)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -closeness[i]))
                .toList();
    }
}
