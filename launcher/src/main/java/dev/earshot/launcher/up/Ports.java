package dev.earshot.launcher.up;

import dev.earshot.launcher.Failure;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Hands out free loopback ports. They lie below the range from which the system numbers outgoing connections, so that
 * none of those takes a child's port while the child is down.
 */
final class Ports {
    private static final int FIRST = 10_000;
    private static final int END = 32_768;
    private static final int TRIES = 1000;

    private final Set<Integer> given = new HashSet<>();

    Ports(int reserved) {
        given.add(reserved);
    }

    Address next() {
        return ThreadLocalRandom.current()
                .ints(TRIES, FIRST, END)
                .filter(given::add)
                .mapToObj(port -> new Address(Address.LOOPBACK, port))
                .filter(Address::isFree)
                .findFirst()
                .orElseThrow(() -> new Failure("Found no free port on " + Address.LOOPBACK + "."));
    }
}
