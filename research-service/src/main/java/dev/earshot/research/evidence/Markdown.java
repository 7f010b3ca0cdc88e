package dev.earshot.research.evidence;

import java.util.regex.Pattern;

/** Puts other people's text into an answer as text. */
public final class Markdown {
    private static final Pattern MARKUP =
            Pattern.compile("[\\\\`*\\[\\]<>|~]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|&(?=#?\\w+;)");
    private static final Pattern ADDRESS = Pattern.compile("(?i)\\b[a-z]+://(www\\.)?|\\bwww\\.(?=\\w)");

    private Markdown() {}

    /** On one line, with no markup, nothing that a viewer would make a link, and nothing that would pass for a quotation. */
    public static String plain(String text) {
        String less = ADDRESS.matcher(text).replaceAll("").replaceAll(Quotation.MARKS, "");
        // Taking one thing out can join the parts of another.
        return less.equals(text) ? escaped(text.replaceAll("(?i)post:(?=\\S)", "$0 ")) : plain(less);
    }

    /** Marks of its own become straight ones, which do not end it. */
    public static String quoted(String text) {
        return "“" + escaped(text.replaceAll("[“”]", "\"")) + "”";
    }

    private static String escaped(String text) {
        return MARKUP.matcher(text.replaceAll("(?U)[\\s\\p{Cc}]+", " ").strip()).replaceAll("\\\\$0");
    }
}
