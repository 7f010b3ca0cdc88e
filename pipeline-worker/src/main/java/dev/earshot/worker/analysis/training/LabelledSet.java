package dev.earshot.worker.analysis.training;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The examples of one public data set: those to learn from, and those to be scored on. */
record LabelledSet(String name, List<Example> training, List<Example> validation) {
    private static final int HELD_OUT_EVERY = 5;

    /** For tuning: a fifth of the training split stands in for the validation split, which stays unseen. */
    LabelledSet heldOut() {
        return new LabelledSet(name, rows(row -> row % HELD_OUT_EVERY != 0), rows(row -> row % HELD_OUT_EVERY == 0));
    }

    /** The validation examples that have one right answer. */
    List<Example> scored() {
        return validation.stream()
                .filter(example -> example.labels().size() == 1)
                .toList();
    }

    private List<Example> rows(IntPredicate wanted) {
        return IntStream.range(0, training.size())
                .filter(wanted)
                .mapToObj(training::get)
                .toList();
    }
}
