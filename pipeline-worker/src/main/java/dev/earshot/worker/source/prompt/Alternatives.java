package dev.earshot.worker.source.prompt;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spells out a query with OR, AND, NOT and brackets as plain ones: {@code (a OR b) NOT c} is {@code a -c} and {@code b -c}. */
final class Alternatives {
    static final int MAX = 20;

    private static final int MAX_DEPTH = 8;
    private static final Pattern TOKEN = Pattern.compile("-?\"[^\"]+\"|-?\\(|\\)|[^\\s()]+");
    private static final Set<String> OPERATORS = Set.of("OR", "AND", "NOT");

    private final Iterator<String> tokens;

    private Alternatives(List<String> tokens) {
        this.tokens = tokens.iterator();
    }

    /** A text without an operator is its own one alternative, brackets and all. */
    static List<String> of(String text) {
        List<String> tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).toList();
        return tokens.stream().noneMatch(OPERATORS::contains)
                ? List.of(text)
                : new Alternatives(tokens)
                        .group(0).stream()
                                .filter(terms -> terms.stream().anyMatch(term -> !term.startsWith("-")))
                                .map(terms -> String.join(" ", terms))
                                .toList();
    }

    /** Reads up to the group's closing bracket. Each alternative is a list of terms. */
    private List<List<String>> group(int depth) {
        List<List<String>> all = new ArrayList<>();
        List<List<String>> current = List.of(List.of());
        boolean negated = false;
        while (tokens.hasNext()) {
            String token = tokens.next();
            if (token.equals(")") && depth > 0) {
                break;
            }
            if (token.equals("OR")) {
                all.addAll(current);
                current = List.of(List.of());
            } else if (!OPERATORS.contains(token) && !token.equals(")")) {
                current = product(current, operand(token, negated, depth));
            }
            negated = token.equals("NOT");
        }
        all.addAll(current);
        return all.stream().filter(terms -> !terms.isEmpty()).limit(MAX).toList();
    }

    private List<List<String>> operand(String token, boolean negated, int depth) {
        if (!token.endsWith("(")) {
            return List.of(List.of(negated && !token.startsWith("-") ? "-" + token : token));
        }
        List<List<String>> inner = depth < MAX_DEPTH ? group(depth + 1) : List.of();
        return negated || token.startsWith("-")
                ? List.of(inner.stream().map(Alternatives::excluded).toList())
                : inner;
    }

    private static String excluded(List<String> terms) {
        String words = String.join(" ", terms).replace("\"", "");
        return words.contains(" ") ? "-\"" + words + "\"" : "-" + words;
    }

    private static List<List<String>> product(List<List<String>> left, List<List<String>> right) {
        return right.isEmpty()
                ? left
                : right.stream()
                        .flatMap(end -> left.stream()
                                .map(start -> Stream.concat(start.stream(), end.stream())
                                        .toList()))
                        .limit(MAX)
                        .toList();
    }
}
