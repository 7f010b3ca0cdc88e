package dev.earshot.worker.theme;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Themes;
import dev.earshot.worker.llm.Consultation;
import dev.earshot.worker.llm.LlmFailure;
import dev.earshot.worker.llm.Question;
import dev.earshot.worker.llm.Quotations;
import dev.earshot.worker.llm.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Has the LLM word the titles and synopses. Which posts belong together, and every figure, stay as they were found. */
final class LlmWording {

    private static final int MAX_TITLE = 80;
    private static final int MAX_SYNOPSIS = 500;

    private static final String INSTRUCTIONS = """
            You name the themes that clustering found in social media posts, for a marketer. For each theme, in the order given:
            - title: two to six plain words that say what its posts are about. No two titles may be the same.
            - synopsis: one or two sentences on what people say, from its examples alone, with no figures and no quotes.
            Where there is a research question, bring out what bears on it.
            """;

    record Shown(List<String> phrases, List<String> examples) {}

    record Data(@Nullable String researchQuestion, List<Shown> themes) {}

    private LlmWording() {}

    static Themes improve(
            Consultation llm, Themes local, List<Group> groups, @Nullable String researchQuestion, int bearing)
            throws LlmFailure {
        Shape shape = Shape.with(
                "themes", Shape.listOf(Shape.with("title", Shape.text()).and("synopsis", Shape.text())));
        var data = new Data(
                researchQuestion, groups.stream().map(LlmWording::shown).toList());
        JsonNode answer = llm.ask(Question.of(INSTRUCTIONS, data, shape)
                .usableWhen(given -> shape.fits(given) && namesEachOnce(given, groups.size())));
        List<Themes.Theme> themes = new ArrayList<>();
        for (Themes.Theme theme : local.items()) {
            JsonNode worded = answer.path("themes").path(themes.size());
            themes.add(new Themes.Theme(
                    titleOf(worded).orElseThrow(),
                    Quotations.ownWords(worded.path("synopsis"), MAX_SYNOPSIS).orElse(theme.synopsis()),
                    theme.meanSentimentScore(),
                    theme.posts()));
        }
        return new Themes(
                Wording.summaryOf(themes, local.postsRead(), bearing), themes, local.postsRead(), llm.engine());
    }

    private static Shown shown(Group group) {
        return new Shown(
                group.phrases().stream().map(Group.Mark::spelling).toList(),
                group.posts().stream()
                        .limit(Themes.Theme.POSTS_WORDED)
                        .map(Sampled::line)
                        .toList());
    }

    private static boolean namesEachOnce(JsonNode answer, int count) {
        JsonNode themes = answer.path("themes");
        return themes.size() == count
                && themes.valueStream()
                                .flatMap(theme -> titleOf(theme).stream())
                                .distinct()
                                .count()
                        == count;
    }

    private static Optional<String> titleOf(JsonNode theme) {
        return Quotations.ownWords(theme.path("title"), MAX_TITLE);
    }
}
