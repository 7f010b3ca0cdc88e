package dev.earshot.launcher.client;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.api.Api;
import dev.earshot.launcher.api.Refusal;
import dev.earshot.launcher.api.Run;
import dev.earshot.launcher.terminal.ProgressBar;
import java.io.IOException;

/** Follows a run to its end. A run outlives the restart of a service, so this does too. */
record RunWatcher(Api api, ProgressBar bar) {
    private static final int MAX_MISSES = 120;

    Run follow(Run.Ref ref) throws IOException, InterruptedException {
        while (true) {
            Run run = poll(ref);
            if (run.progress() != null) {
                bar.show(run.progress().done(), run.progress().total());
            }
            if (run.hasEnded()) {
                return run;
            }
        }
    }

    private Run poll(Run.Ref ref) throws IOException, InterruptedException {
        for (int misses = 0; ; misses++) {
            try {
                return ref.poll(api);
            } catch (Refusal refusal) {
                if (!refusal.isPassing() || misses == MAX_MISSES) {
                    throw new Failure("Lost sight of run " + ref.id() + ": " + refusal.getMessage(), refusal);
                }
                Thread.sleep(1000);
            }
        }
    }
}
