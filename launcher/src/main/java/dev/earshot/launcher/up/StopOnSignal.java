package dev.earshot.launcher.up;

import dev.earshot.launcher.process.Supervisor;
import dev.earshot.launcher.terminal.Terminal;
import java.io.IOException;

/** Turns SIGINT, SIGTERM and SIGHUP into an orderly stop that counts as a success. */
final class StopOnSignal {
    private final Thread hook;

    private StopOnSignal(Thread hook) {
        this.hook = hook;
    }

    static StopOnSignal install(Supervisor supervisor, Terminal terminal) {
        Thread hook = new Thread(() -> Runtime.getRuntime().halt(stop(supervisor, terminal)), "stop");
        Runtime.getRuntime().addShutdownHook(hook);
        return new StopOnSignal(hook);
    }

    /** Lets a failure keep its exit code. If a signal came first, the hook ends the JVM and this does not return. */
    void uninstall() throws InterruptedException {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            hook.join();
        }
    }

    private static int stop(Supervisor supervisor, Terminal terminal) {
        terminal.status("Stopping Earshot.");
        try {
            supervisor.stop();
            // Early in a first start, initdb may still be at work.
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroy);
            terminal.status("Stopped.");
            return 0;
        } catch (IOException | InterruptedException e) {
            terminal.status("earshot: The stop was not clean: " + e);
            return 1;
        }
    }
}
