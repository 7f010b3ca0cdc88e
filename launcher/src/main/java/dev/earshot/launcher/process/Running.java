package dev.earshot.launcher.process;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** A process of the stack: this launcher's child, or one that an earlier launcher left behind. */
record Running(Role role, ProcessHandle handle) {
    private static final Duration GRACE = Duration.ofSeconds(25);
    private static final Duration AFTER_KILL = Duration.ofSeconds(5);

    /** Stops them role by role, and kills any that outstays its grace. */
    static void stopInOrder(List<Running> processes) throws InterruptedException {
        for (Role role : Role.values()) {
            List<Running> group =
                    processes.stream().filter(each -> each.role == role).toList();
            for (Running process : group) {
                process.askToStop();
            }
            awaitEnd(group, GRACE);
            group.forEach(process -> process.handle.destroyForcibly());
            awaitEnd(group, AFTER_KILL);
        }
    }

    private void askToStop() throws InterruptedException {
        // Java itself can send only SIGTERM and SIGKILL.
        if (isAlive()) {
            Commands.succeeds(List.of("/bin/sh", "-c", "kill -s " + role.stopSignal() + " " + handle.pid()));
        }
    }

    /** An orphan that nobody reaps, as in a container without an init, stays "alive" but has no command. */
    private boolean isAlive() {
        return handle.isAlive() && handle.info().command().isPresent();
    }

    private static void awaitEnd(List<Running> group, Duration limit) throws InterruptedException {
        Instant deadline = Instant.now().plus(limit);
        while (group.stream().anyMatch(Running::isAlive) && Instant.now().isBefore(deadline)) {
            Thread.sleep(50);
        }
    }
}
