package dev.earshot.system.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.system.OwnStacks;
import dev.earshot.system.Stack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One story, because each start of a stack is costly. */
@Tag(OwnStacks.TAG)
class LifecycleIT {
    private static final List<String> PROCESSES = List.of(
            "postgres",
            "kafka",
            "api-gateway",
            "dataset-service",
            "audience-service",
            "research-service",
            "pipeline-worker");

    @Test
    void aStackKeepsItsDataThroughAKilledLauncherAndStopsCompletely() throws IOException {
        try (Stack stack = Stack.start(Map.of())) {
            assertThat(stack.output()).contains("bz_live_", "Password", stack.url() + "/docs");
            assertThat(pasteCurlLine(stack.output())).contains("\"account_id\"");
            String listened = stack.command("listen", "cold brew", "--source", "sample", "--count", "20")
                    .output();
            List<ProcessHandle> leftovers = processes(stack);

            stack.killLauncher();
            stack.up();

            assertThat(leftovers).noneMatch(LifecycleIT::isRunning);
            assertThat(stack.output()).doesNotContain("bz_live_", "Password");
            assertThat(pasteCurlLine(listened)).contains("\"source\":\"sample\"");

            List<ProcessHandle> replacements = processes(stack);
            assertThat(replacements).allMatch(LifecycleIT::isRunning);
            assertThat(stack.stop()).isZero();
            assertThat(replacements).noneMatch(LifecycleIT::isRunning);
            assertThat(stack.command("account").output()).contains("No Earshot is running");
        }
    }

    private static List<ProcessHandle> processes(Stack stack) {
        return PROCESSES.stream().map(stack::process).toList();
    }

    /** An orphan that has ended, but that nobody has reaped yet, has no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private static String pasteCurlLine(String output) throws IOException {
        String line = output.lines()
                .filter(each -> each.strip().startsWith("curl "))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No curl line in:\n" + output));
        Process shell = new ProcessBuilder("sh", "-c", line).start();
        return new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
