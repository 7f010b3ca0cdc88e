package dev.earshot.contracts.post;

import dev.earshot.contracts.Text;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A post as a platform or a file gave it. Title and text are plain text; what is not known is null.
 *
 * @param language a lower-case ISO 639 code
 */
public record Post(
        Source source,
        String id,
        Author author,
        @Nullable String title,
        String text,
        @Nullable String url,
        @Nullable String language,
        List<Media> media,
        Counts counts,
        @Nullable Instant createdAt) {

    public PostRef ref() {
        return new PostRef(source, id);
    }

    /** The title and the text as one passage, which is what analyses and searches read. */
    public String fullText() {
        if (title == null || title.isBlank()) {
            return text;
        }
        return text.isBlank() ? title : title + "\n" + text;
    }

    public Post withId(String newId) {
        return new Post(source, newId, author, title, text, url, language, media, counts, createdAt);
    }

    public Post withoutMedia() {
        return new Post(source, id, author, title, text, url, language, List.of(), counts, createdAt);
    }

    /** With its title and its text each {@linkplain Text#shortened cut} to that length. */
    public Post shortened(int maxLength) {
        return new Post(
                source,
                id,
                author,
                title == null ? null : Text.shortened(title, maxLength),
                Text.shortened(text, maxLength),
                url,
                language,
                media,
                counts,
                createdAt);
    }

    public Post withCounts(Counts newCounts) {
        return new Post(source, id, author, title, text, url, language, media, newCounts, createdAt);
    }

    public Post withLanguage(@Nullable String code) {
        return new Post(source, id, author, title, text, url, code, media, counts, createdAt);
    }

    /** The code that posts carry for a BCP 47 tag: {@code pt} for {@code pt-BR}. */
    public static String languageOfTag(String tag) {
        return tag.split("[-_]", 2)[0].toLowerCase(Locale.ROOT);
    }
}
