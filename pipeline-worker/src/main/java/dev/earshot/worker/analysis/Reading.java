package dev.earshot.worker.analysis;

import dev.earshot.contracts.post.Post;
import dev.earshot.worker.analysis.model.Embedder;
import dev.earshot.worker.analysis.model.Ngrams;
import dev.earshot.worker.analysis.model.Passage;
import java.util.regex.Pattern;

/** One post as the analyses see it. What several of them need is worked out once, and only if one asks. */
final class Reading {
    private static final Pattern EMOJI = Pattern.compile("[\\x{2600}-\\x{27BF}\\x{2B50}\\x{1F000}-\\x{1FAFF}]");

    private final Post post;
    private final Passage passage;
    private final Lazy<float[]> embedding;
    private final Lazy<Ngrams> ngrams;

    Reading(Post post, Lazy<Embedder> embedder) {
        Passage opening = Passage.of(post.fullText());
        this.post = post;
        this.passage = opening;
        this.embedding = new Lazy<>(() -> embedder.get().embed(opening));
        this.ngrams = new Lazy<>(() -> Ngrams.of(opening));
    }

    /** Whether there are words or emoji to read, and nothing shows them to be in another language. */
    boolean mayBeEnglish() {
        String prose = passage.prose();
        long letters = prose.codePoints().filter(Character::isLetter).count();
        if (letters == 0 && !EMOJI.matcher(prose).find()) {
            return false;
        }
        if (post.language() != null) {
            return post.language().equals("en");
        }
        return 2 * prose.codePoints().filter(Reading::isLatinLetter).count() >= letters;
    }

    float[] embedding() {
        return embedding.get();
    }

    Ngrams ngrams() {
        return ngrams.get();
    }

    private static boolean isLatinLetter(int character) {
        return Character.isLetter(character) && Character.UnicodeScript.of(character) == Character.UnicodeScript.LATIN;
    }
}
