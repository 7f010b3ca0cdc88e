package dev.earshot.gateway.account;

import dev.earshot.gateway.credit.Credits;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An account as its operator sees it. */
public record AccountView(
        String id,
        String name,
        Usage usage,
        @Nullable Integer requestsPerSecond,
        @Nullable Integer dateWindowDays,
        Instant createdAt) {

    /** The total is null for an unmetered account. */
    public record Usage(@Nullable BigDecimal creditsTotal, BigDecimal creditsUsed, BigDecimal creditsHeld) {
        static Usage of(Account account) {
            Long total = account.microCreditsTotal;
            return new Usage(
                    total == null ? null : Credits.ofMicros(total),
                    Credits.ofMicros(account.microCreditsUsed),
                    Credits.ofMicros(account.microCreditsHeld));
        }
    }

    static AccountView of(Account account) {
        return new AccountView(
                account.id,
                account.name,
                Usage.of(account),
                account.requestsPerSecond,
                account.dateWindowDays,
                account.createdAt);
    }
}
