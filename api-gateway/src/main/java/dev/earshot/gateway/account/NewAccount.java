package dev.earshot.gateway.account;

import dev.earshot.gateway.credit.Credits;
import dev.earshot.kit.api.Input;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /admin/v1/accounts}. */
record NewAccount(
        String name,
        @Nullable Login firstUser,
        @Nullable Long microCredits,
        @Nullable Integer requestsPerSecond,
        @Nullable Integer dateWindowDays) {

    static NewAccount read(Input body) {
        boolean hasUser = body.get("email").isPresent() || body.get("password").isPresent();
        return new NewAccount(
                body.get("name").text(1, 255),
                hasUser ? Login.read(body) : null,
                body.get("credits").optional(Credits::readMicros).orElse(null),
                body.get("requests_per_second")
                        .optional(rate -> rate.integer(1, 1_000_000))
                        .orElse(null),
                body.get("date_window_days")
                        .optional(days -> days.integer(1, 36_500))
                        .orElse(null));
    }
}
