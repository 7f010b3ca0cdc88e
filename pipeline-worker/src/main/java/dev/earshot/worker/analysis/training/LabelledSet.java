package dev.earshot.worker.analysis.training;

import java.util.List;
import java.util.stream.IntStream;

/** The examples of one public data set: those to learn from, and those to be scored on. */
record LabelledSet(String name, List<Example> training, List<Example> validation) {
    private static final int HELD_OUT_EVERY = 5;

    /** For tuning: a fifth of the training split stands in for the validation split, which stays unseen. */
    LabelledSet heldOut() {
        return new LabelledSet(name, fifth(training, false), fifth(training, true));
    }

    /** The validation examples that have one right answer. */
    List<Example> scored() {
        return validation.stream()
                .filter(example -> example.labels().size() == 1)
                .toList();
    }

    /** Every fifth row, or all the others. */
    static <T> List<T> fifth(List<T> rows, boolean heldOut) {
        return IntStream.range(0, rows.size())
                .filter(row -> (row % HELD_OUT_EVERY == 0) == heldOut)
                .mapToObj(rows::get)
                .toList();
    }
}
