package dev.earshot.worker.analysis.training;

import dev.earshot.worker.analysis.names.NameFeatures;
import dev.earshot.worker.analysis.names.NameModel;
import dev.earshot.worker.analysis.names.NameTagger;
import dev.earshot.worker.analysis.text.Sentences;
import dev.earshot.worker.analysis.text.Usage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Makes the model of names: counts English, then fits the tagger as an averaged perceptron in a seeded order. */
final class NameTraining {

    private static final long SEED = 1;
    private static final int EPOCHS = 12;

    /** Each feature is hidden this often, so that no single one, such as the word itself, is relied on. */
    private static final double DROPOUT = 0.25;

    private final float[] weights = new float[NameTagger.WEIGHTS];

    /** Each change times the step that made it, from which the average over all steps follows. */
    private final double[] timedChanges = new double[NameTagger.WEIGHTS];

    private long step = 1;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Lesson(int[][] features, int[] tags) {}

    private NameTraining() {}

    /** The plain texts must not include the tagged ones, or the tagger would never meet an unseen word. */
    static NameModel fit(List<String> plainTexts, List<TaggedText> tagged) {
        var english = new Usage();
        plainTexts.forEach(text -> english.add(Sentences.of(text), 1));
        var features = new NameFeatures(english);
        List<Lesson> lessons = new ArrayList<>();
        for (TaggedText text : tagged) {
            Sentences.of(text.text())
                    .forEach(sentence -> lessons.add(new Lesson(features.of(sentence), text.tagsOf(sentence))));
        }
        return new NameModel(english, new NameTraining().fit(lessons));
    }

    private NameTagger fit(List<Lesson> lessons) {
        var learner = new NameTagger(weights);
        var random = new Random(SEED);
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            Collections.shuffle(lessons, random);
            for (Lesson lesson : lessons) {
                int[][] seen = Arrays.stream(lesson.features())
                        .map(buckets -> Arrays.stream(buckets)
                                .filter(any -> random.nextDouble() >= DROPOUT)
                                .toArray())
                        .toArray(int[][]::new);
                int[] guess = learner.tag(seen);
                if (!Arrays.equals(guess, lesson.tags())) {
                    move(seen, lesson.tags(), 1);
                    move(seen, guess, -1);
                }
                step++;
            }
        }
        float[] averages = new float[weights.length];
        for (int i = 0; i < averages.length; i++) {
            averages[i] = (float) (weights[i] - timedChanges[i] / step);
        }
        return new NameTagger(averages);
    }

    private void move(int[][] features, int[] tags, int change) {
        for (int at = 0; at < tags.length; at++) {
            move(NameTagger.weightOf(NameTagger.after(at == 0 ? 0 : tags[at - 1]), tags[at]), change);
            for (int bucket : features[at]) {
                move(NameTagger.weightOf(bucket, tags[at]), change);
            }
        }
    }

    private void move(int weight, int change) {
        weights[weight] += change;
        timedChanges[weight] += (double) change * step;
    }
}
