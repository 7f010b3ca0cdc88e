package dev.earshot.launcher.client;

import dev.earshot.launcher.api.Audiences.Profile;
import dev.earshot.launcher.api.Insights;
import dev.earshot.launcher.api.Mention;
import dev.earshot.launcher.api.Mention.Sentiment;
import dev.earshot.launcher.api.Run;
import dev.earshot.launcher.api.Run.Report;
import dev.earshot.launcher.api.Run.SourceReport;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.launcher.terminal.Text;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run's results, in a screenful. */
record Summary(Terminal terminal) {
    private static final int POSTS_SHOWN = 5;
    private static final int PROBLEMS_SHOWN = 10;
    private static final int LINE_LENGTH = 110;
    private static final Set<String> OUT_OF_REACH = Set.of("failed", "blocked", "unavailable");

    void report(Run run) {
        Report report = run.report();
        if (report == null) {
            return;
        }
        report.sources().forEach(this::source);
        problems(report);
        warnings(run);
        if (run.mentionsCount() == 0 && report.sources().stream().anyMatch(Summary::wasOutOfReach)) {
            terminal.print("\nWith no network or keys, try: ./earshot listen \"cold brew\" --source sample");
        }
    }

    void warnings(Run run) {
        if (run.report() != null) {
            run.report().warnings().forEach(this::warning);
        }
    }

    void warning(String text) {
        terminal.print("  Warning: " + Text.oneLine(text));
    }

    void posts(List<Mention> mostLiked) {
        mood(mostLiked);
        if (!mostLiked.isEmpty()) {
            terminal.print("\nMost liked");
            mostLiked.stream().limit(POSTS_SHOWN).forEach(this::post);
        }
    }

    void commonest(String heading, List<Insights.Group> groups) {
        if (!groups.isEmpty()) {
            terminal.print("\n" + heading);
            line(
                    "  ",
                    groups.stream()
                            .map(group -> group.key() + " (" + Text.number(group.count()) + ")")
                            .collect(Collectors.joining(", ")));
        }
    }

    void themes(List<Insights.Theme> themes) {
        terminal.print("\nThemes");
        themes.forEach(theme -> line(
                "  ",
                String.format(
                        Locale.ROOT,
                        "%s: %s, sentiment %+.2f",
                        theme.title(),
                        Text.count(theme.postCount(), "post"),
                        theme.meanSentimentScore())));
    }

    void profiles(List<Profile> profiles) {
        if (!profiles.isEmpty()) {
            terminal.print("\nMost active people");
            profiles.forEach(this::profile);
        }
    }

    private static boolean wasOutOfReach(SourceReport source) {
        return !source.source().equals("sample") && OUT_OF_REACH.contains(source.outcome());
    }

    private void source(SourceReport source) {
        boolean direct = source.provider() == null || source.provider().equals(source.source());
        terminal.print("  %s%s: %s, %s%s"
                .formatted(
                        source.source(),
                        direct ? "" : " via " + source.provider(),
                        source.outcome(),
                        Text.count(source.count(), "post"),
                        source.detail() == null ? "" : ". " + Text.oneLine(source.detail())));
    }

    private void problems(Report report) {
        if (report.skipped() == 0 && report.problems().isEmpty()) {
            return;
        }
        terminal.print("  Skipped " + Text.count(report.skipped(), "record") + ":");
        List<Run.Problem> shown =
                report.problems().stream().limit(PROBLEMS_SHOWN).toList();
        shown.forEach(problem -> terminal.print(
                "    " + Text.oneLine(problem.file() + ", line " + problem.line() + ": " + problem.reason())));
        if (report.skipped() > shown.size()) {
            terminal.print("    and " + Text.number(report.skipped() - shown.size()) + " more");
        }
    }

    private void mood(List<Mention> mentions) {
        List<String> moods = mentions.stream()
                .map(Mention::sentiment)
                .filter(Objects::nonNull)
                .map(Sentiment::likeliest)
                .toList();
        if (!moods.isEmpty()) {
            String shares = Stream.of("positive", "neutral", "negative")
                    .map(mood -> Math.round(100.0 * Collections.frequency(moods, mood) / moods.size()) + "% " + mood)
                    .collect(Collectors.joining(", "));
            terminal.print("\nMood of the dataset's top " + Text.count(moods.size(), "post") + ": " + shares);
        }
    }

    private void post(Mention post) {
        line(
                "  ",
                joined(
                        ", ",
                        post.likesAreKnown() ? Text.count(post.numLikes(), "like") : "likes unknown",
                        post.sentiment() == null ? null : post.sentiment().likeliest(),
                        post.author() == null ? null : post.author().title()));
        line("    ", joined(" - ", post.title(), post.text()));
        if (post.url() != null) {
            terminal.print("    " + Text.oneLine(post.url()));
        }
    }

    private void profile(Profile profile) {
        line(
                "  ",
                joined(
                        ", ",
                        profile.username() + " on " + profile.source(),
                        profile.contentCount() == null ? null : Text.count(profile.contentCount(), "contribution"),
                        profile.postingCadence() == null ? null : "posts " + profile.postingCadence(),
                        profile.followerCount() == null ? null : Text.count(profile.followerCount(), "follower")));
        line("    ", joined(" ", profile.summary(), profile.bio()));
    }

    private void line(String indent, String text) {
        if (!text.isEmpty()) {
            terminal.print(indent + Text.excerpt(text, LINE_LENGTH));
        }
    }

    private static String joined(String separator, @Nullable String... parts) {
        return Stream.of(parts).filter(part -> part != null && !part.isBlank()).collect(Collectors.joining(separator));
    }
}
