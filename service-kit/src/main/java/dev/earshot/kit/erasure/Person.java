package dev.earshot.kit.erasure;

import dev.earshot.contracts.post.Source;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Somebody on a platform. One person has one of these, however their handle was written. */
public record Person(Source source, String handle) {
    private static final Pattern PREFIX = Pattern.compile("^(@|/?u/)", Pattern.CASE_INSENSITIVE);

    public Person {
        handle = source.handleOf(PREFIX.matcher(handle.strip()).replaceFirst(""));
    }

    /** Empty for an author who is deleted or unknown. */
    public static Optional<Person> of(Source source, @Nullable String username) {
        return Optional.ofNullable(username).map(name -> new Person(source, name));
    }
}
