package dev.earshot.worker.profile;

import dev.earshot.contracts.profile.Profile;
import dev.earshot.kit.text.Words;
import dev.earshot.worker.analysis.Cue;
import dev.earshot.worker.analysis.Cues;
import dev.earshot.worker.analysis.text.Sentences;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** How much an account behaves like a person who speaks for themselves, from 0 to 100, and why. It proves nothing. */
record Authenticity(int score, String reason) {

    private static final int WITHOUT_SIGNS = 60;
    private static final int ENOUGH_WRITINGS = 3;
    private static final int REPEATED_FROM_LENGTH = 25;
    private static final Duration NEW = Duration.ofDays(30);
    private static final Duration YEAR = Duration.ofDays(365);

    private record Sign(int points, String words) {}

    /** Empty with fewer than three texts and nothing telling from the platform. */
    static Optional<Authenticity> of(
            List<Writing> writings, int activeDays, Profile.Facts facts, Optional<Duration> age) {
        List<Sign> signs = new ArrayList<>();
        if (writings.size() >= ENOUGH_WRITINGS) {
            signs.addAll(inWritings(writings.stream().map(Writing::text).toList(), activeDays));
        }
        signs.addAll(onPlatform(facts));
        age.flatMap(Authenticity::ofAge).ifPresent(signs::add);
        if (signs.isEmpty()) {
            return Optional.empty();
        }
        String reason = signs.stream()
                .sorted(Comparator.comparingInt(Sign::points))
                .map(Sign::words)
                .collect(Collectors.joining("; "));
        int score = WITHOUT_SIGNS + signs.stream().mapToInt(Sign::points).sum();
        return Optional.of(new Authenticity(
                Math.max(0, Math.min(100, score)),
                Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + "."));
    }

    private static List<Sign> inWritings(List<String> texts, int activeDays) {
        int all = texts.size();
        List<String> wordings = texts.stream()
                .map(Authenticity::wordingOf)
                .filter(wording -> wording.length() >= REPEATED_FROM_LENGTH)
                .toList();
        int repeats = wordings.size() - Set.copyOf(wordings).size();
        int linking = (int) texts.stream().filter(text -> text.contains("://")).count();
        int promoting = (int) texts.stream()
                .filter(text -> new Cues(Sentences.of(text)).strength(Cue.PROMOTING) >= 0.5)
                .count();
        List<Sign> signs = new ArrayList<>();
        signs.add(
                4 * repeats >= all
                        ? new Sign(-60 * repeats / all, "%d of %d texts repeat another".formatted(repeats, all))
                        : new Sign(Math.min(15, 2 * all), "%d texts, mostly in different words".formatted(all)));
        if (3 * linking >= 2 * all) {
            signs.add(new Sign(-15, "%d of %d have a link".formatted(linking, all)));
        }
        if (2 * promoting >= all) {
            signs.add(new Sign(-20, "%d of %d promote something".formatted(promoting, all)));
        }
        if (activeDays >= ENOUGH_WRITINGS) {
            signs.add(new Sign(Math.min(10, activeDays), "active on %d different days".formatted(activeDays)));
        }
        return signs;
    }

    private static List<Sign> onPlatform(Profile.Facts facts) {
        List<Sign> signs = new ArrayList<>();
        if (Boolean.TRUE.equals(facts.isVerified())) {
            signs.add(new Sign(5, "has the platform's badge"));
        }
        Long followers = facts.followerCount();
        Long following = facts.followingCount();
        if (followers != null && following != null && following >= 500 && following / 20 > followers) {
            signs.add(new Sign(-25, "follows %d accounts and has %d followers".formatted(following, followers)));
        }
        return signs;
    }

    private static Optional<Sign> ofAge(Duration age) {
        if (age.compareTo(NEW) < 0) {
            return Optional.of(new Sign(-15, "the account is under a month old"));
        }
        long years = age.dividedBy(YEAR);
        return years == 0
                ? Optional.empty()
                : Optional.of(new Sign(
                        (int) Math.min(15, 5 + 2 * years),
                        "the account is over %s old".formatted(years == 1 ? "a year" : years + " years")));
    }

    /** Without what a template would vary. */
    private static String wordingOf(String text) {
        return String.join(" ", Words.of(text.replaceAll("https?://\\S+|@\\w+|\\d+", " ")));
    }
}
