package dev.earshot.gateway.account;

import dev.earshot.gateway.credit.Credits;
import dev.earshot.kit.api.Input;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /admin/v1/accounts}. */
record NewAccount(
        String name,
        @Nullable Login firstUser,
        @Nullable Long microCredits,
        @Nullable Integer requestsPerSecond,
        @Nullable Integer dateWindowDays) {

    private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+");

    record Login(String email, String password) {
        @Override
        public String toString() {
            return email;
        }
    }

    static NewAccount read(Input body) {
        boolean hasUser = body.get("email").isPresent() || body.get("password").isPresent();
        return new NewAccount(
                body.get("name").text(1, 255),
                hasUser
                        ? new Login(
                                email(body.get("email")), body.get("password").text(8, 255))
                        : null,
                body.get("credits").optional(Credits::readMicros).orElse(null),
                body.get("requests_per_second")
                        .optional(rate -> rate.integer(1, 1_000_000))
                        .orElse(null),
                body.get("date_window_days")
                        .optional(days -> days.integer(1, 36_500))
                        .orElse(null));
    }

    private static String email(Input address) {
        String email = address.text(3, 254).strip().toLowerCase(Locale.ROOT);
        if (!EMAIL.matcher(email).matches()) {
            throw address.invalid("must be an e-mail address");
        }
        return email;
    }
}
