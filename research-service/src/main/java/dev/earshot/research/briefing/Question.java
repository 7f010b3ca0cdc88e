package dev.earshot.research.briefing;

import dev.earshot.contracts.internal.Inquiry;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.research.chat.Focus;
import dev.earshot.research.desk.Reference;
import java.util.List;

/** A prompt, with what it leaves unsaid filled in from the chat's last answer. */
record Question(Inquiry inquiry, Limits limits, Focus last, boolean turnsElsewhere) {
    Question(Inquiry inquiry, Limits limits, Focus last) {
        this(inquiry, limits, last, false);
    }

    /** The same prompt, which names this. */
    Question on(Reference named) {
        return new Question(inquiry, limits, last, !named.equals(last.about()));
    }

    /** It is worded as going on, or names no subject and no other dataset. */
    boolean isFollowUp() {
        return last.about() != null
                && (inquiry.leansOnTheLast() || (inquiry.subject().isEmpty() && !turnsElsewhere));
    }

    boolean mayNarrowTheLast() {
        return isFollowUp() && !inquiry.subject().isEmpty() && !last.subject().isEmpty();
    }

    /** "And the food?" still asks for complaints, and "what else do they say?" no longer does. */
    Focus focus() {
        if (!isFollowUp()) {
            return new Focus(last.about(), inquiry.subject(), inquiry.stance(), limits.sources(), limits.dates());
        }
        boolean changesTheRest = !inquiry.subject().isEmpty()
                || limits.dates() != null
                || !limits.sources().isEmpty();
        return new Focus(
                last.about(),
                inquiry.subject().isEmpty() ? last.subject() : inquiry.subject(),
                inquiry.stance() == Sentiment.NEUTRAL && changesTheRest ? last.stance() : inquiry.stance(),
                limits.sources().isEmpty() ? last.sources() : limits.sources(),
                limits.dates() == null ? last.dates() : limits.dates());
    }

    Inquiry asked() {
        return asked(focus().subject());
    }

    Inquiry asked(List<String> subject) {
        return new Inquiry(subject, focus().stance(), inquiry.aspects(), inquiry.leansOnTheLast());
    }
}
