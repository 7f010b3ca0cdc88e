package dev.earshot.worker.profile;

import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Source;

/** A person met in the walk, with what the source dataset holds of them. */
record Member(Source source, Author author, String username, Evidence evidence) {
    /** The same for every spelling of one person's name. */
    static String keyOf(Source source, String username) {
        return source.wireName() + "/" + source.handleOf(username);
    }

    String key() {
        return keyOf(source, username);
    }
}
