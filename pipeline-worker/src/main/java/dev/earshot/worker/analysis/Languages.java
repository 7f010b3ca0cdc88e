package dev.earshot.worker.analysis;

import dev.earshot.worker.analysis.model.LanguageModel;
import dev.earshot.worker.analysis.model.Passage;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells which language a text is in, and would rather not say than be wrong. */
@Singleton
public class Languages {
    private static final int MIN_LETTERS = 20;
    private static final int LETTERS_PER_IDEOGRAPH = 3;
    private static final int MAX_CHARS = 200;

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
        if (letters(sample) < MIN_LETTERS) {
            return null;
        }
        return model.get().identify(sample).map(Languages::shortestCode).orElse(null);
    }

    private static int letters(String text) {
        return text.codePoints()
                .filter(Character::isAlphabetic)
                .map(letter -> Character.isIdeographic(letter) ? LETTERS_PER_IDEOGRAPH : 1)
                .sum();
    }

    private static String shortestCode(String threeLetters) {
        return TWO_LETTER_CODES.getOrDefault(MACROLANGUAGES.getOrDefault(threeLetters, threeLetters), threeLetters);
    }
}
