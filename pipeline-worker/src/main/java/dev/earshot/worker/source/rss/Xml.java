package dev.earshot.worker.source.rss;

import com.rometools.rome.io.XmlReader;
import dev.earshot.contracts.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/** Gets from a feed's bytes to XML that a strict parser takes, by mending what publishing tools commonly get wrong. */
final class Xml {
    /** RSS 0.91 names a DTD and needs nothing from it. One that declares anything itself does not match. */
    private static final Pattern PLAIN_DOCTYPE = Pattern.compile("<!DOCTYPE\\s+rss\\s[^\\[>]{0,300}>");

    private static final Pattern MARK =
            Pattern.compile("<!\\[CDATA\\[|]]>|&(?:#(\\d{1,8});|#[xX](\\p{XDigit}{1,7});|(\\w{1,32});)?");
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");

    private Xml() {}

    /** @param httpCharset what the server said, which counts when the document does not say */
    static String of(byte[] bytes, @Nullable String httpCharset) throws Feeds.NotAFeed {
        String text = PLAIN_DOCTYPE.matcher(decoded(bytes, httpCharset)).replaceFirst("");
        // Two references to the halves of an emoji have become one by now, and a half on its own goes.
        return FORBIDDEN
                .matcher(Text.storable(withSoundReferences(text)))
                .replaceAll("")
                .stripLeading();
    }

    private static String decoded(byte[] xml, @Nullable String httpCharset) throws Feeds.NotAFeed {
        // A declaration counts only at the very start, and many feeds have a blank line before it.
        int start = 0;
        while (start + 1 < xml.length && xml[start] > 0 && xml[start] <= ' ' && xml[start + 1] != 0) {
            start++;
        }
        try (var reader = new XmlReader(new ByteArrayInputStream(xml, start, xml.length - start), true, httpCharset)) {
            return IOUtils.toString(reader);
        } catch (IOException | IllegalArgumentException e) {
            throw new Feeds.NotAFeed("it names an encoding that is not known");
        }
    }

    private static String withSoundReferences(String xml) {
        var mended = new StringBuilder(xml.length());
        Matcher mark = MARK.matcher(xml);
        boolean isLiteral = false;
        while (mark.find()) {
            char first = xml.charAt(mark.start());
            isLiteral = first == '<' || (isLiteral && first != ']');
            mark.appendReplacement(
                    mended, isLiteral || first == ']' ? "$0" : Matcher.quoteReplacement(escaped(meaningOf(mark))));
        }
        return mark.appendTail(mended).toString();
    }

    /** HTML's entities are resolved; one that is unknown, or an ampersand on its own, is just text. */
    private static String meaningOf(MatchResult reference) {
        if (reference.group(1) != null || reference.group(2) != null) {
            int code = reference.group(1) != null
                    ? Integer.parseInt(reference.group(1))
                    : Integer.parseInt(reference.group(2), 16);
            return Character.isValidCodePoint(code) ? Character.toString(code) : "";
        }
        String name = reference.group(3);
        return name != null && Entities.isNamedEntity(name) ? Entities.getByName(name) : reference.group();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&apos;");
    }
}
