package dev.earshot.worker.profile;

import dev.earshot.contracts.internal.ThreadQuery;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.analysis.text.Usage;
import dev.earshot.worker.enrich.Background;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Picks an audience from threads, newest first: each post's author, then its commenters. */
final class Walk {
    private final int wanted;
    private final Map<String, Member> members = new LinkedHashMap<>();

    private final Background background = new Background();

    Walk(int wanted) {
        this.wanted = wanted;
    }

    /** Once the audience is full, further threads still add to the evidence on its members. */
    void visit(ThreadQuery.Discussion thread) {
        Post post = thread.post();
        background.learn(CollectedPost.of(post));
        meet(post.source(), post.author()).ifPresent(member -> member.evidence().add(post));
        for (Comment comment : thread.comments()) {
            meet(post.source(), comment.author())
                    .ifPresent(member -> member.evidence().add(comment));
        }
    }

    /** How the threads' posts use words. */
    Usage usage() {
        return background.usage();
    }

    List<Member> members() {
        return List.copyOf(members.values());
    }

    private Optional<Member> meet(Source source, Author author) {
        String username = author.username();
        if (username == null) {
            return Optional.empty();
        }
        String key = Member.keyOf(source, username);
        if (members.size() < wanted && !members.containsKey(key) && !Bots.isBot(username)) {
            members.put(key, new Member(source, author, username, new Evidence()));
        }
        return Optional.ofNullable(members.get(key));
    }
}
