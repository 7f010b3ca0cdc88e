package dev.earshot.launcher;

import dev.earshot.launcher.backup.BackupCommand;
import dev.earshot.launcher.backup.RestoreCommand;
import dev.earshot.launcher.client.AccountCommand;
import dev.earshot.launcher.client.ImportCommand;
import dev.earshot.launcher.client.ListenCommand;
import dev.earshot.launcher.client.ReplayCommand;
import dev.earshot.launcher.client.SourcesCommand;
import dev.earshot.launcher.settings.Settings;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.launcher.up.UpCommand;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

@Command(
        name = "earshot",
        description = "Self-hosted social listening and audience research.",
        footer = "%nIn a checkout, './earshot bench' measures it on this machine.")
public final class EarshotCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private EarshotCommand() {}

    public static void main(String[] arguments) {
        Path home = Path.of(System.getProperty("earshot.home", ".")).toAbsolutePath();
        Terminal terminal = new Terminal(System.out, System.err, Boolean.getBoolean("earshot.terminal"));
        Path envFile = home.resolve(System.getenv().getOrDefault("EARSHOT_ENV_FILE", ".env"));
        try {
            System.exit(run(home, Settings.load(envFile, System.getenv()), terminal, arguments));
        } catch (Failure | IOException e) {
            System.exit(report(e, terminal));
        }
    }

    /** Runs one command line, and returns its exit code. */
    public static int run(Path home, Settings settings, Terminal terminal, String... arguments) {
        return new CommandLine(new EarshotCommand())
                .addSubcommand(new UpCommand(home, settings, terminal))
                .addSubcommand(new ListenCommand(settings, terminal))
                .addSubcommand(new ImportCommand(settings, terminal))
                .addSubcommand(new SourcesCommand(settings, terminal))
                .addSubcommand(new AccountCommand(settings, terminal))
                .addSubcommand(new ReplayCommand(settings, terminal))
                .addSubcommand(new BackupCommand(terminal))
                .addSubcommand(new RestoreCommand(settings, terminal))
                // "@someone" is a thing to search for, not a file of arguments.
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((mistake, unused) -> explain(mistake, terminal))
                .setExecutionExceptionHandler((problem, command, parsed) -> report(problem, terminal))
                .execute(arguments);
    }

    private static int explain(ParameterException mistake, Terminal terminal) {
        CommandLine command = mistake.getCommandLine();
        terminal.status("earshot: " + mistake.getMessage());
        terminal.status(
                command.getParent() == null
                        ? command.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing()
                        : "See ./" + command.getCommandSpec().qualifiedName() + " --help");
        return ExitCode.USAGE;
    }

    private static int report(Exception problem, Terminal terminal) {
        if (problem instanceof Failure) {
            terminal.status("earshot: " + problem.getMessage());
        } else if (problem instanceof AccessDeniedException denied) {
            terminal.status("earshot: Permission denied: " + denied.getFile());
        } else if (problem instanceof IOException) {
            terminal.status("earshot: " + problem);
        } else {
            throw new IllegalStateException(problem);
        }
        return ExitCode.SOFTWARE;
    }
}
