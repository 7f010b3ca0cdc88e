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
    private static final int ENOUGH_FOR_A_QUESTION = 10;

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

    /**
     * @param bearing how many of the posts that were read bear on the question
     * @param widened whether too few did, so that it was taken more widely or not at all
     */
    record Found(List<Group> groups, int postsRead, int bearing, boolean widened) {}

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
        if (read.size() < PatternPlan.MIN_POSTS) {
            throw new NoThemes(
                    "Themes need %d posts, and only %d are in English, which is the only language that they are found in."
                            .formatted(PatternPlan.MIN_POSTS, read.size()));
        }
        List<List<Sampled>> narrowestFirst = new ArrayList<>();
        if (researchQuestion != null) {
            Reading question = analyzer.read(researchQuestion, null, background.usage());
            Focus focus = Focus.of(
                    question,
                    subject -> analyzer.read(subject, null, background.usage()).meaningAsQuery());
            narrowestFirst.add(question.mayBeEnglish() ? focus.among(read) : List.of());
            narrowestFirst.add(focus.widened().among(read));
        }
        narrowestFirst.add(read);
        int enough = Math.max(PatternPlan.MIN_POSTS, Math.min(ENOUGH_FOR_A_QUESTION, read.size() / 25));
        List<Sampled> bearing = narrowestFirst.stream()
                .filter(some -> some.size() >= enough)
                .findFirst()
                .orElseThrow();
        List<Group> groups = Grouper.group(bearing);
        if (groups.size() < Grouper.MIN_GROUPS) {
            throw new NoThemes("The posts fall into no themes: they are all too much alike, or all different.");
        }
        return new Found(
                groups, read.size(), bearing.size(), narrowestFirst.get(0).size() < enough);
    }

    private Optional<Sampled> read(CollectedPost post) {
        return Optional.of(analyzer.read(post.allText(), post.post().language(), background.usage()))
                .filter(Reading::mayBeEnglish)
                .map(reading -> Sampled.of(post, reading));
    }
}
