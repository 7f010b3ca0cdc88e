package dev.earshot.worker.file.table;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The words within dates, as the JDK knows them for some widely written languages. */
final class DateWords {
    /** No two of these use one word for different months, as Croatian and Polish do. */
    private static final List<Locale> LANGUAGES = Stream.of(
                    "en", "en-GB", "de", "fr", "es", "it", "pt", "nl", "sv", "da", "nb", "pl", "tr", "ru", "uk", "id",
                    "ja", "zh", "ko")
            .map(Locale::forLanguageTag)
            .toList();

    private static final List<TextStyle> STYLES =
            List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE);

    private static final Map<String, Month> MONTHS = new HashMap<>(Map.of("mrz", Month.MARCH, "mär", Month.MARCH));
    private static final Set<String> FILLERS = new HashSet<>(List.of(
            "t", "at", "of", "st", "nd", "rd", "th", "er", "de", "den", "à", "às", "a", "las", "alle", "um", "uhr",
            "om", "kl", "г", "р", "年", "月", "日", "년", "월", "일"));

    static {
        for (Locale language : LANGUAGES) {
            for (TextStyle style : STYLES) {
                for (Month month : Month.values()) {
                    MONTHS.putIfAbsent(Spelling.key(month.getDisplayName(style, language)), month);
                }
                for (DayOfWeek day : DayOfWeek.values()) {
                    FILLERS.addAll(List.of(
                            Spelling.plain(day.getDisplayName(style, language)).split("\\P{L}+")));
                }
            }
        }
    }

    private DateWords() {}

    /** The word must be {@linkplain Spelling#plain plain}. A number is no month, though some locales name them so. */
    static Optional<Month> month(String word) {
        return Optional.ofNullable(Character.isLetter(word.charAt(0)) ? MONTHS.get(word) : null);
    }

    /** A weekday, or a word that only joins the parts of a date. */
    static boolean addsNothing(String word) {
        return FILLERS.contains(word);
    }
}
