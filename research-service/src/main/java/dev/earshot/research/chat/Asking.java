package dev.earshot.research.chat;

import dev.earshot.contracts.internal.Turn;
import dev.earshot.kit.identity.Caller;
import java.time.Instant;

/** A turn that is under way. Its answer has its id already, because the credits are held under it. */
record Asking(Caller caller, Chat chat, String prompt, String answerId, Instant at) {
    Turn turn() {
        return new Turn(chat.id(), answerId);
    }
}
