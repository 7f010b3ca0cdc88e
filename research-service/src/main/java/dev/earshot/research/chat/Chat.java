package dev.earshot.research.chat;

import dev.earshot.kit.Ids;
import dev.earshot.kit.erasure.Person;
import java.util.List;

/**
 * A chat as a turn finds it. A new one is stored only with its first answer.
 *
 * @param recent its last messages, the oldest first
 * @param people those whom its answers cite or name, and so may be named again
 */
public record Chat(String id, Focus focus, List<Message> recent, List<Person> people) {
    static Chat begun() {
        return new Chat(Ids.nextBare(), Focus.NONE, List.of(), List.of());
    }

    boolean isNew() {
        return recent.isEmpty();
    }
}
