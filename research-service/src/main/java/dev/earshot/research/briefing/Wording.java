package dev.earshot.research.briefing;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
import dev.earshot.research.evidence.Citation;
import dev.earshot.research.evidence.Markdown;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a briefing writes numbers, names and quotes. */
final class Wording {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);
    private static final int LONGEST_PLACE = 40;

    private Wording() {}

    static String number(Number count) {
        return String.format(Locale.ENGLISH, "%,d", count.longValue());
    }

    static String count(Number count, String noun) {
        return number(count) + " " + noun + (count.longValue() == 1 ? "" : "s");
    }

    static String share(long part, long whole) {
        long percent = Math.round(100.0 * part / whole);
        return percent == 0 && part > 0 ? "under 1%" : percent + "%";
    }

    static String bold(String text) {
        return "**" + Markdown.plain(text) + "**";
    }

    /** "Lounges" and "food" are two things, and "lounge" and "access" one. */
    static String subject(List<String> words) {
        return Markdown.plain(String.join(" ", words).replaceAll("(?<=\\b[a-z]{3,20}[^\\Wsiu]s) ", " and "));
    }

    /** From the key of a period. */
    static String month(@Nullable String firstDay) {
        return LocalDate.parse(String.valueOf(firstDay)).format(MONTH);
    }

    /** Empty, or words to follow "posts", with a space in front. */
    static String limits(List<Source> sources, @Nullable DateRange dates) {
        LocalDate from = dates == null ? null : dates.from();
        LocalDate to = dates == null ? null : dates.to();
        return (sources.isEmpty()
                        ? ""
                        : " on "
                                + Text.listed(
                                        sources.stream().map(Wording::nameOf).toList()))
                + (from == null ? "" : " from " + from.format(DAY))
                + (to == null ? "" : " until " + to.format(DAY));
    }

    static String nameOf(Source source) {
        return switch (source) {
            case TIKTOK -> "TikTok";
            case YOUTUBE -> "YouTube";
            case LINKEDIN -> "LinkedIn";
            case HACKERNEWS -> "Hacker News";
            case RSS -> "feeds";
            case OTHER -> "imported files";
            case SAMPLE -> "the invented sample";
            default -> source.name().charAt(0) + source.wireName().substring(1);
        };
    }

    static String quote(String text, Post post) {
        return Markdown.quoted(text) + " (" + link(post) + ")";
    }

    /** It says where and when, and leaves the author out of a text that will be passed around. */
    static String link(Post post) {
        String community = post.source() == Source.REDDIT ? post.author().headline() : null;
        Long likes = post.counts().likes();
        Stream<@Nullable String> parts = Stream.of(
                community == null ? nameOf(post.source()) : Text.cut(community, LONGEST_PLACE),
                post.createdAt() == null
                        ? null
                        : LocalDate.ofInstant(post.createdAt(), ZoneOffset.UTC).format(DAY),
                likes == null || likes < 2 ? null : count(likes, "like"));
        return Citation.link(parts.filter(Objects::nonNull).collect(Collectors.joining(", ")), post.ref());
    }

    /** Without those that are empty. */
    static String paragraphs(String... parts) {
        return Arrays.stream(parts)
                .filter(part -> !part.isBlank())
                .map(String::strip)
                .collect(Collectors.joining("\n\n"));
    }

    /** Nothing when there are no items. */
    static String section(String heading, String lead, List<String> items) {
        return items.isEmpty() ? "" : paragraphs("### " + heading, lead, list(items));
    }

    static String list(List<String> items) {
        return items.stream().map("- "::concat).collect(Collectors.joining("\n"));
    }
}
