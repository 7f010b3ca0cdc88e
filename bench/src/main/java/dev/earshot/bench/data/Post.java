package dev.earshot.bench.data;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.SplittableRandom;
import java.util.UUID;

/** A post as Reddit writes it, in its dumps and in its API. */
public record Post(
        String id,
        String title,
        String selftext,
        String author,
        String subreddit,
        String permalink,
        long createdUtc,
        int score,
        int numComments,
        int numCrossposts) {
    private static final long FIRST_SECOND =
            Instant.parse("2023-01-01T00:00:00Z").getEpochSecond();
    private static final long SECONDS = Duration.ofDays(1000).toSeconds();
    private static final int AUTHORS = 300_000;
    private static final int COMMUNITIES = 200;

    /** The same id gives the same post. Later dates are commoner, and the counts have long tails. */
    public static Post madeUp(String id) {
        var random = new SplittableRandom(
                UUID.nameUUIDFromBytes(id.getBytes(StandardCharsets.UTF_8)).getLeastSignificantBits());
        var prose = new Prose(random);
        String community = Prose.name(Prose.skewed(random, COMMUNITIES));
        int score = (int) Math.exp(1.5 + 2 * random.nextGaussian());
        return new Post(
                id,
                prose.title(),
                prose.text(),
                "u_" + Prose.name(Prose.skewed(random, AUTHORS)),
                community,
                "/r/" + community + "/comments/" + id + "/",
                FIRST_SECOND + (long) (SECONDS * Math.sqrt(random.nextDouble())),
                score,
                1 + (int) (score * random.nextExponential() / 3),
                (int) (score * random.nextExponential() / 200));
    }

    public Post saying(String newTitle, String newText) {
        return new Post(
                id, newTitle, newText, author, subreddit, permalink, createdUtc, score, numComments, numCrossposts);
    }

    /** What Earshot analyses. */
    public String fullText() {
        return selftext.isEmpty() ? title : title + "\n" + selftext;
    }
}
