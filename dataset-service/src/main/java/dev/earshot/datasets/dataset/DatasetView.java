package dev.earshot.datasets.dataset;

import dev.earshot.kit.container.Container;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record DatasetView(
        String id, @Nullable String name, long mentionsCount, Instant createdAt, Instant updatedAt, String url) {
    static DatasetView of(Container dataset, String publicUrl) {
        String url = publicUrl.replaceFirst("/+$", "") + "/datasets/" + dataset.id();
        return new DatasetView(
                dataset.id(), dataset.name(), dataset.itemCount(), dataset.createdAt(), dataset.updatedAt(), url);
    }
}
