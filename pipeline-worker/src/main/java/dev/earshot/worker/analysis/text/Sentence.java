package dev.earshot.worker.analysis.text;

import java.util.List;
import java.util.Set;

/** A sentence or a line of a text. It has at least one token. */
public final class Sentence {

    private static final Set<String> OPENERS = Set.of(":", "\"", "“", "(", "-", "–", "—", "|", "*", "[");

    private final String source;
    private final List<Token> tokens;

    private final boolean headline;

    Sentence(String source, List<Token> tokens) {
        this.source = source;
        this.tokens = List.copyOf(tokens);

        List<Token> longWords = tokens.stream()
                .filter(token -> token.isWord() && token.text().length() > 3)
                .toList();
        this.headline = longWords.size() >= 2
                && 5 * longWords.stream().filter(Token::hasCapital).count() >= 4L * longWords.size();
    }

    public List<Token> tokens() {
        return tokens;
    }

    public Token token(int index) {
        return tokens.get(index);
    }

    public int size() {
        return tokens.size();
    }

    /** The key of a token, or an empty string beyond either end. */
    public String key(int index) {
        return index < 0 || index >= size() ? "" : tokens.get(index).key();
    }

    public int wordCount() {
        return (int) tokens.stream().filter(Token::isWord).count();
    }

    /** Exactly as it was written. */
    public String text() {
        return text(0, size());
    }

    public String text(int from, int to) {
        return source.substring(token(from).start(), token(to - 1).end());
    }

    /** In Title Case or in CAPITALS, where a capital says nothing about a word. */
    public boolean isHeadline() {
        return headline;
    }

    /** Whether a capital at this place would be the writer's choice, and so mark a name. */
    public boolean caseTells(int index) {
        return !headline && index > firstWord() && !OPENERS.contains(key(index - 1));
    }

    /** The index of the first word, or the size when there is none. */
    public int firstWord() {
        int index = 0;
        while (index < size() && !token(index).isWord()) {
            index++;
        }
        return index;
    }

    /** Whether this sign is among those after the last word or number. */
    public boolean endsWith(String sign) {
        for (int index = size() - 1;
                index >= 0 && !token(index).isWord() && token(index).kind() != Token.Kind.NUMBER;
                index--) {
            if (key(index).equals(sign)) {
                return true;
            }
        }
        return false;
    }
}
