package dev.earshot.system;

import static dev.earshot.system.Api.statusOf;
import static dev.earshot.system.Bodies.comment;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static dev.earshot.system.Bodies.prompt;
import static dev.earshot.system.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked far from the sources. Its stack also serves to test a restore, which needs one of its own. */
@Tag(OwnStacks.TAG)
class ReleaseIT {
    @TempDir
    private static Path scratch;

    private static Stack stack;

    @BeforeAll
    static void unpackAndStart() throws Exception {
        Path unpacked = Files.createDirectory(scratch.resolve("un packed"));
        Path archive = onlyEntry(Path.of("../release/target"), ".tar");
        assertThat(new ProcessBuilder("tar", "-xf", archive.toAbsolutePath().toString())
                        .directory(unpacked.toFile())
                        .start()
                        .waitFor())
                .isZero();
        // A Maven that cannot work comes first on the path, and nothing says to skip the build.
        Path maven = Files.writeString(scratch.resolve("mvn"), "#!/bin/sh\nexit 1\n");
        maven.toFile().setExecutable(true);
        stack = Stack.start(
                onlyEntry(unpacked, ""),
                Map.of("EARSHOT_SKIP_BUILD", "", "PATH", scratch + ":" + System.getenv("PATH")));
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    @Test
    void theArchiveRunsTheMainJob() {
        Stack.Result listened =
                stack.command("listen", "cold brew", "--source", "sample", "--count", "20", "--audience", "5");

        assertThat(listened.output()).contains("Stored 20 posts", "Mood of", "Built 5 profiles");
        assertThat(listened.exit()).isZero();
    }

    @Test
    void anOlderBackupIsCaughtUpByReplay() {
        Api api = Api.newAccount(stack, "{credits: 1000}");
        String kept = api.imported(lines(post("a", "{}"), post("b", "{}")));
        String deleted = api.imported(lines(post("c", "{}")));
        Path backup = scratch.resolve("older.zip");
        assertThat(stack.command("backup", backup.toString()).output()).contains("Wrote");

        api.importInto(
                kept, lines(post("a", "{score: 9}"), post("d", "{}"), comment("e", "a", "{}"), post("late", "{}")));
        api.send("PATCH", "/v1/datasets/" + kept, "{name: 'Renamed'}").data();
        api.importInto(deleted, lines(post("d", "{score: 77}"), post("only-here", "{}")));
        api.delete("/v1/datasets/" + deleted);
        String found = api.search(prompt("cold brew", "sample", "{count: 40}"))
                .path("dataset_id")
                .asText();
        api.ended(api.post("/v1/datasets/" + found + "/backfills", "{content_analysis_actions: ['sentiment']}")
                .data(202));
        String detection = api.post("/v1/pattern_detections", json("{dataset_id: '%s'}", found))
                .data(202)
                .path("run_id")
                .asText();
        String pattern = api.get("/v1/pattern_detections/" + detection + "?wait=60")
                .data()
                .path("pattern_id")
                .asText();
        api.ended(api.profile(kept, 10));
        Stream.of("by_b", "by_late")
                .forEach(name -> api.post("/v1/erasures", json("{source: 'reddit', username: '%s'}", name))
                        .data(202));
        eventually(() -> assertThat(api.mentions("{}")).hasSize(42));
        eventually(
                () -> assertThat(api.everyPage("/v1/audience_profiles", "{}")).hasSize(3));
        api.awaitSpent(55);
        Api newer = Api.newAccount(stack, "{}");
        newer.imported(lines(post("f", "{}")));
        List<Object> before = everythingOf(api, pattern);

        Stack.Result restored = stack.command("restore", backup.toString());

        assertThat(restored.output())
                .contains("Restored the backup", "keys, chats and credit grants are as they were in the backup");
        assertThat(restored.exit()).isZero();
        assertThat(everythingOf(api, pattern)).isEqualTo(before);
        newer.get("/v1/me").refused(401, "unauthorized");
        assertThat(statusOf(api.search(prompt("cold brew", "sample", "{count: 20}"))))
                .isEqualTo("completed");
    }

    @Test
    void aBackupThatWasCutShortChangesNothing() throws IOException {
        Path backup = scratch.resolve("cut.zip");
        stack.command("backup", backup.toString());
        assertThat(Files.getPosixFilePermissions(backup)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(stack.command("backup", backup.toString()).output()).contains("exists");
        long postgres = stack.process("postgres").pid();
        Files.write(backup, Arrays.copyOf(Files.readAllBytes(backup), (int) Files.size(backup) / 2));

        Stack.Result refused = stack.command("restore", backup.toString());

        assertThat(refused.output()).contains("Nothing was changed");
        assertThat(refused.exit()).isEqualTo(1);
        assertThat(stack.process("postgres").pid()).isEqualTo(postgres);
    }

    private static List<Object> everythingOf(Api api, String pattern) {
        List<Object> all = new ArrayList<>(List.of(api.mentions("{}"), api.everyPage("/v1/audience_profiles", "{}")));
        Stream.of("me", "me/usage_history", "patterns/" + pattern)
                .forEach(path -> all.add(api.get("/v1/" + path).data()));
        for (String kind : List.of("/v1/datasets", "/v1/audience_datasets")) {
            for (JsonNode container : api.get(kind).data()) {
                all.add(container);
                all.add(api.get(kind + "/" + container.path("id").asText() + "/runs")
                        .data());
            }
        }
        return all;
    }

    private static Path onlyEntry(Path folder, String ending) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> entry.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
