package dev.earshot.launcher.client;

import dev.earshot.launcher.api.Replays;
import dev.earshot.launcher.settings.Settings;
import dev.earshot.launcher.terminal.ProgressBar;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.launcher.terminal.Text;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "replay",
        sortOptions = false,
        description =
                "Apply a topic's events again, to fill in what is missing. Nothing is collected or charged twice.",
        footer = "%nThe topics: dataset-changes, dataset-run-updates, dataset-run-requested, the same three for"
                + " audience, and erasures. Each has a companion that ends in -dead-letters.")
public final class ReplayCommand implements Callable<Integer> {
    private static final long POLL_MILLIS = 300;

    @Parameters(paramLabel = "TOPIC", arity = "1..*", description = "Several are replayed one after another.")
    private List<String> topics = List.of();

    @Option(
            names = "--from",
            paramLabel = "TIME",
            converter = Time.class,
            description = "Such as 2026-01-31T09:00:00Z, or a day in UTC. Without it, all that Kafka has kept.")
    private Instant from = Instant.EPOCH;

    @Option(
            names = "--to",
            paramLabel = "TIME",
            converter = Time.class,
            description = "Without it, up to now. A day means its start.")
    private @Nullable Instant to;

    @Mixin
    private final StackOptions stack;

    private final Terminal terminal;

    public ReplayCommand(Settings settings, Terminal terminal) {
        this.stack = new StackOptions(settings);
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        var replays = new Replays(stack.asAdmin());
        for (String topic : topics) {
            Replays.Replay replay = replays.start(topic, from, to);
            terminal.status("Replay " + replay.id() + " has started. It goes on if you leave with Ctrl-C.");
            var bar = new ProgressBar(terminal, "Replaying " + topic, Text::number);
            terminal.print(replays.follow(replay, (done, total) -> {
                        if (total > 0) {
                            bar.show(done, total);
                        }
                        Thread.sleep(POLL_MILLIS);
                    })
                    .summary());
        }
        return ExitCode.OK;
    }

    static final class Time implements ITypeConverter<Instant> {
        @Override
        public Instant convert(String text) {
            try {
                return OffsetDateTime.parse(text.contains("T") ? text : text + "T00:00:00Z")
                        .toInstant();
            } catch (DateTimeParseException e) {
                throw new TypeConversionException("expected a day, or a time with its zone: 2026-01-31T09:00:00Z");
            }
        }
    }
}
