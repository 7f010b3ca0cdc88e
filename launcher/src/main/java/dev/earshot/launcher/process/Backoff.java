package dev.earshot.launcher.process;

import java.time.Duration;

/** How long a dead child waits: twice as long after each early death, and briefly again once it has held up. */
final class Backoff {
    private static final Duration FIRST = Duration.ofMillis(250);
    private static final Duration LONGEST = Duration.ofSeconds(15);
    private static final Duration HELD_UP = Duration.ofMinutes(1);

    private Duration next = FIRST;

    Duration afterLiving(Duration lifetime) {
        Duration delay = lifetime.compareTo(HELD_UP) >= 0 ? FIRST : next;
        Duration doubled = delay.multipliedBy(2);
        next = doubled.compareTo(LONGEST) < 0 ? doubled : LONGEST;
        return delay;
    }
}
