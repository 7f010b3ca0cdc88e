package dev.earshot.research.agent;

import dev.earshot.kit.api.ApiException;
import java.util.function.Supplier;

/** What one turn may still collect. It holds whatever the model is told, by the user or by a post. */
final class Allowance {
    private static final int SEARCHES = 5;

    private int credits;
    private int searches = SEARCHES;

    Allowance(int credits) {
        this.credits = credits;
    }

    int credits() {
        return credits;
    }

    /** Only a refusal gives it back: a call that got no answer may have started its run. */
    <T> T spend(int price, Supplier<T> collect) {
        if (searches == 0) {
            throw exceeded("One answer may start " + SEARCHES + " previews and runs, and this one has.");
        }
        if (price > credits) {
            throw exceeded("That may cost %d credits, and this answer may spend only %d more. Ask for less."
                    .formatted(price, credits));
        }
        searches--;
        credits -= price;
        try {
            return collect.get();
        } catch (ApiException refusal) {
            credits += refusal.status() < 500 ? price : 0;
            throw refusal;
        }
    }

    private static ApiException exceeded(String message) {
        return new ApiException(403, "allowance_exceeded", message);
    }
}
