package dev.earshot.worker.theme;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Perception;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.run.PatternPlan;
import dev.earshot.worker.analysis.Analyzer;
import dev.earshot.worker.analysis.Reading;
import dev.earshot.worker.enrich.Background;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the themes of a sample of posts, which it is shown one by one. */
final class ThemeFinder {

    private static final int POSTS_A_STEP = 500;

    private final Analyzer analyzer;
    private final Background background = new Background();
    private final List<CollectedPost> posts = new ArrayList<>();

    /** Why there are no themes, in words for the user. */
    static final class NoThemes extends Exception {

        private static final long serialVersionUID = 1;

        NoThemes(String reason) {
            super(reason, null, false, false);
        }
    }

    /** @param bearing how many of the posts that were read bear on the question */
    record Found(List<Group> groups, int postsRead, int bearing) {}

    ThemeFinder(Analyzer analyzer) {
        this.analyzer = analyzer;
    }

    /** Keeps only what is needed, since a post may be megabytes long. */
    void add(CollectedPost whole) {
        Post post = whole.post();
        String opening = Text.cut(whole.allText(), Sampled.MAX_LENGTH).replaceAll("\\[(deleted|removed)]", "");
        var slim = new Post(
                post.source(),
                post.id(),
                post.author(),
                null,
                opening,
                null,
                post.language(),
                List.of(),
                post.counts(),
                null);
        posts.add(new CollectedPost(
                slim, whole.analysis(AnalysisAction.SENTIMENT).stream().toList(), Perception.NONE, whole.embedding()));
        background.learn(whole);
    }

    int size() {
        return posts.size();
    }

    /** @param progress is told how many posts have been read */
    Found find(@Nullable String researchQuestion, IntConsumer progress) throws NoThemes {
        List<Sampled> read = new ArrayList<>();
        for (int from = 0; from < posts.size(); from += POSTS_A_STEP) {
            int to = Math.min(posts.size(), from + POSTS_A_STEP);
            analyzer.onAllCores(posts.subList(from, to), this::read).forEach(post -> post.ifPresent(read::add));
            progress.accept(to);
        }
        requireEnough(read, "are in English, which is the only language that themes are found in");
        List<Sampled> bearing =
                researchQuestion == null ? read : focusOf(researchQuestion).among(read);
        requireEnough(bearing, "bear on the research question. Ask a wider one, or none");
        List<Group> groups = Grouper.group(bearing);
        if (groups.size() < Grouper.MIN_GROUPS) {
            throw new NoThemes("The posts are too much alike to be sorted into themes.");
        }
        return new Found(groups, read.size(), bearing.size());
    }

    private Optional<Sampled> read(CollectedPost post) {
        return Optional.of(analyzer.read(post.allText(), post.post().language(), background.usage()))
                .filter(Reading::mayBeEnglish)
                .map(reading -> Sampled.of(post, reading));
    }

    private Focus focusOf(String question) {
        return Focus.of(
                analyzer.read(question, null, background.usage()),
                subject -> analyzer.read(subject, null, background.usage()).meaningAsQuery());
    }

    private static void requireEnough(List<Sampled> posts, String what) throws NoThemes {
        if (posts.size() < PatternPlan.MIN_POSTS) {
            throw new NoThemes(
                    "Themes need %d posts, and only %d %s.".formatted(PatternPlan.MIN_POSTS, posts.size(), what));
        }
    }
}
