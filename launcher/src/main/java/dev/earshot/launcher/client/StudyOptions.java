package dev.earshot.launcher.client;

import dev.earshot.launcher.Failure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to do with posts, however they arrive. */
final class StudyOptions {
    private static final int MAX_PROFILES = 2000;
    private static final List<String> ALL_ANALYSES = List.of(
            "sentiment",
            "emotions",
            "content_category",
            "intent",
            "tone_of_voice",
            "narrative_structure",
            "hook",
            "cta",
            "questions",
            "content_topics",
            "mentioned_brands",
            "entities");

    @Option(names = "--dataset", paramLabel = "ID", description = "Add to this dataset, instead of a new one.")
    private @Nullable String dataset;

    @Option(
            names = "--analyses",
            paramLabel = "NAME",
            split = ",",
            description = "The analyses to run, all or none (sentiment,emotions,content_topics,mentioned_brands).")
    private List<String> analyses = List.of("sentiment", "emotions", "content_topics", "mentioned_brands");

    @Option(names = "--themes", description = "Then sort the posts into themes.")
    private boolean themes;

    @Option(
            names = "--question",
            paramLabel = "TEXT",
            description = "Find the themes that bear on this research question.")
    private @Nullable String question;

    @Option(names = "--audience", paramLabel = "N", description = "Then profile up to N of the authors and commenters.")
    private @Nullable Integer audience;

    Optional<String> dataset() {
        return Optional.ofNullable(dataset);
    }

    List<String> analyses() {
        return analyses.stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty() && !name.equals("none"))
                .flatMap(name -> name.equals("all") ? ALL_ANALYSES.stream() : Stream.of(name))
                .toList();
    }

    boolean wantsThemes() {
        return themes || question != null;
    }

    @Nullable
    String question() {
        return question;
    }

    /** Checked here, as the API would only see it after all the collecting. */
    Optional<Integer> audience() {
        if (audience != null && (audience < 1 || audience > MAX_PROFILES)) {
            throw new Failure("--audience must be from 1 to " + MAX_PROFILES + ".");
        }
        return Optional.ofNullable(audience);
    }
}
