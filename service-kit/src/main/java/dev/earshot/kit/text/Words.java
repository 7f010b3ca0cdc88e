package dev.earshot.kit.text;

import dev.earshot.contracts.Text;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits text into the words that searches compare, without case or accents. In a script without spaces each character
 * is a word, so a run of words there is a substring. An emoji is a word too.
 */
public final class Words {
    /** Longer runs of letters, such as encoded data, are cut: an index entry has a limit. */
    private static final int MAX_WORD_LENGTH = 100;

    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f\\ufe00-\\ufe0f]+");
    private static final Set<UnicodeScript> WITHOUT_SPACES = EnumSet.of(
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.KHMER,
            UnicodeScript.MYANMAR,
            UnicodeScript.TIBETAN);

    /** Japanese, though Unicode gives them to no script. */
    private static final String LONG_VOWEL_MARKS = "ーｰ";

    /** Keeps C++ and F# apart from the letters C and F. */
    private static final Pattern SIGNED_LETTER = Pattern.compile("[A-Za-z](\\+\\+|#)");

    private static final String SIGNS = "+#";

    private Words() {}

    public static List<String> of(String text) {
        List<String> words = new ArrayList<>();
        Matcher signed = SIGNED_LETTER.matcher(text);
        int at = 0;
        while (at < text.length()) {
            int first = text.codePointAt(at);
            int end = at + Character.charCount(first);
            boolean alone = standsAlone(first);
            if (alone || Character.isLetterOrDigit(first)) {
                boolean isSigned = end < text.length()
                        && SIGNS.indexOf(text.charAt(end)) >= 0
                        && signed.region(at, text.length()).lookingAt();
                end = isSigned ? signed.end() : endOfWord(text, end, alone);
                words.add(fold(Text.cut(text.substring(at, end), MAX_WORD_LENGTH)));
            }
            at = end;
        }
        return words;
    }

    private static int endOfWord(String text, int from, boolean marksOnly) {
        int end = from;
        while (end < text.length()) {
            int next = text.codePointAt(end);
            if (!marksOnly && next >= 'a' && next <= 'z') {
                end++;
                continue;
            }
            if (!isMark(next) && (marksOnly || !Character.isLetterOrDigit(next) || standsAlone(next))) {
                break;
            }
            end += Character.charCount(next);
        }
        return end;
    }

    private static boolean standsAlone(int codePoint) {
        if (codePoint < 0x80) {
            return false;
        }
        return Character.getType(codePoint) == Character.OTHER_SYMBOL
                || LONG_VOWEL_MARKS.indexOf(codePoint) >= 0
                || (Character.isLetter(codePoint) && WITHOUT_SPACES.contains(UnicodeScript.of(codePoint)));
    }

    private static boolean isMark(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    private static boolean isAscii(String word) {
        for (int at = 0; at < word.length(); at++) {
            if (word.charAt(at) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    private static String fold(String word) {
        if (isAscii(word)) {
            return word.toLowerCase(Locale.ROOT);
        }
        // Upper case first, which spells out ß. The last few letters have strokes that Unicode does not decompose.
        String cased = Normalizer.normalize(word, Normalizer.Form.NFKD)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        return Normalizer.normalize(ACCENTS.matcher(cased).replaceAll(""), Normalizer.Form.NFC)
                .replace('ς', 'σ')
                .replace('ø', 'o')
                .replace('ł', 'l')
                .replace('đ', 'd');
    }
}
