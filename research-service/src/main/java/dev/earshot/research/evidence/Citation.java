package dev.earshot.research.evidence;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How an answer names a post: {@code post:SOURCE:ID}, with what a Markdown link cannot hold percent-encoded. */
public final class Citation {
    static final String SCHEME = "post:";

    private static final Pattern FORM = Pattern.compile("post:([a-z]+):(.{1,3600})");
    private static final Pattern UNSAFE = Pattern.compile("[^\\w:/.@~+=?#,-]");

    private Citation() {}

    public static String of(PostRef post) {
        return SCHEME + post.source().wireName() + ":"
                + UNSAFE.matcher(post.id())
                        .replaceAll(unsafe -> HexFormat.of()
                                .withUpperCase()
                                .withPrefix("%")
                                .formatHex(unsafe.group().getBytes(StandardCharsets.UTF_8)));
    }

    public static String link(String label, PostRef post) {
        return "[" + Markdown.plain(label) + "](" + of(post) + ")";
    }

    public static Optional<PostRef> parse(String address) {
        Matcher parts = FORM.matcher(address);
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            String id = URLDecoder.decode(parts.group(2).replace("+", "%2B"), StandardCharsets.UTF_8);
            return WireEnum.find(Source.class, parts.group(1))
                    .filter(any -> Text.isStorable(id) && Text.length(id) <= PostRef.MAX_ID_LENGTH)
                    .map(source -> new PostRef(source, id));
        } catch (IllegalArgumentException brokenEscape) {
            return Optional.empty();
        }
    }
}
