package dev.earshot.launcher.client;

import dev.earshot.launcher.api.Api;
import dev.earshot.launcher.api.Refusal;
import dev.earshot.launcher.api.Run;
import dev.earshot.launcher.terminal.ProgressBar;
import java.io.IOException;

/** Follows a run to its end. A run outlives the restart of a service, so this does too. */
record RunWatcher(Api api, ProgressBar bar) {

    Run follow(Run.Ref ref) throws IOException, InterruptedException {
        while (true) {
            Run run = Refusal.despitePassingOnes("run " + ref.id(), () -> ref.poll(api), () -> Thread.sleep(1000));
            if (run.progress() != null) {
                bar.show(run.progress().done(), run.progress().total());
            }
            if (run.hasEnded()) {
                return run;
            }
        }
    }
}
