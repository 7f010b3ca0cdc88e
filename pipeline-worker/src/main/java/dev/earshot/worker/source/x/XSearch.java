package dev.earshot.worker.source.x;

import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes words as a query that X accepts, and in which nothing that a user typed acts as one of X's operators. */
public final class XSearch {
    private static final int MAX_LENGTH = 470;
    private static final Pattern TOKEN = Pattern.compile("-?\"[^\"]+\"|[()]|[^\\s()\"]+");
    private static final Pattern PLAIN = Pattern.compile("[#@$]?\\p{L}[\\p{L}\\p{M}\\p{N}_]*|\\p{N}+|\\p{So}+");

    /** X refuses a query that names any other language. */
    private static final Set<String> LANGUAGES = Set.of("""
            am ar bg bn bo bs ca cs cy da de dv el en es et eu fa fi fr gu he hi hr ht hu hy id is it ja ka km kn ko
            lo lt lv ml mr my ne nl no or pa pl ps pt ro ru sd si sk sl sr sv ta te th tl tr ug uk ur vi""".split("\\s"));

    private XSearch() {}

    /** The query's words, and its language where X knows that. */
    public static String of(Query query) throws Refusal {
        String terms = terms(query.searchWords());
        if (terms.isEmpty()) {
            throw Refusal.failed("The prompt has no word that X can search for.");
        }
        String language = query.language();
        return "(" + terms + ")"
                + (language != null && LANGUAGES.contains(language) ? " lang:" + olderCodeOf(language) : "");
    }

    /** Keeps quotations, a minus before a word, OR, and brackets that are balanced. */
    static String terms(String words) {
        Deque<List<String>> groups = new ArrayDeque<>(List.of(new ArrayList<>()));
        int length = 0;
        for (String token :
                TOKEN.matcher(words).results().map(MatchResult::group).toList()) {
            String term = token.matches("[()]|OR") ? token : termOf(token);
            length += term.length() + (term.equals("(") ? 2 : 1);
            if (length > MAX_LENGTH) {
                break;
            }
            if (term.equals("(")) {
                groups.push(new ArrayList<>());
            } else if (term.equals(")")) {
                closeGroup(groups);
            } else if (!term.isEmpty()) {
                groups.element().add(term);
            }
        }
        while (groups.size() > 1) {
            closeGroup(groups);
        }
        return joined(groups.element());
    }

    private static void closeGroup(Deque<List<String>> groups) {
        String inner = groups.size() > 1 ? joined(groups.pop()) : "";
        if (!inner.isEmpty()) {
            groups.element().add("(" + inner + ")");
        }
    }

    /** Each alternative needs a word that is wanted, and not only words that are not. */
    private static String joined(List<String> terms) {
        List<List<String>> alternatives = new ArrayList<>(List.of(new ArrayList<>()));
        for (String term : terms) {
            if (term.equals("OR")) {
                alternatives.add(new ArrayList<>());
            } else {
                alternatives.get(alternatives.size() - 1).add(term);
            }
        }
        return alternatives.stream()
                .filter(each -> each.stream().anyMatch(term -> !term.startsWith("-")))
                .map(each -> String.join(" ", each))
                .collect(Collectors.joining(" OR "));
    }

    /** Empty for what means nothing in a search. X calls a bare "and" or "or" ambiguous. */
    private static String termOf(String token) {
        String sign = token.startsWith("-") ? "-" : "";
        String word = token.substring(sign.length()).replaceAll("[\"\\\\]", " ").strip();
        if (word.matches("(?i)and|or")
                || word.codePoints()
                        .noneMatch(
                                c -> Character.isLetterOrDigit(c) || Character.getType(c) == Character.OTHER_SYMBOL)) {
            return "";
        }
        return sign + (PLAIN.matcher(word).matches() ? word : '"' + word + '"');
    }

    private static String olderCodeOf(String language) {
        return Map.of("he", "iw", "id", "in").getOrDefault(language, language);
    }
}
