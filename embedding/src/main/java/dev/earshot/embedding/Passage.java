package dev.earshot.embedding;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** The opening of a text, cleaned in the same way for training and for use. */
public record Passage(String text) {
    private static final int MAX_CHARS = 600;
    /** Leaves room for the links and blank lines that cleaning removes, and bounds the work for any text. */
    private static final int MAX_CHARS_SCANNED = 4_000;

    private static final Pattern LINK = Pattern.compile("(?i)\\b(?:https?://|www\\.)\\S+");
    private static final Pattern HANDLE = Pattern.compile("(?<!\\w)@\\w+(?:[.@-]\\w+)*+");
    private static final Pattern BLANKS = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cs}\\u200B\\uFEFF]+");

    public static Passage of(String raw) {
        String text = Normalizer.normalize(opening(raw, MAX_CHARS_SCANNED), Normalizer.Form.NFKC);
        text = BLANKS.matcher(text).replaceAll(" ");
        text = LINK.matcher(text).replaceAll(" ");
        text = HANDLE.matcher(text).replaceAll("@user");
        text = BLANKS.matcher(text).replaceAll(" ");
        text = text.replace('’', '\'').replace('‘', '\'').replace('“', '"').replace('”', '"');
        return new Passage(opening(text.strip(), MAX_CHARS));
    }

    /** The text without its handles, which belong to no language. */
    public String prose() {
        return text.replace("@user", " ");
    }

    public long letters() {
        return prose().codePoints().filter(Character::isLetter).count();
    }

    /** A text that is not cannot be English, which is all that the model knows. */
    public boolean isMostlyLatin() {
        return 2 * prose().codePoints().filter(Passage::isLatinLetter).count() >= letters();
    }

    /** The text as the models read it, with a word in place of each emoji that shows a feeling. */
    public String spelledOut() {
        return EmojiWords.spellOut(text);
    }

    private static boolean isLatinLetter(int character) {
        return Character.isLetter(character) && Character.UnicodeScript.of(character) == Character.UnicodeScript.LATIN;
    }

    private static String opening(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(limit - 1)) ? limit - 1 : limit);
    }
}
