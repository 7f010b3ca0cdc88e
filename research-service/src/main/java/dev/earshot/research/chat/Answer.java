package dev.earshot.research.chat;

import dev.earshot.research.desk.Desk;
import dev.earshot.research.desk.Reference;
import dev.earshot.research.evidence.Check;
import dev.earshot.research.evidence.Trace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a turn came to. Its text has been checked.
 *
 * @param llm the name of the one that wrote it, if one did
 */
public record Answer(
        String text,
        List<Trace> traces,
        List<Reference> references,
        @Nullable String llm,
        Focus focus) {
    public static Answer of(Check.Checked checked, String afterword, Desk desk, @Nullable String llm, Focus focus) {
        return new Answer(
                (checked.text() + "\n\n" + afterword).strip(),
                Trace.allIn(checked, desk.people()),
                desk.references(),
                llm,
                focus);
    }

    String engine() {
        return llm == null ? "local" : llm;
    }
}
