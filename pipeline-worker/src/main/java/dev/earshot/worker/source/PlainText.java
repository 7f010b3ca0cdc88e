package dev.earshot.worker.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Turns a platform's markup into the text that a reader saw. */
public final class PlainText {
    /** Only with its semicolon: a browser would also read the {@code &copy} in a URL's query as a sign. */
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");

    private PlainText() {}

    public static String ofHtml(String html) {
        Element body = Jsoup.parseBodyFragment(html).body();
        body.select("div, li, tr").forEach(line -> line.appendText("\n"));
        body.select("p, pre, blockquote, h1, h2, h3, h4, h5, h6")
                .forEach(block -> block.prependText("\n\n").appendText("\n\n"));
        // A long address is shown cut short.
        body.select("a[href]").stream()
                .filter(link -> link.text().startsWith("http") && link.text().endsWith("..."))
                .forEach(link -> link.text(link.attr("href")));
        return body.wholeText().replaceAll("\n{3,}", "\n\n").strip();
    }

    /** Text that was escaped once for transport, and may hold entities of its own beneath that. */
    public static String ofEscaped(String text) {
        String resolved = text.indexOf('&') < 0
                ? text
                : ENTITY.matcher(text.replace("&amp;", "&"))
                        .replaceAll(entity -> Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), true)));
        return resolved.replace("\u200b", "").strip();
    }
}
