package dev.earshot.gateway.account;

import dev.earshot.kit.Ids;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A tenant. Its balances are changed only by the ledger, in SQL. */
@Entity
@Table(name = "account")
class Account {
    @Id
    String id;

    String name;

    @Column(name = "micro_credits_total", updatable = false)
    @Nullable
    Long microCreditsTotal;

    @Column(name = "micro_credits_used", updatable = false)
    long microCreditsUsed;

    @Column(name = "micro_credits_held", updatable = false)
    long microCreditsHeld;

    @Column(name = "requests_per_second")
    @Nullable
    Integer requestsPerSecond;

    @Column(name = "date_window_days")
    @Nullable
    Integer dateWindowDays;

    @Column(name = "created_at")
    Instant createdAt;

    protected Account() {}

    Account(NewAccount wanted, Instant now) {
        this.id = Ids.next("acc");
        this.name = wanted.name();
        this.microCreditsTotal = wanted.microCredits();
        this.requestsPerSecond = wanted.requestsPerSecond();
        this.dateWindowDays = wanted.dateWindowDays();
        this.createdAt = now;
    }
}
