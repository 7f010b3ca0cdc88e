package dev.earshot.worker.source;

import dev.earshot.contracts.post.Source;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Picks the provider for a source: the one that the user chose, else the first that is set up. */
@Singleton
public class Providers {
    /** The settings of providers that are not built yet. */
    private static final Map<String, String> PLANNED_SETTINGS = Map.of(
            Source.APIFY,
            "EARSHOT_APIFY_TOKEN",
            "youtube",
            "EARSHOT_YOUTUBE_API_KEY",
            "x",
            "EARSHOT_X_TOKEN",
            "bluesky",
            "EARSHOT_BLUESKY_HANDLE and EARSHOT_BLUESKY_APP_PASSWORD",
            "mastodon",
            "EARSHOT_MASTODON_TOKEN",
            "lemmy",
            "EARSHOT_LEMMY_BASE_URL");

    private final Map<String, Provider> byName;

    public sealed interface Choice {
        record Ready(Provider provider) implements Choice {}

        record Unavailable(String detail) implements Choice {}
    }

    Providers(@All List<Provider> providers) {
        this.byName = providers.stream().collect(Collectors.toUnmodifiableMap(Provider::name, provider -> provider));
    }

    public Choice choose(String accountId, Source source, @Nullable String chosen) {
        List<String> reasons = new ArrayList<>();
        for (String name : chosen == null ? source.providers() : List.of(chosen)) {
            Provider provider = byName.get(name);
            Optional<String> need = provider == null ? Optional.of(notBuilt(name)) : provider.needs(accountId, source);
            if (provider != null && need.isEmpty()) {
                return new Choice.Ready(provider);
            }
            reasons.add("The " + name + " provider " + need.orElseThrow() + ".");
        }
        return new Choice.Unavailable(String.join(" ", reasons));
    }

    private static String notBuilt(String name) {
        String setting = PLANNED_SETTINGS.get(name);
        return "is not in this version" + (setting == null ? "" : "; its setting will be " + setting);
    }
}
