package dev.earshot.worker.theme;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Sorts posts into 2 to 15 groups. It makes more clusters than that, and keeps those that their phrases describe best. */
final class Grouper {

    static final int MIN_GROUPS = 2;

    private static final int MAX_GROUPS = 15;
    private static final int MAX_CLUSTERS = 22;

    /** A post that is further than this from every theme is in none. */
    private static final double OUTLYING = 0.16;

    private Grouper() {}

    /** The largest first. There are fewer than two when the posts all say the same. */
    static List<Group> group(List<Sampled> posts) {
        int count = (int) Math.max(MIN_GROUPS, Math.min(MAX_CLUSTERS, Math.round(Math.sqrt(posts.size() / 2.5))));
        Map<String, Long> holders = posts.stream()
                .flatMap(post -> post.phrases().keySet().stream())
                .collect(Collectors.groupingBy(root -> root, Collectors.counting()));
        Function<List<Sampled>, Group> describe = members -> Group.of(members, holders, posts.size());
        List<Group> clusters = KMeans.of(Points.of(posts), count, OUTLYING).stream()
                .map(cluster -> describe.apply(cluster.stream().map(posts::get).toList()))
                .toList();
        List<Group> merged = mergedByFirstPhrase(clusters, describe);
        List<Group> clear = merged.stream()
                .filter(group -> group.posts().size() > 1 && !group.phrases().isEmpty())
                .toList();
        return (clear.size() >= MIN_GROUPS ? clear : clusters)
                .stream()
                        .sorted(Comparator.comparingDouble((Group group) -> group.clarity()
                                        * Math.sqrt(group.posts().size()))
                                .reversed())
                        .limit(MAX_GROUPS)
                        .sorted(Comparator.comparingInt(
                                        (Group group) -> group.posts().size())
                                .reversed())
                        .toList();
    }

    private static List<Group> mergedByFirstPhrase(List<Group> groups, Function<List<Sampled>, Group> describe) {
        Map<String, List<Sampled>> byPhrase = new LinkedHashMap<>();
        for (Group group : groups) {
            byPhrase.computeIfAbsent(
                            group.phrases().isEmpty()
                                    ? ""
                                    : group.phrases().get(0).root(),
                            root -> new ArrayList<>())
                    .addAll(group.posts());
        }
        return byPhrase.entrySet().stream()
                .filter(same -> !same.getKey().isEmpty())
                .map(Map.Entry::getValue)
                .map(describe)
                .toList();
    }
}
