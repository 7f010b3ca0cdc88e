package dev.earshot.worker.search;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.source.PostPage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The page that a lane is using up.
 *
 * @param waiting its matching posts that are not yet taken
 * @param next null when it is its query's last
 * @param endsLane whether it came with a refusal that the lane's other queries would meet too
 * @param isCut whether it had more posts than there was room to hold
 */
record OpenPage(
        Deque<Post> waiting,
        Map<String, String> threadIds,
        @Nullable String next,
        boolean endsLane,
        boolean isCut) {
    /** A page that brings nothing new is its query's last, whatever its cursor says; so is one that failed. */
    static OpenPage of(PostPage page, boolean bringsNews, List<Post> matching, long room) {
        Deque<Post> waiting = new ArrayDeque<>();
        long size = 0;
        for (Post post : matching) {
            if (size <= room) {
                waiting.add(post);
            }
            size += post.text().length();
        }
        Outcome trouble = page.shortfall() == null ? null : page.shortfall().outcome();
        return new OpenPage(
                waiting,
                page.threadIds(),
                bringsNews && trouble != Outcome.FAILED ? page.next() : null,
                trouble == Outcome.BLOCKED || trouble == Outcome.THROTTLED,
                waiting.size() < matching.size());
    }
}
