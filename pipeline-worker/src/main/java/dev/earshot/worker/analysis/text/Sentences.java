package dev.earshot.worker.analysis.text;

import dev.earshot.contracts.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a post into sentences. A line break always ends one, and a sentence need not begin with a capital. A line that quotes somebody else, as in Markdown, is passed over. */
public final class Sentences {

    /** What lies beyond is not read. It is about 3,500 words. */
    public static final int MAX_LENGTH = 20_000;

    /** Text with no punctuation, such as automatic captions, is cut into pieces. */
    private static final int MAX_TOKENS = 120;

    private static final Set<String> ENDS = Set.of(".", "!", "?", "…");
    private static final Set<String> ABBREVIATIONS = Set.of(
            "mr", "mrs", "ms", "dr", "prof", "st", "mt", "ft", "vs", "approx", "jr", "sr", "inc", "dept", "intl", "jan",
            "feb", "aug", "sept", "oct", "nov", "dec");
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]++");
    private static final Pattern BULLET = Pattern.compile("[\\s\\p{Z}]*+(?:[-*•>#]++|\\d{1,2}[.)])\\s++");

    private Sentences() {}

    public static List<Sentence> of(String whole) {
        String text = Text.cut(whole, MAX_LENGTH);
        List<Sentence> sentences = new ArrayList<>();
        Matcher bullet = BULLET.matcher(text);
        for (Matcher line = LINE.matcher(text); line.find(); ) {
            if (text.startsWith("> ", line.start())) {
                continue;
            }
            int start = bullet.region(line.start(), line.end()).lookingAt() ? bullet.end() : line.start();
            split(text, Tokens.within(text, start, line.end()), sentences);
        }
        return sentences;
    }

    /** How many lines begin as an item of a list does. */
    public static long listItems(String text) {
        return Text.cut(text, MAX_LENGTH)
                .lines()
                .filter(line -> BULLET.matcher(line).lookingAt())
                .count();
    }

    private static void split(String text, List<Token> line, List<Sentence> sentences) {

        int from = 0;
        for (int next = 1; next <= line.size(); next++) {
            if (next == line.size() || next - from == MAX_TOKENS || breaksBefore(line, next)) {
                sentences.add(new Sentence(text, line.subList(from, next)));
                from = next;
            }
        }
    }

    private static boolean breaksBefore(List<Token> line, int next) {
        if (line.get(next).start() == line.get(next - 1).end()) {
            return false;
        }
        int end = next - 1;
        while (end > 0 && "\"”’')*_".contains(line.get(end).key())) {
            end--;
        }
        String mark = line.get(end).key();
        if (end == 0 || !ENDS.contains(mark) || ENDS.contains(line.get(next).key())) {
            return false;
        }
        Token before = line.get(end - 1);
        if (mark.equals("…") || (mark.equals(".") && before.key().equals("."))) {
            return line.get(next).hasCapital();
        }
        return !mark.equals(".") || !isShortened(line, end - 1);
    }

    /** An abbreviation, or an initial within a name. */
    private static boolean isShortened(List<Token> line, int at) {
        Token word = line.get(at);
        return ABBREVIATIONS.contains(word.key())
                || (word.text().length() == 1
                        && word.hasCapital()
                        && at > 0
                        && line.get(at - 1).hasCapital());
    }
}
