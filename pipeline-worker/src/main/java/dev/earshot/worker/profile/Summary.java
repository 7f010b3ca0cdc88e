package dev.earshot.worker.profile;

import dev.earshot.contracts.Text;
import dev.earshot.worker.analysis.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A few sentences that restate a portrait's fields, and add nothing to them. */
final class Summary {

    private Summary() {}

    /** Null when there is nothing to say of the person but how much they wrote. */
    static @Nullable String of(Tastes tastes, Statements stated, Map<String, Object> metadata) {
        List<String> sentences = new ArrayList<>();
        introduction(stated).ifPresent(sentences::add);
        List<String> niches = tastes.niches();
        if (niches != null) {
            sentences.add("Writes about "
                    + Text.listed(niches.stream().map(Summary::inWords).toList()) + ".");
        }
        List<String> interests = tastes.interests();
        if (interests != null) {
            sentences.add("Often brings up " + Text.listed(interests) + ".");
        }
        List<String> brands = tastes.brandAffinities();
        if (brands != null) {
            sentences.add("Speaks well of " + Text.listed(brands) + ".");
        }
        String tone = tastes.tone();
        if (tone != null && !tone.equals(Tone.NEUTRAL.wireName())) {
            sentences.add("Often sounds " + tone + ".");
        }
        return sentences.isEmpty() ? null : String.join(" ", sentences) + " " + partIn(metadata);
    }

    private static Optional<String> introduction(Statements stated) {
        List<String> parts = new ArrayList<>();
        if (stated.occupation() != null) {
            parts.add("are " + (stated.occupation().matches("[aeio].*") ? "an " : "a ") + stated.occupation());
        }
        Optional.ofNullable(stated.city())
                .or(() -> Optional.ofNullable(stated.country())
                        .map(country -> country.replaceFirst("^(United|Netherlands|Philippines)", "the $1")))
                .ifPresent(home -> parts.add("live in " + home));
        return parts.isEmpty() ? Optional.empty() : Optional.of("Says they " + Text.listed(parts) + ".");
    }

    private static String inWords(String category) {
        return category.replace("_tv", "_TV").replace("_", " & ");
    }

    private static String partIn(Map<String, Object> metadata) {
        List<String> counts = Stream.of("post", "comment")
                .map(kind -> metadata.get(kind + "s_in_dataset") + " " + kind)
                .filter(count -> !count.startsWith("0 "))
                .map(count -> count.startsWith("1 ") ? count : count + "s")
                .toList();
        return "Has " + Text.listed(counts) + " in the dataset.";
    }
}
