package dev.earshot.worker.profile;

import dev.earshot.worker.analysis.Category;
import dev.earshot.worker.analysis.text.PhraseBook;
import dev.earshot.worker.analysis.text.Sentences;
import java.util.Set;

/** Keeps health, religion, politics, ethnicity and sexuality out of portraits, by words and by category. */
final class Sensitive {

    private static final PhraseBook WORDS = new PhraseBook(PhraseBook.bundled("sensitive"));
    private static final Set<Category> CATEGORIES = Set.of(Category.HEALTH, Category.RELIGION, Category.NEWS_POLITICS);

    private Sensitive() {}

    static boolean isIn(String text) {
        return Sentences.of(text).stream()
                .anyMatch(sentence -> !WORDS.find(sentence).isEmpty());
    }

    static boolean is(Category category) {
        return CATEGORIES.contains(category);
    }
}
