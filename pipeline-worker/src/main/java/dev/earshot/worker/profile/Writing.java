package dev.earshot.worker.profile;

import dev.earshot.contracts.Text;
import org.jspecify.annotations.Nullable;

/**
 * The opening of something that a person wrote.
 *
 * @param language null when the platform did not say
 */
record Writing(String text, @Nullable String language) {

    static final int MAX_LENGTH = 500;

    /** Without the lines that quote somebody else. */
    static Writing of(String whole, @Nullable String language) {
        String own = Text.cut(whole, 4 * MAX_LENGTH)
                .replaceAll("(?m)^ *>.*$|\\[(deleted|removed)]", "")
                .strip();
        return new Writing(Text.cut(own, MAX_LENGTH), language);
    }
}
