package dev.earshot.audiences.audience;

import dev.earshot.kit.container.Container;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An audience dataset. Its profile count is that of its latest completed run. */
public record AudienceView(String id, @Nullable String name, long profileCount, Instant createdAt, Instant updatedAt) {
    static AudienceView of(Container audience) {
        return new AudienceView(
                audience.id(), audience.name(), audience.itemCount(), audience.createdAt(), audience.updatedAt());
    }
}
