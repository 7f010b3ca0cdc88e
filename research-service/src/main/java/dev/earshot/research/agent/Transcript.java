package dev.earshot.research.agent;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.internal.Dialogue;
import dev.earshot.research.chat.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** What the model has been told and has said in one turn, after the chat's last messages. It is kept to a small model's context. */
final class Transcript {
    /** Of all results together. Those of one step share it, so none is dropped before the model has seen it. */
    static final int RESULTS_LENGTH = 36_000;

    private static final int REMEMBERED_LENGTH = 1500;
    private static final String FORGOTTEN = "{\"note\": \"This result was dropped to make room.\"}";

    private final List<Dialogue.Entry> entries = new ArrayList<>();

    Transcript(List<Message> earlier, String prompt) {
        for (Message message : earlier) {
            String text = Text.shortened(message.text(), REMEMBERED_LENGTH);
            entries.add(
                    message.role() == Message.Role.USER
                            ? new Dialogue.Asked(text)
                            : new Dialogue.Said(text, List.of()));
        }
        entries.add(new Dialogue.Asked(prompt));
    }

    void add(Dialogue.Entry entry) {
        entries.add(entry);
    }

    /** The oldest results give way first. */
    List<Dialogue.Entry> entries() {
        Deque<Dialogue.Entry> kept = new ArrayDeque<>();
        int length = 0;
        for (int at = entries.size() - 1; at >= 0; at--) {
            Dialogue.Entry entry = entries.get(at);
            length += entry instanceof Dialogue.Returned ? Text.length(entry.text()) : 0;
            kept.addFirst(
                    entry instanceof Dialogue.Returned result && length > RESULTS_LENGTH
                            ? new Dialogue.Returned(result.call(), FORGOTTEN)
                            : entry);
        }
        return List.copyOf(kept);
    }
}
