package dev.earshot.worker.profile;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.profile.Portrait;
import dev.earshot.kit.text.Words;
import dev.earshot.worker.analysis.Category;
import dev.earshot.worker.analysis.Tone;
import dev.earshot.worker.enrich.Trouble;
import dev.earshot.worker.enrich.Troubles;
import dev.earshot.worker.llm.Consultation;
import dev.earshot.worker.llm.LlmFailure;
import dev.earshot.worker.llm.Question;
import dev.earshot.worker.llm.Quotations;
import dev.earshot.worker.llm.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Has the LLM add to one run's portraits. It sees no name and no sensitive text, and is asked for no place or occupation. */
record LlmPortraits(Consultation llm, Troubles troubles) {

    private static final String VERSION = "prompt-1";
    private static final int ENOUGH_TEXTS = 3;
    private static final int ENOUGH_WORDS = 150;
    private static final int MAX_LABEL = 80;
    private static final int MAX_SUMMARY = 600;
    private static final int MAX_INTERESTS = 5;

    private static final List<String> TRAITS =
            List.of("openness", "conscientiousness", "extraversion", "agreeableness", "neuroticism");

    private static final Shape SHAPE = Shape.with("ocean", Shape.shares(TRAITS))
            .and("aesthetic", Shape.text())
            .and("communication_tone", Shape.oneOf(Tone.values()))
            .and(
                    "content_niche",
                    Shape.listOf(Shape.oneOf(Arrays.stream(Category.values())
                            .filter(category -> !Sensitive.is(category))
                            .toArray(Category[]::new))))
            .and("interests", Shape.listOf(Shape.text()))
            .and("summary", Shape.text());

    private static final String INSTRUCTIONS = """
            You describe one author, for audience research, from their own public texts and nothing else. Never state or \
            hint at their health, religion, politics, ethnicity or sexuality, and do not guess their age, gender, place or work. Give:
            - ocean: the Big Five traits as their writing shows them; 0.5 where it shows nothing
            - aesthetic: two to five words for the style of their content; empty if it has none
            - communication_tone: how they mostly sound
            - content_niche: up to three subjects that they mostly write on
            - interests: up to five short phrases in lower case
            - summary: two sentences in English on what they talk about and care about
            """;

    /** The local portrait, when there is too little to read or the LLM fails. */
    Portrait improve(Portrait local, List<String> texts, Predicate<String> isSensitive) {
        if (texts.size() < ENOUGH_TEXTS
                || texts.stream().mapToInt(text -> Words.of(text).size()).sum() < ENOUGH_WORDS) {
            return local;
        }
        try {
            return merged(
                    local, llm.ask(Question.of(INSTRUCTIONS, Map.of("texts", texts), SHAPE)), isSensitive.negate());
        } catch (LlmFailure failure) {
            troubles.note(Trouble.PORTRAITS_FAILED, failure.detail());
            return local;
        }
    }

    private Portrait merged(Portrait local, JsonNode answer, Predicate<String> isHarmless) {
        double[] traits = TRAITS.stream()
                .mapToDouble(trait ->
                        Math.round(100 * answer.path("ocean").path(trait).asDouble()) / 100.0)
                .toArray();
        return new Portrait(
                local.authenticityScore(),
                local.authenticityReason(),
                Quotations.ownWords(answer.path("aesthetic"), MAX_LABEL)
                        .filter(isHarmless)
                        .orElse(null),
                answer.path("communication_tone").asText(),
                listOr(answer.path("content_niche"), listed -> true, local.contentNiche()),
                listOr(answer.path("interests"), isHarmless, local.interestClusters()),
                local.brandAffinities(),
                local.occupation(),
                local.industry(),
                new Portrait.Ocean(traits[0], traits[1], traits[2], traits[3], traits[4]),
                Quotations.ownWords(answer.path("summary"), MAX_SUMMARY)
                        .filter(isHarmless)
                        .orElse(local.summary()),
                local.score(),
                llm.engine(),
                VERSION);
    }

    private static @Nullable List<String> listOr(
            JsonNode said, Predicate<String> isKept, @Nullable List<String> local) {
        List<String> kept = said.valueStream()
                .flatMap(each -> Quotations.ownWords(each, MAX_LABEL).stream())
                .filter(isKept)
                .distinct()
                .limit(MAX_INTERESTS)
                .toList();
        return kept.isEmpty() ? local : kept;
    }
}
