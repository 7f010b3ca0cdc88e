package dev.earshot.worker.source.prompt;

import dev.earshot.contracts.Text;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns a prompt into queries that every platform accepts. Their searches want all the words of a query, so a sentence
 * would find nothing, and most refuse one of over some hundred characters.
 */
public final class Prompts {
    /** Leaves room, within the 512 that the strictest platforms allow, for a provider's own operators. */
    static final int MAX_QUERY_BYTES = 400;

    private static final int MAX_KEYWORDS = 5;
    private static final int MAX_ALTERNATIVES = 10;
    private static final Pattern TERM = Pattern.compile("-?\"[^\"]+\"|\\S+");
    private static final Pattern OR = Pattern.compile("\\sOR\\s(?=[^\"]*+(?:\"[^\"]*+\"[^\"]*+)*+$)");
    private static final Pattern GROUPED = Pattern.compile("\\([^()]*\\s(OR|AND)\\s[^()]*\\)");

    private Prompts() {}

    /** At least one query, the narrowest first. */
    public static List<String> queries(String prompt) {
        String text = prompt.replaceAll("[“”„]", "\"")
                .replaceAll("[\\h\\s\\p{Cntrl}]+", " ")
                .strip();
        if (fits(text) && GROUPED.matcher(text).find()) {
            return List.of(text);
        }
        // Few platforms know OR, and every one can be asked twice.
        List<String> queries = OR.splitAsStream(text)
                .map(String::strip)
                .flatMap(part -> isKeywords(part) ? Stream.of(part) : KeyPhrases.queries(part).stream())
                .filter(query -> !query.isEmpty())
                .map(Prompts::shortened)
                .distinct()
                .limit(MAX_ALTERNATIVES)
                .toList();
        return queries.isEmpty() ? List.of(shortened(text.isEmpty() ? prompt : text)) : queries;
    }

    private static boolean isKeywords(String text) {
        long terms = TERM.matcher(text)
                .results()
                .filter(term -> !term.group().startsWith("-"))
                .count();
        return fits(text) && terms <= MAX_KEYWORDS && !KeyPhrases.isRequest(text);
    }

    private static String shortened(String query) {
        String text = query;
        while (!fits(text)) {
            int space = text.lastIndexOf(' ', MAX_QUERY_BYTES);
            text = space > 0 ? text.substring(0, space) : Text.cut(text, MAX_QUERY_BYTES / 4);
        }
        return text;
    }

    private static boolean fits(String query) {
        return query.getBytes(StandardCharsets.UTF_8).length <= MAX_QUERY_BYTES;
    }
}
