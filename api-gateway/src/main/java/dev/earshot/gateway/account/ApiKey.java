package dev.earshot.gateway.account;

import dev.earshot.kit.Ids;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What is kept of a key: enough to recognise it, and not enough to use it. */
@Entity
@Table(name = "api_key")
class ApiKey {
    @Id
    String id;

    @Column(name = "account_id")
    String accountId;

    @Nullable
    String name;

    String hash;

    String ending;

    @Column(name = "created_at")
    Instant createdAt;

    @Column(name = "revoked_at")
    @Nullable
    Instant revokedAt;

    protected ApiKey() {}

    ApiKey(String accountId, @Nullable String name, KeySecret secret, Instant now) {
        this.name = name;
        this.id = Ids.next("key");
        this.accountId = accountId;
        this.hash = secret.hash();
        this.ending = secret.ending();
        this.createdAt = now;
    }
}
