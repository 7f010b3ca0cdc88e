package dev.earshot.worker.source.x;

import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Writes words as a query that X accepts, and in which nothing that a user typed acts as one of X's operators. */
public final class XSearch {
    private static final int MAX_LENGTH = 470;
    private static final Pattern TOKEN = Pattern.compile("-?\"[^\"]+\"|[^\\s()\"]+");
    private static final Pattern PLAIN = Pattern.compile("[#@$]?\\p{L}[\\p{L}\\p{M}\\p{N}_]*|\\p{N}+|\\p{So}+");
    private static final Pattern SEARCHABLE = Pattern.compile("[\\p{L}\\p{N}\\p{So}]");

    /** X refuses a query that names any other language. */
    private static final Set<String> LANGUAGES = Set.of("""
            am ar bg bn bo bs ca cs cy da de dv el en es et eu fa fi fr gu he hi hr ht hu hy id is it ja ka km kn ko
            lo lt lv ml mr my ne nl no or pa pl ps pt ro ru sd si sk sl sr sv ta te th tl tr ug uk ur vi""".split("\\s"));

    private static final Map<String, String> OLDER_CODES = Map.of("he", "iw", "id", "in");

    private XSearch() {}

    /** The query's words, and its language where X knows that. */
    public static String of(Query query) throws Refusal {
        List<String> terms = terms(query.searchWords());
        if (terms.stream().allMatch(term -> term.startsWith("-"))) {
            throw Refusal.failed("The prompt has no word that X can search for.");
        }
        String language = query.language();
        return String.join(" ", terms)
                + (language != null && LANGUAGES.contains(language)
                        ? " lang:" + OLDER_CODES.getOrDefault(language, language)
                        : "");
    }

    /** Keeps quotations, and a minus before a word. */
    static List<String> terms(String words) {
        List<String> terms = new ArrayList<>();
        int length = 0;
        for (String token :
                TOKEN.matcher(words).results().map(MatchResult::group).toList()) {
            String sign = token.startsWith("-") ? "-" : "";
            String word =
                    token.substring(sign.length()).replaceAll("[\"\\\\]", " ").strip();
            String term = sign + (PLAIN.matcher(word).matches() ? word : '"' + word + '"');
            // X calls a bare "and" or "or" ambiguous.
            if (!word.matches("(?i)and|or")
                    && SEARCHABLE.matcher(word).find()
                    && length + term.length() <= MAX_LENGTH) {
                terms.add(term);
                length += term.length() + 1;
            }
        }
        return terms;
    }
}
