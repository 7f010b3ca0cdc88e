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

    private static final Pattern TERM = Pattern.compile("-?\"[^\"]+\"|\\S+");

    private Prompts() {}

    /** At least one query, the narrowest first. */
    public static List<String> queries(String prompt) {
        String text = prompt.replaceAll("[“”„]", "\"")
                .replaceAll("[\\h\\s\\p{Cntrl}]+", " ")
                .strip();
        // Few platforms know OR, and every one can be asked twice.
        List<String> queries = Alternatives.of(text).stream()
                .flatMap(part -> isKeywords(part)
                        ? Stream.of(part.replaceFirst("(?<=\\p{L})[?？]$", ""))
                        : KeyPhrases.queries(part).stream())
                .filter(query -> !query.isEmpty())
                .map(Prompts::shortened)
                .distinct()
                .limit(Alternatives.MAX)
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
