package dev.earshot.system;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A whole Earshot, started through {@code ./earshot up} as a user would, on a free port and in a scratch folder. */
public final class Stack implements Installation, AutoCloseable {
    private static final Path HOME =
            Path.of(System.getProperty("earshot.home", "..")).toAbsolutePath().normalize();
    private static final Duration PATIENCE = Duration.ofMinutes(4);
    private static final Pattern EXPORT = Pattern.compile("export (\\w+)='((?:[^']++|'\\\\'')*+)'");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Path scratch = unchecked(() -> Files.createTempDirectory("earshot-"));
    private final int port = freePort();
    private final Map<String, String> environment = new HashMap<>();
    private final Path home;
    private Process launcher;

    /** How a command ended. The output is both of its streams. */
    public record Result(int exit, String output) {}

    private Stack(Path home, Map<String, String> variables) {
        this.home = home;
        environment.put("EARSHOT_OFFLINE", "true");
        environment.put("EARSHOT_SKIP_BUILD", "true");
        environment.put("EARSHOT_ADMIN_TOKEN", UUID.randomUUID().toString());
        environment.putAll(variables);
    }

    /** Returns once the stack is ready and has its first account. */
    public static Stack start(Map<String, String> env) {
        return start(HOME, env);
    }

    /** @param home the folder with the {@code earshot} script */
    static Stack start(Path home, Map<String, String> env) {
        Stack stack = new Stack(home, env);
        try {
            stack.up();
        } catch (RuntimeException e) {
            stack.stop();
            throw e;
        }
        return stack;
    }

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public int port() {
        return port;
    }

    @Override
    public String adminToken() {
        return environment.get("EARSHOT_ADMIN_TOKEN");
    }

    /** Has a space in its name, so that every test covers that. */
    public Path dataDir() {
        return scratch.resolve("earshot data");
    }

    /** What the latest {@code ./earshot up} has printed. */
    public String output() {
        return read(scratch.resolve("up.log"));
    }

    /** The variables that a service was started with, such as its database's address and password. */
    public Map<String, String> settingsOf(String service) {
        return EXPORT.matcher(read(dataDir().resolve("run/" + service + ".env")))
                .results()
                .collect(Collectors.toMap(
                        export -> export.group(1), export -> export.group(2).replace("'\\''", "'")));
    }

    /** The process that {@code run/NAME.pid} names. */
    public ProcessHandle process(String name) {
        return ProcessHandle.of(pid(name)).orElseThrow();
    }

    /** Kills one process, and waits until it is replaced and the stack is ready again. */
    public void kill(String process) {
        replace(process, ProcessHandle::destroyForcibly);
    }

    /** Stops one process in good order, and waits until it is replaced and the stack is ready again. */
    public void restart(String process) {
        replace(process, ProcessHandle::destroy);
    }

    private void replace(String process, Consumer<ProcessHandle> end) {
        ProcessHandle victim = process(process);
        end.accept(victim);
        await(process + " to be replaced", () -> pid(process) != victim.pid() && isReady());
    }

    /** Kills the launcher alone, which leaves its children running. */
    public void killLauncher() {
        unchecked(() -> launcher.destroyForcibly().waitFor());
    }

    /** Runs {@code ./earshot} with these arguments and this stack's {@code --data-dir}. */
    public Result command(String... args) {
        return run(
                Stream.concat(Stream.of(args), Stream.of("--data-dir", dataDir().toString()))
                        .toArray(String[]::new));
    }

    /** Runs {@code ./earshot} with exactly these arguments. */
    public Result run(String... args) {
        Path output = unchecked(() -> Files.createTempFile(scratch, "command", ".log"));
        return new Result(awaitExit(spawn(output, args)), read(output));
    }

    /** Starts the stack; after {@link #stop} or {@link #killLauncher}, again on the same port and folder. */
    public void up() {
        launcher = spawn(scratch.resolve("up.log"), "up", "--port", "" + port, "--data-dir", "" + dataDir());
        await("the stack to start", () -> !launcher.isAlive() || output().contains("Earshot is ready"));
        if (!launcher.isAlive()) {
            throw new IllegalStateException("./earshot up ended:\n" + output());
        }
    }

    /** Sends SIGTERM, and returns the launcher's exit code. The data stays. */
    public int stop() {
        launcher.destroy();
        return awaitExit(launcher);
    }

    @Override
    public void close() {
        stop();
        try (Stream<Path> files = unchecked(() -> Files.walk(scratch))) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    private boolean isReady() throws InterruptedException {
        HttpRequest status = HttpRequest.newBuilder(URI.create(url() + "/status"))
                .timeout(Duration.ofSeconds(30))
                .build();
        try {
            return HTTP.send(status, BodyHandlers.discarding()).statusCode() == 200;
        } catch (IOException down) {
            return false;
        }
    }

    private long pid(String name) {
        return Long.parseLong(read(dataDir().resolve("run/" + name + ".pid")).strip());
    }

    private Process spawn(Path output, String... args) {
        List<String> command = new ArrayList<>(OwnStacks.prefix());
        command.add(home.resolve("earshot").toString());
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(scratch.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("EARSHOT_"));
        // A developer's own .env may name a real database or real keys.
        builder.environment().put("EARSHOT_ENV_FILE", "/dev/null");
        builder.environment().putAll(environment);
        return unchecked(builder::start);
    }

    private void await(String event, Callable<Boolean> happened) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!unchecked(happened)) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("Gave up waiting for " + event + ":\n" + output());
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }

    private static int awaitExit(Process process) {
        if (!unchecked(() -> process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new IllegalStateException("./earshot did not end within " + PATIENCE);
        }
        return process.exitValue();
    }

    private static String read(Path file) {
        return unchecked(() -> Files.readString(file));
    }

    private static <T> T unchecked(Callable<T> action) {
        try {
            return action.call();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
