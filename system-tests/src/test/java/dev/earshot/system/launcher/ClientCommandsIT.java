package dev.earshot.system.launcher;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.system.Earshot;
import dev.earshot.system.Stack;
import dev.earshot.system.Stack.Result;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClientCommandsIT {
    private final Stack stack = Earshot.stack();

    @Test
    void listenGoesFromATopicToPostsAndPeople() {
        String output =
                succeeding("listen", "cold brew", "--source", "sample", "--count", "20", "--audience", "8", "--themes");

        assertThat(output)
                .contains("Collecting: 20 of 20", "Stored 20 posts in dataset ds_", "sample: ok, 20 posts")
                .containsPattern("\\d+ likes, (positive|neutral|negative)")
                .containsPattern("Topics\\s+cold brew \\(\\d+\\)")
                .containsPattern("Themes\\s+.+: \\d+ posts, sentiment ")
                .contains("Built 8 profiles in audience dataset ad_", " on sample");
    }

    @Test
    void aSourceThatCannotBeReachedFailsAndPointsToTheSample() {
        Result result = stack.command("listen", "cold brew", "--source", "youtube");

        assertThat(result.exit()).isOne();
        assertThat(result.output()).contains("youtube: unavailable", "--source sample", "The run failed");
    }

    @Test
    void sourcesSaysWhatIsReadyAndWhatTheOthersNeed() {
        assertThat(succeeding("sources"))
                .containsPattern("tiktok +ready, through apify")
                .containsPattern("youtube +needs EARSHOT_YOUTUBE_API_KEY, or imported youtube posts");
    }

    @Test
    void listenReadsAnAddress() {
        Earshot.platforms()
                .stubFor(get("/cli.xml")
                        .willReturn(ok("<rss version='2.0'><channel><item><title>Tea</title></item></channel></rss>")));

        String output = succeeding(
                "listen",
                "--source",
                "rss",
                "--at",
                "http://127.0.0.1:" + Earshot.platforms().port() + "/cli.xml");

        assertThat(output).contains("rss: ok, 1 post");
    }

    @Test
    void aRefusedRequestNamesTheField() {
        Result result = stack.command("listen", "cold brew", "--source", "sample", "--count", "5");

        assertThat(result.exit()).isOne();
        assertThat(result.output()).contains("body.count");
    }

    @Test
    void importReadsSeveralFilesReportsWhatItSkippedAndPrintsNoEscapes(@TempDir Path folder) throws IOException {
        String post = """
                {"id":"%s","author":"ann","subreddit":"coffee","title":"%s","selftext":"","score":%d,"created_utc":1700000000}
                """;
        Path first = Files.writeString(folder.resolve("one.ndjson"), post.formatted("cli1", "Red \\u001b[31malert", 9));
        Path second =
                Files.writeString(folder.resolve("second file.ndjson"), post.formatted("cli2", "Calm", 3) + "{oops\n");

        String output = succeeding("import", first.toString(), second.toString());

        assertThat(output)
                .contains("Uploading: ", "Stored 2 posts", "Skipped 1 record", "second file.ndjson, line 2")
                .containsSubsequence("9 likes", "alert", "3 likes", "Calm")
                .doesNotContain("\033");
    }

    @Test
    void importPassesOnHowToReadATable(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "Their words;Posted\nA fine roast;03/04/2026\n");

        String output = succeeding(
                "import",
                table.toString(),
                "--analyses=none",
                "--source=linkedin",
                "--format=csv",
                "--encoding=utf-8",
                "--columns=text:Their words",
                "--time-zone=+02:00",
                "--date-order=dmy");

        assertThat(output).contains("linkedin via import: ok", "A fine roast");
    }

    @Test
    void anAccountIsCreatedCreditedListedAndLockedOut() {
        String created = succeeding("account", "create", "Roastery", "--credits", "10");
        String id = field(created, "Account");
        succeeding("account", "credit", id, "2.5");
        String added = succeeding("account", "key", id);
        succeeding("account", "revoke", field(created, "Key id"));

        assertThat(succeeding("account", "list")).containsPattern(id + " +Roastery +12.5 left of 12.5");
        assertThat(whoAmI(field(added, "API key")).output()).contains(id, "Roastery");
        Result lockedOut = whoAmI(field(created, "API key"));
        assertThat(lockedOut.exit()).isOne();
        assertThat(lockedOut.output()).contains("unauthorized");
    }

    @Test
    void aForgottenPasswordIsReplaced() {
        String password = field(succeeding("account", "password"), "Password");

        assertThat(RestAssured.given()
                        .contentType("application/json")
                        .body(Map.of("email", "admin@localhost", "password", password))
                        .post(stack.url() + "/v1/sign_in")
                        .statusCode())
                .isEqualTo(200);
        assertThat(stack.command("account", "password", "nobody@example.com").output())
                .contains("no user nobody@example.com");
    }

    private Result whoAmI(String key) {
        return stack.run("account", "--url", stack.url(), "--key", key);
    }

    private String succeeding(String... arguments) {
        Result result = stack.command(arguments);
        assertThat(result.exit()).as(result.output()).isZero();
        return result.output();
    }

    private static String field(String output, String label) {
        Matcher line = Pattern.compile("(?m)^" + label + " +(\\S+)$").matcher(output);
        assertThat(line.find()).as(output).isTrue();
        return line.group(1);
    }
}
