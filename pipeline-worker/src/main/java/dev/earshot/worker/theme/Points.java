package dev.earshot.worker.theme;

import dev.earshot.embedding.Embedder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Places posts for clustering, each as a vector of length 1: partly its meaning, and partly the words of its phrases.
 * What all posts share is taken out, and so is what those on one brand share, or the themes would be the brands.
 */
final class Points {

    private static final int MAX_WORDS = 600;
    private static final double COMMONEST = 0.3;
    private static final int FEWEST_OF_A_BRAND = 15;
    private static final double OUTSIDE_A_PHRASE = 0.6;
    private static final float MEANING = 0.62f;
    private static final float WORDS = 0.78f;

    private Points() {}

    static float[][] of(List<Sampled> posts) {
        List<Map<String, Double>> weights =
                posts.stream().map(Points::wordWeights).toList();
        Map<String, Long> holders = weights.stream()
                .flatMap(words -> words.keySet().stream())
                .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
        List<Map.Entry<String, Long>> vocabulary = holders.entrySet().stream()
                .filter(word -> word.getValue() >= 2
                        && word.getValue() <= Math.max(COMMONEST * posts.size(), Math.min(10, posts.size() - 2)))
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MAX_WORDS)
                .toList();
        Map<String, float[]> centres = centres(posts);
        float[][] points = new float[posts.size()][Embedder.DIMENSIONS + vocabulary.size()];
        for (int i = 0; i < points.length; i++) {
            float[] centre = centres.getOrDefault(posts.get(i).brand(), Objects.requireNonNull(centres.get("*")));
            float[] direction = directionOf(posts.get(i));
            for (int d = 0; d < centre.length; d++) {
                points[i][d] = direction[d] - centre[d];
            }
            for (int w = 0; w < vocabulary.size(); w++) {
                Map.Entry<String, Long> word = vocabulary.get(w);
                double elsewhere = posts.get(i).words().contains(word.getKey()) ? OUTSIDE_A_PHRASE : 0;
                points[i][centre.length + w] = (float) (weights.get(i).getOrDefault(word.getKey(), elsewhere)
                        * Math.log((double) posts.size() / word.getValue()));
            }
            Vectors.scale(
                    points[i],
                    0,
                    centre.length,
                    MEANING * (float) posts.get(i).meaning().weight());
            Vectors.scale(points[i], centre.length, points[i].length, WORDS);
        }
        return points;
    }

    private static Map<String, Double> wordWeights(Sampled post) {
        Map<String, Double> weights = new HashMap<>();
        post.phrases()
                .forEach((root, use) ->
                        Stream.of(root.split(" ")).forEach(word -> weights.merge(word, use.weight(), Math::max)));
        return weights;
    }

    /** For each brand with enough posts, and under {@code *} for all. */
    private static Map<String, float[]> centres(List<Sampled> posts) {
        Map<String, float[]> centres = new HashMap<>(Map.of("*", meanOf(posts)));
        posts.stream().collect(Collectors.groupingBy(Sampled::brand)).forEach((brand, own) -> {
            if (own.size() >= FEWEST_OF_A_BRAND) {
                centres.put(brand, meanOf(own));
            }
        });
        return centres;
    }

    private static float[] meanOf(List<Sampled> posts) {
        float[] mean = new float[Embedder.DIMENSIONS];
        posts.forEach(post -> Vectors.add(mean, directionOf(post), 1f / posts.size()));
        return mean;
    }

    private static float[] directionOf(Sampled post) {
        float[] direction = new float[Embedder.DIMENSIONS];
        for (int d = 0; d < direction.length; d++) {
            direction[d] = post.meaning().component(d);
        }
        Vectors.scale(direction, 0, direction.length, 1);
        return direction;
    }
}
