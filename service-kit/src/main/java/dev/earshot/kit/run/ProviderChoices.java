package dev.earshot.kit.run;

import dev.earshot.contracts.post.Source;
import dev.earshot.kit.api.Input;
import java.util.EnumMap;
import java.util.Map;

/** Reads a run's {@code providers}, such as {@code {"reddit": "archive"}}. */
public final class ProviderChoices {
    private ProviderChoices() {}

    public static Map<Source, String> read(Input providers) {
        Map<Source, String> chosen = new EnumMap<>(Source.class);
        for (Input key : providers.keys()) {
            Source source = key.choice(Source.class);
            providers
                    .get(source.wireName())
                    .optional(name -> name.oneOf(source.providers()))
                    .ifPresent(name -> chosen.put(source, name));
        }
        return chosen;
    }
}
