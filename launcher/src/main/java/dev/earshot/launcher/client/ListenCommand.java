package dev.earshot.launcher.client;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.api.Datasets;
import dev.earshot.launcher.api.Datasets.Prompt;
import dev.earshot.launcher.api.Datasets.Search;
import dev.earshot.launcher.settings.Settings;
import dev.earshot.launcher.terminal.ProgressBar;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.launcher.terminal.Text;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "listen", description = "Collect posts on a topic, and sum up what they say.")
public final class ListenCommand implements Callable<Integer> {
    @Parameters(paramLabel = "TOPIC", arity = "0..1", description = "What to search for, such as \"cold brew\".")
    private String topic = "";

    @Option(
            names = "--source",
            paramLabel = "SOURCE",
            split = ",",
            description = "Where to look; repeat it for several (hackernews). 'sample' needs no network or key.")
    private List<String> sources = List.of("hackernews");

    @Option(
            names = "--at",
            paramLabel = "ADDRESS",
            description =
                    "In place of a topic: a post, a profile, a community or a feed of the one source. Repeat it for several.")
    private @Nullable List<String> addresses;

    @Option(names = "--count", paramLabel = "N", description = "How many posts in all, from 20 to 500 (200).")
    private @Nullable Integer count;

    @Option(names = "--comments", paramLabel = "N", description = "How many comments for each post, up to 100 (10).")
    private @Nullable Integer comments;

    @Option(
            names = "--provider",
            paramLabel = "SOURCE=NAME",
            description = "How to reach a source, such as reddit=archive for posts that you imported.")
    private @Nullable Map<String, String> providers;

    @Mixin
    private final StudyOptions options = new StudyOptions();

    @Mixin
    private final StackOptions stack;

    private final Terminal terminal;

    public ListenCommand(Settings settings, Terminal terminal) {
        this.stack = new StackOptions(settings);
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Search search = new Search(query(), count, comments, options.analyses(), providers);
        new Study(stack, options, terminal)
                .run(
                        addresses != null && topic.isBlank() ? addresses.get(0) : topic,
                        (datasets, id) -> datasets.search(id, search),
                        new ProgressBar(terminal, "Collecting", Text::number));
        return ExitCode.OK;
    }

    private Datasets.Query query() {
        if (addresses == null) {
            if (topic.isBlank()) {
                throw new Failure("The topic is empty. Say what to search for, such as \"cold brew\".");
            }
            return Prompt.of(topic, sources);
        }
        if (sources.size() != 1) {
            throw new Failure("With --at, name the one source that the addresses belong to.");
        }
        return Datasets.Addresses.of(sources.get(0), addresses, topic.isBlank() ? null : topic);
    }
}
