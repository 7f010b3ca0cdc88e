package dev.earshot.worker.analysis.training;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** How the names found in texts compare with those marked. A name counts once in a text, and only if spelled exactly. */
record NameScore(int texts, int right, int found, int marked) {

    static NameScore of(List<TaggedText> texts, List<? extends Collection<String>> found) {
        int right = 0;
        for (int i = 0; i < texts.size(); i++) {
            right += (int) texts.get(i).spellings().stream()
                    .filter(found.get(i)::contains)
                    .count();
        }
        return new NameScore(
                texts.size(),
                right,
                found.stream().mapToInt(Collection::size).sum(),
                texts.stream().mapToInt(text -> text.spellings().size()).sum());
    }

    double f1() {
        return 2.0 * right / (found + marked);
    }

    String report() {
        return String.format(
                Locale.ROOT,
                "%d texts with %d names, precision %.3f, recall %.3f, F1 %.3f%n",
                texts,
                marked,
                (double) right / found,
                (double) right / marked,
                f1());
    }
}
