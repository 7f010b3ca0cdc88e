package dev.earshot.research.desk;

import dev.earshot.contracts.WireEnum;
import java.util.List;
import java.util.regex.Pattern;

/** Something that an answer made or used. */
public record Reference(Type type, String id) {
    private static final Pattern ID = Pattern.compile("(?<![\\p{L}\\d])(ds|ad|rp|pat)_[0-9A-Za-z]{8,}");

    public enum Type implements WireEnum {
        DATASET,
        AUDIENCE_DATASET,
        RESEARCH_PREVIEW,
        PATTERN
    }

    /** Whether or not they exist. */
    public static List<Reference> namedIn(String prompt) {
        return ID.matcher(prompt)
                .results()
                .map(id -> new Reference(typeOf(id.group(1)), id.group()))
                .distinct()
                .toList();
    }

    public static String withoutIds(String prompt) {
        return ID.matcher(prompt).replaceAll(" ");
    }

    private static Type typeOf(String prefix) {
        return switch (prefix) {
            case "ds" -> Type.DATASET;
            case "ad" -> Type.AUDIENCE_DATASET;
            case "rp" -> Type.RESEARCH_PREVIEW;
            default -> Type.PATTERN;
        };
    }
}
