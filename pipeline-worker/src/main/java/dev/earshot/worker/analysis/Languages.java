package dev.earshot.worker.analysis;

import static java.lang.Character.UnicodeScript.HAN;
import static java.lang.Character.UnicodeScript.HANGUL;
import static java.lang.Character.UnicodeScript.HIRAGANA;
import static java.lang.Character.UnicodeScript.KATAKANA;

import dev.earshot.embedding.Lazy;
import dev.earshot.embedding.Passage;
import dev.earshot.worker.analysis.model.LanguageModel;
import jakarta.inject.Singleton;
import java.lang.Character.UnicodeScript;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells which language a text is in, and would rather not say than be wrong. */
@Singleton
public class Languages {
    private static final int MIN_LETTERS = 20;
    private static final int MIN_EAST_ASIAN_LETTERS = 8;
    private static final int MAX_CHARS = 200;
    private static final Set<UnicodeScript> EAST_ASIAN = Set.of(HAN, HANGUL, HIRAGANA, KATAKANA);

    /** The model names these by their standard variety, which has no two-letter code of its own. */
    private static final Map<String, String> MACROLANGUAGES =
            Map.of("cmn", "zho", "pes", "fas", "lvs", "lav", "ekk", "est", "plt", "mlg");

    private static final Map<String, String> TWO_LETTER_CODES = Arrays.stream(Locale.getISOLanguages())
            .map(Locale::forLanguageTag)
            .distinct()
            .collect(Collectors.toUnmodifiableMap(Locale::getISO3Language, Locale::toLanguageTag));

    private final Lazy<LanguageModel> model = new Lazy<>(LanguageModel::load);

    /** A lower-case ISO 639-1 code, or ISO 639-3 where there is none; null when the text is short or unclear. */
    public @Nullable String detect(String text) {
        String prose = Passage.of(text).prose().strip();
        String sample = prose.substring(0, Math.min(prose.length(), MAX_CHARS));
        if (PlainEnglish.is(sample, MIN_LETTERS)) {
            return "en";
        }
        List<UnicodeScript> letters = sample.codePoints()
                .filter(Character::isAlphabetic)
                .mapToObj(UnicodeScript::of)
                .toList();
        long eastAsian = letters.stream().filter(EAST_ASIAN::contains).count();
        if (eastAsian >= MIN_EAST_ASIAN_LETTERS && 2 * eastAsian > letters.size()) {
            return eastAsianLanguage(letters);
        }
        if (letters.size() < MIN_LETTERS) {
            return null;
        }
        return model.get().identify(sample).map(Languages::shortestCode).orElse(null);
    }

    /** The scripts tell these three apart far better than the model does on a sentence or two. */
    private static String eastAsianLanguage(List<UnicodeScript> letters) {
        if (letters.contains(HANGUL)) {
            return "ko";
        }
        return letters.contains(HIRAGANA) || letters.contains(KATAKANA) ? "ja" : "zh";
    }

    private static String shortestCode(String threeLetters) {
        return TWO_LETTER_CODES.getOrDefault(MACROLANGUAGES.getOrDefault(threeLetters, threeLetters), threeLetters);
    }
}
