package dev.earshot.kit.address;

import dev.earshot.contracts.post.Source;

/** What a pasted address points at. Two spellings of one address give equal targets. */
public sealed interface Target {
    /** The id is the one that the post's mention has. */
    record SinglePost(Source source, String id) implements Target {}

    /** Everything that one person posted. */
    record Person(Source source, String username) implements Target {}

    record Community(Source source, String name) implements Target {}

    /** An address that only its platform can explain, such as a share link. */
    record Link(Source source, String address) implements Target {}

    Source source();
}
