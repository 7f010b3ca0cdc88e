package dev.earshot.worker.briefing;

import dev.earshot.contracts.internal.Digest;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.kit.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Picks the most telling remarks, and never two from one post or with the same words. */
final class QuotePicker {
    private final ToDoubleFunction<Remark> worth;
    private final Set<PostRef> quotedPosts = new HashSet<>();
    private final Set<List<String>> quotedWords = new HashSet<>();

    QuotePicker(ToDoubleFunction<Remark> worth) {
        this.worth = worth;
    }

    List<Digest.Quote> best(List<Remark> remarks, int count) {
        List<Digest.Quote> quotes = new ArrayList<>();
        for (Remark remark : remarks.stream()
                .sorted(Comparator.comparingDouble(worth).reversed())
                .toList()) {
            if (quotes.size() < count
                    && !quotedPosts.contains(remark.post().ref())
                    && quotedWords.add(Words.of(remark.sentence().text()))) {
                quotedPosts.add(remark.post().ref());
                quotes.add(remark.quote());
            }
        }
        return quotes;
    }
}
