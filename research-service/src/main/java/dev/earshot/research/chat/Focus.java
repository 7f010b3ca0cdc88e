package dev.earshot.research.chat;

import dev.earshot.contracts.post.Sentiment;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
import dev.earshot.research.desk.Reference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a chat's last answer was about.
 *
 * @param about a dataset or a preview
 */
public record Focus(
        @Nullable Reference about,
        List<String> subject,
        Sentiment stance,
        List<Source> sources,
        @Nullable DateRange dates) {
    public static final Focus NONE = on(null);

    public static Focus on(@Nullable Reference about) {
        return new Focus(about, List.of(), Sentiment.NEUTRAL, List.of(), null);
    }

    public Focus about(Reference other) {
        return new Focus(other, subject, stance, sources, dates);
    }

    public Focus withSubject(List<String> words) {
        return new Focus(about, words, stance, sources, dates);
    }
}
