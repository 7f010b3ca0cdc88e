package dev.earshot.worker.analysis.names;

import dev.earshot.worker.analysis.text.Sentence;
import dev.earshot.worker.analysis.text.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name in a sentence; {@code to} is exclusive.
 *
 * @param region of a place, where the gazetteer knows it
 */
public record Name(
        Sentence sentence,
        int from,
        int to,
        Kind kind,
        @Nullable Region region) {

    /** The country goes by its name in English. */
    public record Region(String country, boolean isCity) {}

    public enum Kind {
        PERSON,
        PLACE,
        /** One that is not known to be a brand, such as a team or an authority. */
        ORGANISATION,
        BRAND
    }

    Name(Sentence sentence, int from, int to, Kind kind) {
        this(sentence, from, to, kind, null);
    }

    public String text() {
        return sentence.text(from, to);
    }

    public List<Token> tokens() {
        return sentence.tokens().subList(from, to);
    }

    public boolean overlaps(Sentence other, int otherFrom, int otherTo) {
        return sentence.equals(other) && from < otherTo && otherFrom < to;
    }

    boolean overlaps(Name other) {
        return overlaps(other.sentence, other.from, other.to);
    }

    int length() {
        return to - from;
    }

    Name as(Kind other) {
        return new Name(sentence, from, to, other, region);
    }
}
