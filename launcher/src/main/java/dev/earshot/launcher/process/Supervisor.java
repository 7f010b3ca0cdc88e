package dev.earshot.launcher.process;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.terminal.Terminal;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;

/** Keeps the stack's processes running. One thread starts and tends them; any thread may stop them. */
public final class Supervisor {
    private static final int DEATHS_WHILE_STARTING = 3;
    private static final Duration START_LIMIT = Duration.ofMinutes(5);
    private static final long TICK_MILLIS = 200;

    /**
     * Ctrl-C signals a whole process group, and would stop PostgreSQL under the services. So each child leaves the
     * group, and only the launcher hears it. macOS has no setsid command, but has Perl.
     */
    private static final List<List<String>> GROUP_LEAVERS =
            List.of(List.of("setsid"), List.of("perl", "-e", "setpgrp; exec { $ARGV[0] } @ARGV or die $!", "--"));

    private final DataFolder folder;
    private final Terminal terminal;
    private final List<String> wrapper;
    private final List<Child> children = new ArrayList<>();
    private final Set<Child> troubled = new HashSet<>();
    private boolean stopped;

    /** Tells whether a process does its job yet. */
    @FunctionalInterface
    public interface Probe {
        boolean passes() throws IOException, InterruptedException;
    }

    private Supervisor(DataFolder folder, Terminal terminal, List<String> wrapper) {
        this.folder = folder;
        this.terminal = terminal;
        this.wrapper = wrapper;
    }

    /** Takes charge of a folder whose lock the caller holds, after clearing away what a killed launcher left. */
    public static Supervisor takeOver(DataFolder folder, Terminal terminal) throws IOException, InterruptedException {
        List<Running> leftovers = new PidFiles(folder).stillRunning();
        if (!leftovers.isEmpty()) {
            terminal.status("Stopping the processes that an earlier start left running.");
            Running.stopInOrder(leftovers);
        }
        PathUtils.cleanDirectory(folder.run());
        PathUtils.cleanDirectory(folder.tmp());
        return new Supervisor(
                folder, terminal, Commands.firstWorking(GROUP_LEAVERS).orElse(List.of()));
    }

    public synchronized void start(Program program) throws IOException {
        if (!stopped) {
            Child child = new Child(program, wrapper, folder);
            children.add(child);
            child.tend(terminal);
        }
    }

    /** Tends the children until the probe passes. Gives up on a child that keeps dying, as it is badly set up. */
    public void awaitReady(String name, Probe probe) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(START_LIMIT);
        while (!probe.passes()) {
            if (Instant.now().isAfter(deadline)) {
                throw new Failure(name + " was not ready after " + START_LIMIT.toMinutes() + " minutes. "
                        + new LogFile(folder.logs().resolve(name + ".log")).tail());
            }
            tendWhileStarting();
            Thread.sleep(TICK_MILLIS);
        }
    }

    /** Waits a moment, and starts again whatever has died, however often. False after {@link #stop}. */
    public boolean tendBriefly() throws InterruptedException {
        Thread.sleep(TICK_MILLIS);
        return tend();
    }

    public synchronized void stop() throws IOException, InterruptedException {
        if (!stopped) {
            stopped = true;
            Running.stopInOrder(
                    children.stream().flatMap(child -> child.running().stream()).toList());
            PathUtils.cleanDirectory(folder.run());
        }
    }

    private synchronized void tendWhileStarting() throws IOException {
        if (stopped) {
            throw new Failure("Stopped before it was ready.");
        }
        for (Child child : children) {
            child.tend(terminal);
            if (child.deaths() >= DEATHS_WHILE_STARTING) {
                throw new Failure(child.name() + " keeps ending as it starts. "
                        + child.log().tail());
            }
        }
    }

    private synchronized boolean tend() {
        if (stopped) {
            return false;
        }
        for (Child child : children) {
            try {
                child.tend(terminal);
                troubled.remove(child);
            } catch (IOException e) {
                // A full disk, for one, is no reason to take down what still works.
                if (troubled.add(child)) {
                    terminal.status("Could not look after " + child.name() + ", and will keep trying: " + e);
                }
            }
        }
        return true;
    }
}
