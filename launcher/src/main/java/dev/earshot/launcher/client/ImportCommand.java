package dev.earshot.launcher.client;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.api.Upload;
import dev.earshot.launcher.settings.Settings;
import dev.earshot.launcher.terminal.ProgressBar;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.launcher.terminal.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Read posts and comments from export files, and sum up what they say.")
public final class ImportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Up to 2 GiB in all. The format is detected.")
    private List<Path> files = List.of();

    @Option(names = "--name", paramLabel = "NAME", description = "The new dataset's name (the first file's).")
    private @Nullable String name;

    @Mixin
    private final ReadingOptions reading = new ReadingOptions();

    @Mixin
    private final StudyOptions options = new StudyOptions();

    @Mixin
    private final StackOptions stack;

    private final Terminal terminal;

    public ImportCommand(Settings settings, Terminal terminal) {
        this.stack = new StackOptions(settings);
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (name != null && options.dataset().isPresent()) {
            throw new Failure("Give --dataset to add to a dataset, or --name to make a new one, but not both.");
        }
        Upload upload = new Upload(files, new ProgressBar(terminal, "Uploading", Text::bytes)::show);
        new Study(stack, options, terminal)
                .run(
                        name != null ? name : String.valueOf(files.get(0).getFileName()),
                        (datasets, id) -> datasets.importFiles(id, upload, options.analyses(), reading.parameters()),
                        new ProgressBar(terminal, "Reading", Text::bytes));
        return ExitCode.OK;
    }
}
