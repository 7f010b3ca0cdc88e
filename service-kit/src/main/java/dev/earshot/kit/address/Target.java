package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** What a pasted address points at. Two spellings of one address give equal targets. */
public sealed interface Target {
    /** The id is the one that the post's mention has, unless only the platform can tell that one. */
    record SinglePost(Source source, String id) implements Target {}

    /** A post on a federated platform, by the id that one server has for it. */
    record ServerPost(Source source, String server, String id) implements Target {}

    /** Everything that one person or channel posted. On a federated platform the name is {@code name@server}. */
    record Person(Source source, String username) implements Target {}

    /** A subreddit, a Lemmy community, a playlist or a list. */
    record Community(Source source, String name) implements Target {}

    /** The tag is without its {@code #}. */
    record Hashtag(Source source, String tag) implements Target {}

    /** An address that only its platform can explain, such as a short or a share link. */
    record Link(Source source, String address) implements Target {}

    /** A feed is fetched as it was spelt, since a server need not answer to other spellings. */
    record Feed(URI address) implements Target {
        @Override
        public Source source() {
            return Source.RSS;
        }

        /** The same for every spelling of the address. */
        public String identity() {
            return new Address(address).identity();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Feed feed && identity().equals(feed.identity());
        }

        @Override
        public int hashCode() {
            return identity().hashCode();
        }
    }

    Source source();
}
