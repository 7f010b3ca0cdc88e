package dev.earshot.worker.enrich;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.worker.analysis.text.Sentences;
import dev.earshot.worker.analysis.text.Usage;
import java.util.HashSet;
import java.util.Set;

/** How a dataset uses words, learnt from the first few thousand posts that it is shown. Each counts once. */
public final class Background {

    /** The counters have room for about this many. */
    static final int MAX_POSTS = 5000;

    private static final int MAX_LENGTH = 3000;

    private final Usage usage = new Usage();
    private final Set<PostRef> seen = new HashSet<>();

    public void learn(CollectedPost post) {
        if (seen.size() < MAX_POSTS && seen.add(post.post().ref())) {
            usage.add(Sentences.of(Text.cut(post.allText(), MAX_LENGTH)), Usage.LONGEST_PHRASE);
        }
    }

    public Usage usage() {
        return usage;
    }
}
