package dev.earshot.worker.analysis.training;

import dev.earshot.embedding.Passage;
import java.util.Set;

/** A text with the classes that its raters gave it: usually one, sometimes several. */
record Example(String text, Set<String> labels) {
    Passage passage() {
        return Passage.of(text);
    }

    /** An example with several labels is split evenly among them. */
    double share(String label) {
        return labels.contains(label) ? 1.0 / labels.size() : 0;
    }
}
