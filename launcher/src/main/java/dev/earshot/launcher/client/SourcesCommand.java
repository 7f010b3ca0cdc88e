package dev.earshot.launcher.client;

import dev.earshot.launcher.api.Sources;
import dev.earshot.launcher.settings.Settings;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.launcher.terminal.Text;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

@Command(name = "sources", description = "Show which sources can be reached, and what the others need.")
public final class SourcesCommand implements Callable<Integer> {
    @Mixin
    private final StackOptions stack;

    private final Terminal terminal;

    public SourcesCommand(Settings settings, Terminal terminal) {
        this.stack = new StackOptions(settings);
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        for (Sources.Source source : new Sources(stack.asAccount()).all()) {
            terminal.print("%-11s %s".formatted(source.source(), Text.oneLine(stateOf(source.providers()))));
        }
        return ExitCode.OK;
    }

    private static String stateOf(List<Sources.Provider> providers) {
        return providers.stream()
                .filter(Sources.Provider::configured)
                .findFirst()
                .map(ready -> "ready, through " + ready.name() + (ready.note() == null ? "" : ". " + ready.note()))
                .orElseGet(() -> providers.stream()
                        .map(provider -> String.join(" and ", provider.needs()))
                        .collect(Collectors.joining(", or ", "needs ", "")));
    }
}
