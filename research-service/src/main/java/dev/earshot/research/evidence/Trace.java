package dev.earshot.research.evidence;

import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.kit.erasure.Person;
import dev.earshot.kit.text.Words;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A person in an answer.
 *
 * @param postId their post that it cites; null where it only names them
 */
public record Trace(Person person, @Nullable String postId) {
    private static final String NOTICE = "*A passage was removed, because a person in it was erased.*";

    /** The authors of the cited posts, and those of the people who are named. */
    public static List<Trace> allIn(Check.Checked answer, Collection<Person> people) {
        List<String> words = Words.of(answer.text());
        return Stream.concat(
                        answer.cited().stream()
                                .map(CollectedPost::post)
                                .flatMap(post -> Person.of(
                                                post.source(), post.author().username())
                                        .stream()
                                        .map(author -> new Trace(author, post.id()))),
                        people.stream().filter(person -> isNamed(person, words)).map(person -> new Trace(person, null)))
                .distinct()
                .toList();
    }

    /** The answer without the passages that have any of these. */
    public static String removed(String answer, Collection<Trace> traces) {
        List<Passage> affected = Passages.of(answer).stream()
                .filter(passage -> traces.stream().anyMatch(trace -> trace.isIn(passage)))
                .toList();
        if (affected.isEmpty()) {
            return answer;
        }
        String rest = Passages.without(answer, affected);
        return rest.endsWith(NOTICE) ? rest : (rest + "\n\n" + NOTICE).strip();
    }

    private boolean isIn(Passage passage) {
        return postId == null
                ? isNamed(person, Words.of(passage.text()))
                : passage.posts().contains(new PostRef(person.source(), postId));
    }

    private static boolean isNamed(Person person, List<String> words) {
        List<String> handle = Words.of(person.handle());
        return !handle.isEmpty() && Collections.indexOfSubList(words, handle) >= 0;
    }
}
