package dev.earshot.worker.briefing;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.internal.Digest;
import dev.earshot.contracts.post.Post;
import dev.earshot.worker.analysis.text.Sentence;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A sentence of a post that may bear on the subject.
 *
 * @param sentiment positive less negative
 * @param terms what it speaks of
 */
record Remark(Post post, Sentence sentence, double sentiment, Bearing bearing, List<Term> terms) {
    private static final int FEWEST_WORDS = 8;
    private static final int MOST_WORDS = 40;
    private static final int MAX_LENGTH = 400;

    /** Links, markup and other people's words make a poor quotation. */
    private static final Pattern UNTIDY = Pattern.compile("[\\[\\]*_<>|\\\\`\"“”~^]|://|www\\.|&\\w+;");

    private static final Pattern COARSE = Pattern.compile("(?i)fuck|shit|bitch|asshole|\\bwtf\\b");
    private static final Pattern LEANING =
            Pattern.compile("it|this|that|they|these|he|she|but|and|so|because|also|edit");

    /** How surely it is about the subject. */
    enum Bearing {
        NAMES_IT(1),
        UNDER_ITS_TITLE(0.4),
        NAMES_A_PART(0.05);

        private final double weight;

        Bearing(double weight) {
            this.weight = weight;
        }
    }

    /**
     * A phrase, or a kind of complaint or praise.
     *
     * @param key the same for all its spellings
     * @param weight how much a post with it counts for it as a theme
     * @param isKind as opposed to a phrase
     */
    record Term(String key, String spelling, double weight, boolean isKind) {}

    /** How well it would stand alone in a report, from 0 to 1. */
    double quality() {
        String text = sentence.text();
        int words = sentence.wordCount();
        double length = words < FEWEST_WORDS
                ? Math.pow((double) words / FEWEST_WORDS, 2)
                : Math.min(1, Math.pow((double) MOST_WORDS / words, 3));
        return length
                * bearing.weight
                * (UNTIDY.matcher(text).find() ? 0.1 : 1)
                * (COARSE.matcher(text).find() ? 0.5 : 1)
                * (LEANING.matcher(sentence.key(0)).matches() ? 0.8 : 1)
                * (0.8
                        + 0.2
                                * Math.min(
                                        1,
                                        Math.log1p((double) Math.max(
                                                        0,
                                                        Objects.requireNonNullElse(
                                                                post.counts().likes(), 0L)))
                                                / 5));
    }

    boolean isQuestion() {
        return sentence.endsWith("?");
    }

    Digest.Quote quote() {
        String text = sentence.text().replace(Text.CUT_MARK, "…");
        return new Digest.Quote(
                post.ref(),
                Text.length(text) <= MAX_LENGTH
                        ? text
                        : Text.cut(text, MAX_LENGTH).replaceFirst("\\s+\\S{0,40}$", "") + "…");
    }
}
