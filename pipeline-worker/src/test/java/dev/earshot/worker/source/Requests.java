package dev.earshot.worker.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What tests ask of providers. */
public final class Requests {
    private Requests() {}

    public static Query prompt(Source source, String words) {
        return new Query("acc_1", source, words, null, null, null, null, "US");
    }

    public static Query url(Source source, String address) {
        return prompt(source, null).at(address).orElseThrow();
    }

    /** Any of the limits may be null. */
    public static Query limited(Query query, String from, String to, String language, String country) {
        DateRange days = from == null && to == null ? null : new DateRange(day(from), day(to));
        return new Query(
                "acc_1",
                query.source(),
                query.words(),
                query.url(),
                query.target(),
                days,
                language,
                country == null ? "US" : country);
    }

    public static PageRequest first(Query query) {
        return new PageRequest(query, null, 100);
    }

    public static PageRequest after(PostPage page, Query query) {
        return new PageRequest(query, page.next(), 100);
    }

    /** For the comments of the page's first post. */
    public static ThreadRequest thread(PostPage page, int limit) {
        Post post = page.posts().get(0);
        return new ThreadRequest(
                prompt(post.source(), "any"), post, page.threadIds().getOrDefault(post.id(), post.id()), limit);
    }

    /** Views, likes, comments and shares; null where a count is unknown. */
    public static List<Long> countsOf(Post post) {
        Counts counts = post.counts();
        return Arrays.asList(counts.views(), counts.likes(), counts.comments(), counts.shares());
    }

    public static Refusal refusalOf(ThrowingCallable call) {
        Refusal refusal = catchThrowableOfType(Refusal.class, call);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal;
    }

    private static LocalDate day(String text) {
        return text == null ? null : LocalDate.parse(text);
    }
}
