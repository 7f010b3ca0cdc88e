package dev.earshot.worker.analysis.text;

/** The word lists in {@code words/english.txt}. */
public final class English {

    private static final PhraseBook LISTS = new PhraseBook(PhraseBook.bundled("english"));

    private English() {}

    /** A word that can be part of what a text is about. */
    public static boolean carriesMeaning(Token token) {
        return token.isWord() && token.key().length() > 1 && !LISTS.has("function", token.key());
    }

    /** A word such as thing or yesterday, which is no topic by itself. */
    public static boolean isVague(Token token) {
        return LISTS.has("vague", token.key()) || LISTS.has("vague", token.root());
    }

    /** A word such as great or other, which judges or counts what follows and does not name it. */
    public static boolean isQualifier(Token token) {
        return LISTS.has("qualifier", token.key());
    }

    /** A participle that mostly describes a noun, as in "checked bag". */
    static boolean isDescribingVerb(Token token) {
        return LISTS.has("describing", token.key());
    }

    /** A weaker sign of the same: "my …", or a noun after it, as in "… decaf". */
    static boolean isUsedAsThing(Sentence sentence, int from, int to) {
        boolean beforeANoun = to < sentence.size()
                && carriesMeaning(sentence.token(to))
                && !sentence.token(to).hasCapital()
                && !sentence.key(to).matches(".*(s|ed|ly|ing)");
        return beforeANoun || LISTS.has("article", sentence.key(from - 1));
    }

    /** As in "flew to …" and "Mr …". A name just before is taken for a first name. */
    static boolean isUsedAsPlaceOrPerson(Sentence sentence, int from) {
        return LISTS.has("before a place or person", sentence.key(from - 1))
                || (from > 0
                        && sentence.caseTells(from - 1)
                        && sentence.token(from - 1).hasCapital());
    }

    /** Whether these tokens are spoken of as a product or a business is: "bought a …", "the … app". */
    public static boolean isUsedAsBrand(Sentence sentence, int from, int to) {
        int before = LISTS.has("article", sentence.key(from - 1)) ? from - 2 : from - 1;
        return LISTS.has("before a brand", sentence.key(before))
                || (LISTS.has("changing", sentence.key(before - 1)) && LISTS.has("direction", sentence.key(before)))
                || LISTS.has("after a brand", sentence.key(sentence.key(to).equals("'s") ? to + 1 : to));
    }
}
