package dev.earshot.worker.analysis.text;

/**
 * A word, a number, a link, a handle or a sign.
 *
 * @param key the text in lower case, with plain apostrophes
 * @param start where it begins in the text that it was read from
 */
public record Token(String text, String key, int start, Kind kind) {

    public enum Kind {
        WORD,
        NUMBER,
        /** A web or e-mail address, or a handle such as {@code @name}, {@code u/name} or {@code r/place}. */
        ADDRESS,
        SIGN
    }

    public int end() {
        return start + text.length();
    }

    public boolean isWord() {
        return kind == Kind.WORD;
    }

    /** Any capital counts, as in iPhone. */
    public boolean hasCapital() {
        return isWord() && text.chars().anyMatch(Character::isUpperCase);
    }

    public boolean isAllCapitals() {
        return text.length() > 1 && hasCapital() && text.chars().noneMatch(Character::isLowerCase);
    }

    /** The key without a plural's ending, so that bag and bags count together. It need not be a word. */
    public String root() {
        if (key.length() < 4 || !key.endsWith("s") || key.endsWith("ss") || key.endsWith("us")) {
            return key;
        }
        if (key.endsWith("ies")) {
            return key.substring(0, key.length() - 3) + "y";
        }
        boolean hissing = key.endsWith("sses") || key.endsWith("xes") || key.endsWith("ches") || key.endsWith("shes");
        return key.substring(0, key.length() - (hissing ? 2 : 1));
    }
}
