package dev.earshot.worker.source.rss;

import com.rometools.rome.feed.synd.SyndFeed;
import com.rometools.rome.io.FeedException;
import com.rometools.rome.io.ParsingFeedException;
import com.rometools.rome.io.SyndFeedInput;
import dev.earshot.contracts.Text;
import dev.earshot.worker.source.Item;
import java.io.StringReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an RSS or Atom document, from a server or from a file. No entity that it declares is ever resolved. */
public final class Feeds {
    private static final Pattern ROOT = Pattern.compile("<(rss|feed|atom:feed|rdf:RDF)[\\s>]");
    private static final Pattern ENTRY_END = Pattern.compile("</(?:item|entry|atom:entry)>");

    /** The message completes a sentence: "it is a web page". */
    public static final class NotAFeed extends Exception {
        private static final long serialVersionUID = 1;

        NotAFeed(String reason) {
            super(reason, null, false, false);
        }
    }

    private Feeds() {}

    public static boolean looksLikeFeed(byte[] start) {
        // Without its zero bytes, UTF-16 reads like the rest.
        String text = new String(start, StandardCharsets.ISO_8859_1).replace("\0", "");
        int first = text.indexOf('<');
        return first >= 0
                && text.substring(0, first).matches("[\\s\\x80-\\xff]*")
                && ROOT.matcher(text).find();
    }

    /**
     * One item for each entry.
     *
     * @param fetchedFrom what relative links are resolved against
     * @param httpCharset what the server said, which counts when the document does not say
     */
    public static List<Item> read(
            byte[] xml, @Nullable URI fetchedFrom, @Nullable String httpCharset, Instant observedAt) throws NotAFeed {
        String text = Xml.of(xml, httpCharset);
        Matcher root = ROOT.matcher(text);
        if (!root.find()) {
            throw new NotAFeed(
                    text.matches("(?is).{0,2000}<html.*")
                            ? "it is a web page, not a feed"
                            : "it is neither RSS nor Atom");
        }
        if (text.substring(0, root.start()).contains("<!DOCTYPE")) {
            throw new NotAFeed("it declares a document type with entities of its own, which Earshot does not read");
        }
        try {
            return entriesOf(text, fetchedFrom, observedAt);
        } catch (FeedException | IllegalArgumentException | StackOverflowError broken) {
            if (broken instanceof ParsingFeedException fault && fault.getLineNumber() > 0) {
                return entriesBefore(fault.getLineNumber(), fault.getColumnNumber(), text, fetchedFrom, observedAt);
            }
            throw new NotAFeed("its XML is not a feed that can be read");
        }
    }

    private static List<Item> entriesOf(String xml, @Nullable URI fetchedFrom, Instant observedAt)
            throws FeedException {
        SyndFeed feed = new SyndFeedInput(false, Locale.US).build(new StringReader(xml));
        var entries = new FeedEntries(feed, fetchedFrom, observedAt);
        return feed.getEntries().stream()
                .flatMap(entry -> Item.of(entries.post(entry), "an entry needs a title, a text or a picture").stream())
                .toList();
    }

    /** Closes the document after the last entry that ends before the fault. */
    private static List<Item> entriesBefore(
            int line, int column, String xml, @Nullable URI fetchedFrom, Instant observedAt) throws NotAFeed {
        String sound = Stream.concat(
                        xml.lines().limit(line - 1L),
                        xml.lines().skip(line - 1L).limit(1).map(last -> Text.cut(last, Math.max(0, column - 1))))
                .collect(Collectors.joining("\n"));
        int end = ENTRY_END
                .matcher(sound)
                .results()
                .mapToInt(MatchResult::end)
                .max()
                .orElse(0);
        String root = ROOT.matcher(xml).results().findFirst().orElseThrow().group(1);
        String closed = sound.substring(0, end) + (root.equals("rss") ? "</channel>" : "") + "</" + root + ">";
        try {
            var rest = new Item.Unusable("the feed's XML is broken from line " + line + " on");
            return Stream.concat(entriesOf(closed, fetchedFrom, observedAt).stream(), Stream.of(rest))
                    .toList();
        } catch (FeedException | IllegalArgumentException | StackOverflowError stillBroken) {
            throw new NotAFeed("its XML is broken at line " + line);
        }
    }
}
