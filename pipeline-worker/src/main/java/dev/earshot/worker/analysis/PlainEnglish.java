package dev.earshot.worker.analysis;

import dev.earshot.kit.text.Words;
import java.util.List;
import java.util.Set;

/** Knows English by its small words. Most posts are plainly English, and the language model costs more than all else in an import. */
final class PlainEnglish {
    private static final Set<String> ITS_OWN = Set.of(
            "the", "and", "that", "this", "with", "have", "been", "from", "they", "their", "there", "what", "when",
            "which", "why", "how", "would", "could", "should", "about", "you", "your", "its", "were", "not", "if",
            "because", "does", "anyone", "she", "his", "our", "after", "only", "some");

    /** Other languages have these too. */
    private static final Set<String> SHARED = Set.of(
            "i", "a", "an", "in", "on", "at", "to", "of", "for", "is", "are", "was", "be", "has", "had", "do", "can",
            "will", "my", "me", "we", "or", "as", "so", "any", "just", "it", "but", "them", "than");

    private static final int FEWEST_KINDS = 2;

    private PlainEnglish() {}

    /** False says nothing. An English quotation in another language is too small a part of it. */
    static boolean is(String text, int fewestLetters) {
        if (!hasOnlyPlainLetters(text, fewestLetters)) {
            return false;
        }
        List<String> words = Words.of(text);
        List<String> own = words.stream().filter(ITS_OWN::contains).toList();
        long small = own.size() + words.stream().filter(SHARED::contains).count();
        return Set.copyOf(own).size() >= FEWEST_KINDS
                && own.size() >= words.size() / 12.0
                && small >= words.size() / 4.0;
    }

    /** Words lose their accents, after which "thé" and "thể" would pass for English. */
    private static boolean hasOnlyPlainLetters(String text, int fewest) {
        int letters = 0;
        for (int at = 0; at < text.length(); at++) {
            char each = text.charAt(at);
            if (Character.isLetter(each)) {
                if (each > 'z') {
                    return false;
                }
                letters++;
            }
        }
        return letters >= fewest;
    }
}
