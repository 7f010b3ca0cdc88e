package dev.earshot.launcher.client;

import dev.earshot.launcher.Failure;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to do with posts, however they arrive. */
final class StudyOptions {
    private static final int MAX_PROFILES = 2000;

    @Option(names = "--dataset", paramLabel = "ID", description = "Add to this dataset, instead of a new one.")
    private @Nullable String dataset;

    @Option(
            names = "--analyses",
            paramLabel = "NAME",
            split = ",",
            description = "The analyses to run, or none (sentiment,emotions).")
    private List<String> analyses = List.of("sentiment", "emotions");

    @Option(names = "--audience", paramLabel = "N", description = "Then profile up to N of the authors and commenters.")
    private @Nullable Integer audience;

    Optional<String> dataset() {
        return Optional.ofNullable(dataset);
    }

    List<String> analyses() {
        return analyses.stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty() && !name.equals("none"))
                .toList();
    }

    /** Checked here, as the API would only see it after all the collecting. */
    Optional<Integer> audience() {
        if (audience != null && (audience < 1 || audience > MAX_PROFILES)) {
            throw new Failure("--audience must be from 1 to " + MAX_PROFILES + ".");
        }
        return Optional.ofNullable(audience);
    }
}
