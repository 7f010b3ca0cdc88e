package dev.earshot.embedding;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The opening of a text, cleaned in the same way for training and for use. */
public record Passage(String text) {
    private static final int MAX_CHARS = 600;
    /** Leaves room for the links and blank lines that cleaning removes, and bounds the work for any text. */
    private static final int MAX_CHARS_SCANNED = 4_000;

    private static final Pattern LINK = Pattern.compile("(?i)\\b(?:https?://|www\\.)\\S+");
    private static final Pattern HANDLE = Pattern.compile("(?<!\\w)@\\w+(?:[.@-]\\w+)*+");

    public static Passage of(String raw) {
        String text = Normalizer.normalize(opening(raw, MAX_CHARS_SCANNED), Normalizer.Form.NFKC);
        text = singleSpaced(text);
        if (text.contains("://") || text.toLowerCase(Locale.ROOT).contains("www.")) {
            text = singleSpaced(LINK.matcher(text).replaceAll(" "));
        }
        if (text.contains("@")) {
            text = HANDLE.matcher(text).replaceAll("@user");
        }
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

    /** Every post of an import passes through here, where a pattern would take half of the worker's time. */
    private static String singleSpaced(String text) {
        char[] kept = new char[text.length()];
        int length = 0;
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            if (!isBlank(character)) {
                length += Character.toChars(character, kept, length);
            } else if (length == 0 || kept[length - 1] != ' ') {
                kept[length++] = ' ';
            }
            at += Character.charCount(character);
        }
        return new String(kept, 0, length);
    }

    private static boolean isBlank(int character) {
        if (character <= '~') {
            return character <= ' ';
        }
        return Character.isSpaceChar(character)
                || Character.isISOControl(character)
                || Character.getType(character) == Character.SURROGATE
                || character == '\u200B'
                || character == '\uFEFF';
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
