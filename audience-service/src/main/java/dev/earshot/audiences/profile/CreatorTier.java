package dev.earshot.audiences.profile;

import dev.earshot.contracts.WireEnum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How large a following is, from the smallest up. */
public enum CreatorTier implements WireEnum {
    NANO(1, 0),
    MICRO(2, 10_000),
    MID(3, 100_000),
    MACRO(4, 500_000),
    MEGA(5, 1_000_000);

    private final long rank;
    private final long leastFollowers;

    CreatorTier(long rank, long leastFollowers) {
        this.rank = rank;
        this.leastFollowers = leastFollowers;
    }

    static Optional<CreatorTier> of(@Nullable Long followers) {
        return Arrays.stream(values())
                .filter(tier -> followers != null && followers >= tier.leastFollowers)
                .reduce((smaller, larger) -> larger);
    }

    /** The first is that of rank 1. */
    static List<String> namesByRank() {
        return Arrays.stream(values()).map(WireEnum::wireName).toList();
    }

    /** What is stored, and sorted by. */
    long rank() {
        return rank;
    }
}
