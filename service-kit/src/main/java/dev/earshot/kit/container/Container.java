package dev.earshot.kit.container;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A dataset or an audience dataset: a name under which runs gather their results. */
@Entity
@Table(name = "container")
public class Container {
    @Id
    private String id;

    @Column(name = "account_id", updatable = false)
    private String accountId;

    private @Nullable String name;

    /** Mentions or profiles. Whoever stores results keeps it, in SQL. */
    @Column(name = "item_count", updatable = false)
    private long itemCount;

    @Column(name = "created_at", updatable = false)
    private Instant createdAt;

    @Column(name = "updated_at")
    private Instant updatedAt;

    @Column(name = "named_at")
    @SuppressWarnings("UnusedVariable") // a replay reads it
    private Instant namedAt;

    @Column(name = "deleted_at", updatable = false)
    @SuppressWarnings("UnusedVariable") // queries name it
    private @Nullable Instant deletedAt;

    protected Container() {}

    Container(String id, String accountId, String name, Instant now) {
        this.id = id;
        this.accountId = accountId;
        this.name = name;
        this.createdAt = now;
        this.updatedAt = now;
        this.namedAt = now;
    }

    /** An empty name clears it. */
    void rename(String newName, Instant now) {
        name = newName.isEmpty() ? null : newName;
        updatedAt = now;
        namedAt = now;
    }

    public String id() {
        return id;
    }

    public String accountId() {
        return accountId;
    }

    public @Nullable String name() {
        return name;
    }

    public long itemCount() {
        return itemCount;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public Instant updatedAt() {
        return updatedAt;
    }
}
