package dev.earshot.launcher.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.FolderLock;
import dev.earshot.launcher.terminal.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
    private static final String IDLE = "while :; do sleep 0.05; done";

    @TempDir
    Path scratch;

    private final Screen screen = new Screen();
    private DataFolder folder;
    private Supervisor supervisor;

    @BeforeEach
    void takeOver() throws Exception {
        folder = folder("data");
        supervisor = Supervisor.takeOver(folder, screen.plain());
    }

    @AfterEach
    void stop() throws Exception {
        supervisor.stop();
    }

    @Test
    void aDeadChildIsReplacedAndItsPidFileRewritten() throws Exception {
        ProcessHandle first = start("worker", Role.SERVICE, IDLE);

        first.destroyForcibly();
        supervisor.awaitReady("worker", () -> pid("worker") != first.pid());

        assertThat(ProcessHandle.of(pid("worker"))).isPresent();
        assertThat(screen.text()).contains("worker ended with exit code 137");
    }

    @Test
    void aChildThatKeepsDyingEndsTheStartWithItsLog() throws Exception {
        supervisor.start(shell("worker", Role.SERVICE, "echo 'No such table'; echo '    at Some.frame'; exit 1"));

        assertThatThrownBy(() -> supervisor.awaitReady("worker", () -> false))
                .hasMessageContainingAll("worker keeps ending", "No such table")
                .hasMessageNotContaining("Some.frame");
    }

    @Test
    void servicesStopBeforeTheBrokerAndTheDatabaseLast() throws Exception {
        Path order = folder.logs().resolve("order");
        for (Role role : List.of(Role.DATABASE, Role.SERVICE, Role.BROKER)) {
            String script = "trap 'echo %1$s >>../logs/order; exit' %2$s; : >%1$s.up; %3$s";
            start(role.name(), role, script.formatted(role, role.stopSignal(), IDLE));
            supervisor.awaitReady(role.name(), () -> Files.exists(folder.run().resolve(role + ".up")));
        }

        supervisor.stop();

        assertThat(Files.readAllLines(order)).containsExactly("SERVICE", "BROKER", "DATABASE");
        assertThat(folder.run()).isEmptyDirectory();
    }

    @Test
    void theNextLauncherStopsWhatThisOneLeft() throws Exception {
        ProcessHandle leftover = start("worker", Role.SERVICE, IDLE);

        Supervisor.takeOver(folder, screen.plain());

        assertThat(leftover.onExit()).succeedsWithin(Duration.ofMinutes(1));
    }

    @Test
    void aStrangerWithARecordedIdIsSpared() throws Exception {
        ProcessHandle stranger = start("worker", Role.SERVICE, IDLE);
        Path record = folder.run().resolve("worker.process");
        Files.writeString(record, Files.readString(record).replaceFirst("(\\d+) \\d+", "$1 1000"));

        Supervisor.takeOver(folder, screen.plain());

        assertThat(stranger.isAlive()).isTrue();
    }

    @Test
    void aCopyOfARunningFolderSparesTheOriginalsProcesses() throws Exception {
        ProcessHandle original = start("worker", Role.SERVICE, IDLE);
        DataFolder copy = folder("copy");
        Files.copy(folder.run().resolve("worker.process"), copy.run().resolve("worker.process"));

        Supervisor.takeOver(copy, screen.plain());

        assertThat(original.isAlive()).isTrue();
    }

    @Test
    void delaysDoubleUpToALimitAndStartOverAfterALongLife() {
        Backoff backoff = new Backoff();

        assertThat(Stream.generate(() -> backoff.afterLiving(Duration.ZERO).toMillis())
                        .limit(8))
                .containsExactly(250L, 500L, 1000L, 2000L, 4000L, 8000L, 15_000L, 15_000L);
        assertThat(backoff.afterLiving(Duration.ofMinutes(2))).hasMillis(250);
    }

    @Test
    void aLongLogIsSetAside() throws IOException {
        Path path = Files.writeString(folder.logs().resolve("worker.log"), "eleven long");

        new LogFile(path).rotateBeyond(10);

        assertThat(path).isEmptyFile();
        assertThat(folder.logs().resolve("worker.log.1")).hasContent("eleven long");
    }

    private DataFolder folder(String name) throws IOException {
        DataFolder made = new DataFolder(scratch.resolve(name));
        FolderLock.take(made).close();
        return made;
    }

    private ProcessHandle start(String name, Role role, String script) throws IOException {
        supervisor.start(shell(name, role, script));
        return ProcessHandle.of(pid(name)).orElseThrow();
    }

    /** Perl undoes the ignoring of SIGINT that a build in the background hands down, and that a shell cannot undo. */
    private static Program shell(String name, Role role, String script) {
        List<String> command = List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV", "sh", "-c", script);
        return new Program(name, role, command, System.getenv());
    }

    private long pid(String name) throws IOException {
        return Long.parseLong(
                Files.readString(folder.run().resolve(name + ".pid")).strip());
    }
}
