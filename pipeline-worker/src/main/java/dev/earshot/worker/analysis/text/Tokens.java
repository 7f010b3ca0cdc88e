package dev.earshot.worker.analysis.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Splits English as it is written online. Endings such as {@code n't} and {@code 's} are tokens of their own. */
public final class Tokens {

    private static final Pattern TOKEN = Pattern.compile("""
            (?x)
              (?<address> (?i:https?://|www\\.) [^\\s)\\]]++ | [\\w.+-]{1,64}+ @ \\w[\\w.-]*+ | @ \\w[\\w.@-]*+ | [ru]/[\\w-]{2,}+ )
            | (?<number> [$€£]? \\p{N}++ (?:[.,:/]\\p{N}++){0,4} \\p{L}{0,2}+ (?![\\p{L}\\p{N}]) )
            | (?<word> (?:\\p{L}\\.){2,6}
                     | (?i: n['’]t | ['’](?:s|m|re|ve|ll|d) ) (?!\\p{L})
                     | (?i: \\p{L}{1,6} (?= n['’]t\\b ) )
                     | [\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}]*+
                       (?: (?: & | -(?=\\p{Ll}) | (?<=\\b\\p{L})['’](?=\\p{L}{3}) | \\.(?=(?:com|net|org|io|ai)\\b) ) [\\p{L}\\p{N}]++ ){0,4} )
            | [^\\s\\p{Z}\\p{C}\\p{M}]""");

    private Tokens() {}

    public static List<Token> of(String text) {
        return within(text, 0, text.length());
    }

    static List<Token> within(String text, int from, int to) {
        List<Token> tokens = new ArrayList<>();
        for (Matcher found = TOKEN.matcher(text).region(from, to); found.find(); ) {
            String written = found.group();
            tokens.add(new Token(
                    written, written.toLowerCase(Locale.ROOT).replace('’', '\''), found.start(), kindOf(found)));
        }
        return tokens;
    }

    /** What makes two phrases the same, whatever their case and number. */
    public static String rootOf(List<Token> phrase) {
        return phrase.size() == 1
                ? phrase.get(0).root()
                : phrase.stream().map(Token::root).collect(Collectors.joining(" "));
    }

    private static Token.Kind kindOf(Matcher found) {
        if (found.start("word") >= 0) {
            return Token.Kind.WORD;
        }
        if (found.start("number") >= 0) {
            return Token.Kind.NUMBER;
        }
        return found.start("address") >= 0 ? Token.Kind.ADDRESS : Token.Kind.SIGN;
    }
}
