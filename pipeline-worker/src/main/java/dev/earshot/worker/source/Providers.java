package dev.earshot.worker.source;

import dev.earshot.contracts.post.Source;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Picks the provider for a source: the one that the user chose, else the first that is set up. */
@Singleton
public class Providers {
    private final Map<String, Provider> byName;

    public sealed interface Choice {
        record Ready(Provider provider) implements Choice {}

        record Unavailable(String detail) implements Choice {}
    }

    Providers(@All List<Provider> providers) {
        this.byName = providers.stream().collect(Collectors.toUnmodifiableMap(Provider::name, provider -> provider));
    }

    /** In order of preference. */
    public List<Provider> of(Source source) {
        return source.providers().stream().map(this::named).toList();
    }

    public Choice choose(String accountId, Source source, @Nullable String chosen) {
        return first(source, chosen, provider -> provider.needs(accountId, source));
    }

    public Choice choose(Query query, @Nullable String chosen) {
        return first(query.source(), chosen, provider -> {
            List<String> needs = provider.needs(query.accountId(), query.source());
            return needs.isEmpty() && query.target() == null ? provider.needsForPrompts() : needs;
        });
    }

    private Choice first(Source source, @Nullable String chosen, Function<Provider, List<String>> needsOf) {
        List<String> reasons = new ArrayList<>();
        for (Provider provider : chosen == null ? of(source) : List.of(named(chosen))) {
            List<String> needs = needsOf.apply(provider);
            if (needs.isEmpty()) {
                return new Choice.Ready(provider);
            }
            reasons.add("The %s provider needs %s.".formatted(provider.name(), String.join(" and ", needs)));
        }
        return new Choice.Unavailable(String.join(" ", reasons));
    }

    private Provider named(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }
}
