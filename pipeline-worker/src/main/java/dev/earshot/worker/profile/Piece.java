package dev.earshot.worker.profile;

import dev.earshot.worker.analysis.Category;
import dev.earshot.worker.analysis.Cue;
import dev.earshot.worker.analysis.Reading;
import dev.earshot.worker.analysis.Tone;
import dev.earshot.worker.analysis.Topics;
import dev.earshot.worker.analysis.names.Name;
import dev.earshot.worker.analysis.text.Grammar;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one English post, comment or biography says about its author.
 *
 * @param category null when it is too short to have one
 * @param brands those that it names, with their spellings by their lower case; in a happy text, not those beside a complaint
 */
record Piece(
        int words,
        @Nullable Category category,
        Tone tone,
        double sentiment,
        Map<String, String> topics,
        Map<String, String> brands) {

    private static final int WORDS_FOR_A_CATEGORY = 8;

    static Piece of(Reading reading) {
        return new Piece(
                reading.wordCount(),
                reading.wordCount() < WORDS_FOR_A_CATEGORY ? null : Category.of(reading),
                Tone.of(reading),
                reading.sentimentScore(),
                Stream.concat(
                                Topics.in(reading).stream(),
                                Topics.candidatesIn(reading).stream()
                                        .filter(phrase -> phrase.tokens().size() > 1))
                        .collect(Collectors.toMap(
                                Grammar.Phrase::root,
                                Grammar.Phrase::plainText,
                                (first, next) -> first,
                                LinkedHashMap::new)),
                reading.names().stream()
                        .filter(name -> name.kind() == Name.Kind.BRAND
                                && !(reading.sentimentScore() > 0
                                        && reading.cues().has(Cue.COMPLAINING, name.sentence())))
                        .map(Name::text)
                        .collect(Collectors.toMap(
                                brand -> brand.toLowerCase(Locale.ROOT),
                                brand -> brand,
                                (first, next) -> first,
                                LinkedHashMap::new)));
    }
}
