package dev.earshot.worker.file.format;

import dev.earshot.worker.source.PlainText;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Resolves what is clearly HTML in a cell. People also write {@code a<b}, {@code List<String>} and about tags. */
final class Markup {
    private static final String NAMES = "a|abbr|article|b|big|blockquote|body|br|center|cite|code|dd|del|div|dl|dt|em"
            + "|figcaption|figure|font|h[1-6]|head|hr|html|i|iframe|img|ins|li|mark|ol|p|pre|q|s|script|section|small"
            + "|span|strike|strong|style|sub|sup|table|tbody|td|tfoot|th|thead|time|tr|u|ul|wbr";
    private static final String ATTRIBUTE = "\\s++[\\w:-]++\\s*+=\\s*+(?:\"[^\"<]*+\"|'[^'<]*+'|[^\\s\"'<>]++)";
    private static final String TAG_SYNTAX = "(?i)<(/?)(" + NAMES + ")(?:" + ATTRIBUTE + "){0,30}+\\s*+/?>";
    private static final String ENTITY_SYNTAX = "&#?\\w{1,32};";

    private static final Pattern TAG = Pattern.compile(TAG_SYNTAX);
    private static final Pattern ENTITY = Pattern.compile(ENTITY_SYNTAX);
    private static final Pattern SIGN = Pattern.compile(TAG_SYNTAX + "|<!--[^<>]*+>|" + ENTITY_SYNTAX + "|[<&]");
    private static final Pattern LIKE_A_TAG = Pattern.compile("</?[a-zA-Z]");

    /** Tags that need no end. A paragraph's is one only where it touches the text, as on Hacker News. */
    private static final Pattern UNPAIRED = Pattern.compile("(?i)<(?:br|hr)\\s*+/?>|<img\\s|\\S<p>|<p>\\S");

    private Markup() {}

    static String resolved(String text) {
        if (text.indexOf('<') >= 0 && isHtml(text)) {
            return PlainText.ofHtml(SIGN.matcher(text).replaceAll(sign -> switch (sign.group()) {
                case "<" -> "&lt;";
                case "&" -> "&amp;";
                default -> "$0";
            }));
        }
        return ENTITY.matcher(text)
                .replaceAll(entity -> Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), true)))
                .replace("\u200b", "")
                .strip();
    }

    private static boolean isHtml(String text) {
        Set<String> opened = new HashSet<>();
        long tags = 0;
        for (Matcher tag = TAG.matcher(text); tag.find(); tags++) {
            String name = tag.group(2).toLowerCase(Locale.ROOT);
            if (tag.group(1).isEmpty()) {
                opened.add(name);
            } else if (opened.contains(name)) {
                return true;
            }
        }
        return UNPAIRED.matcher(text).find()
                && LIKE_A_TAG.matcher(text).results().count() == tags;
    }
}
