package dev.earshot.worker.profile;

import dev.earshot.kit.text.Words;
import dev.earshot.worker.analysis.Category;
import dev.earshot.worker.analysis.Reading;
import dev.earshot.worker.analysis.text.PhraseBook;
import dev.earshot.worker.analysis.text.Tokens;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps health, religion, politics, ethnicity and sexuality out of portraits: by words, and by what a text is about. */
final class Sensitive {

    private static final List<PhraseBook.Entry> LISTED = PhraseBook.bundled("sensitive");
    private static final Set<String> ROOTS =
            LISTED.stream().map(entry -> rootsOf(entry.phrase())).collect(Collectors.toUnmodifiableSet());
    private static final Pattern MEDICAL = Pattern.compile(
            "\\p{L}{3}(?:itis|osis|emia|algia|ectomy|oscopy|ologist|opathy|zepam|oxetine|cillin|mycin|glutide)\\b");
    private static final Pattern HASHTAG = Pattern.compile("#(\\w+)");
    private static final int SHORTEST_IN_A_HASHTAG = 4;

    private static final Set<Category> CATEGORIES = Set.of(Category.HEALTH, Category.RELIGION, Category.NEWS_POLITICS);

    /** Well under a half: such a subject need not be the likeliest. */
    private static final double LIKELY_ENOUGH = 0.3;

    private Sensitive() {}

    static boolean is(Category category) {
        return CATEGORIES.contains(category);
    }

    static boolean isIn(Reading text) {
        if (hasWord(text.text())) {
            return true;
        }
        return text.mayBeEnglish()
                && CATEGORIES.stream().mapToDouble(text::chance).sum() >= LIKELY_ENOUGH;
    }

    private static boolean hasWord(String text) {
        String roots = rootsOf(text);
        List<String> hashtags = HASHTAG.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(tag -> tag.group(1))
                .toList();
        return MEDICAL.matcher(roots).find()
                || ROOTS.stream().anyMatch(roots::contains)
                || LISTED.stream()
                        .map(entry -> entry.phrase().replace(" ", ""))
                        .anyMatch(word -> word.length() >= SHORTEST_IN_A_HASHTAG
                                && hashtags.stream().anyMatch(tag -> tag.startsWith(word) || tag.endsWith(word)));
    }

    /** Each between spaces, and with hyphenated words taken apart. */
    private static String rootsOf(String text) {
        return " " + Tokens.rootOf(Tokens.of(String.join(" ", Words.of(text)))) + " ";
    }
}
