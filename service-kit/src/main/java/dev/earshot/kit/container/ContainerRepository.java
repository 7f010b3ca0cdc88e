package dev.earshot.kit.container;

import dev.earshot.kit.paging.CreationOrder;
import io.quarkus.hibernate.reactive.panache.PanacheQuery;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;

/** Every query here is scoped to an account, and sees no deleted container. */
@ApplicationScoped
public class ContainerRepository implements PanacheRepositoryBase<Container, String> {
    private static final String LIVE = "accountId = :accountId and deletedAt is null";

    PanacheQuery<Container> live(String accountId, String id) {
        return find(LIVE + " and id = :id", Map.of("accountId", accountId, "id", id));
    }

    Uni<List<Container>> fetch(String accountId, CreationOrder order) {
        return order.fetch(this, LIVE, Map.of("accountId", accountId));
    }
}
