package dev.earshot.worker.source.sample;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.PlatformProvider;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.Stems;
import dev.earshot.worker.source.ThreadRequest;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The invented posts on coffee that let a newcomer try everything with no key and no network. */
@Singleton
class SampleProvider implements PlatformProvider {
    private static final String NOTICE = "Invented for Earshot's sample";

    private final Map<String, SamplePost> posts = load();
    private final Clock clock;

    record SamplePost(
            String id,
            String author,
            @Nullable String title,
            String text,
            String language,
            Instant createdAt,
            long views,
            long likes,
            long shares,
            List<SampleComment> comments) {}

    record SampleComment(String id, String parentId, String author, String text, long likes, Instant createdAt) {}

    SampleProvider(Clock clock) {
        this.clock = clock;
    }

    @Override
    public String name() {
        return Source.SAMPLE.wireName();
    }

    @Override
    public List<String> queriesFor(String prompt) {
        return List.of(prompt.strip());
    }

    @Override
    public PostPage posts(PageRequest request) {
        String words = request.query().searchWords();
        List<Post> found = posts.values().stream()
                .sorted(Comparator.comparing(SamplePost::createdAt).reversed())
                .map(this::post)
                .filter(post -> Stems.holdsAll(post.fullText(), words))
                .toList();
        return new PostPage(found, null);
    }

    @Override
    public Replies comments(ThreadRequest request) {
        Post post = request.post();
        return Replies.of(Objects.requireNonNull(posts.get(post.id())).comments().stream()
                .sorted(Comparator.comparing(SampleComment::likes).reversed())
                .limit(request.limit())
                .map(comment -> new Comment(
                        post.ref(),
                        comment.id(),
                        comment.parentId(),
                        author(comment.author()),
                        comment.text(),
                        comment.likes(),
                        comment.createdAt(),
                        clock.instant()))
                .toList());
    }

    private Post post(SamplePost sample) {
        var counts = new Counts(
                sample.views(), sample.likes(), (long) sample.comments().size(), sample.shares(), clock.instant());
        return new Post(
                Source.SAMPLE,
                sample.id(),
                author(sample.author()),
                sample.title(),
                sample.text(),
                null,
                sample.language(),
                List.of(),
                counts,
                sample.createdAt());
    }

    private static Author author(String handle) {
        return new Author(handle, handle, null, NOTICE, null, null);
    }

    private static Map<String, SamplePost> load() {
        try (InputStream lines = SampleProvider.class.getResourceAsStream("/sample/posts.ndjson")) {
            List<SamplePost> all = Json.MAPPER
                    .readerFor(SamplePost.class)
                    .<SamplePost>readValues(lines)
                    .readAll();
            return all.stream().collect(Collectors.toUnmodifiableMap(SamplePost::id, post -> post));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the sample posts", e);
        }
    }
}
