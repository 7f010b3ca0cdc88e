package dev.earshot.research.agent;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Post;
import dev.earshot.research.evidence.Citation;
import dev.earshot.research.evidence.Excerpt;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A post as the model sees it: little, since its context is small, and with the citation ready to copy. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record ShownPost(
        String cite,
        @Nullable String author,
        @Nullable LocalDate date,
        @Nullable Long likes,
        @Nullable Long comments,
        @Nullable String sentiment,
        String text) {
    private static final int LONGEST_NAME = 60;

    static ShownPost of(CollectedPost found, String query, int length) {
        Post post = found.post();
        return new ShownPost(
                Citation.of(post.ref()),
                post.author().username() == null ? null : Text.cut(post.author().username(), LONGEST_NAME),
                post.createdAt() == null ? null : LocalDate.ofInstant(post.createdAt(), ZoneOffset.UTC),
                post.counts().likes(),
                post.counts().comments(),
                found.analysis(AnalysisAction.SENTIMENT)
                        .flatMap(analysis -> analysis.texts().stream().findFirst())
                        .orElse(null),
                Excerpt.of(found.allText(), query, length));
    }
}
