package dev.earshot.kit.container;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The answer to creating a container. */
public record CreatedContainerView(String id, @Nullable String name, Instant createdAt) {
    public static CreatedContainerView of(Container container) {
        return new CreatedContainerView(container.id(), container.name(), container.createdAt());
    }
}
