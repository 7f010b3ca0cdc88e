package dev.earshot.worker.profile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Scores each member by their part in the source dataset, against the run's other members. */
final class Standings {

    /** A million followers is full marks. */
    private static final double FULL_REACH = 6;

    private final Map<String, Ranks> ranks = new HashMap<>();

    private record Ranks(double relevance, double influence) {}

    /** To be made before anything from a platform is added to the members' evidence. */
    Standings(List<Member> members) {
        ToDoubleFunction<Member> relevance = rankBy(
                members,
                member -> 2 * member.evidence().posts() + member.evidence().comments());
        ToDoubleFunction<Member> influence =
                rankBy(members, member -> member.evidence().likes());
        members.forEach(member ->
                ranks.put(member.key(), new Ranks(relevance.applyAsDouble(member), influence.applyAsDouble(member))));
    }

    /** Half for how much they wrote there. Half for the likes that it got, of which followers decide a third where known. */
    int scoreOf(Member member, @Nullable Long followers) {
        Ranks own = Objects.requireNonNull(ranks.get(member.key()));
        double influence = followers == null
                ? own.influence()
                : (2 * own.influence() + Math.min(1, Math.log10(1.0 + followers) / FULL_REACH)) / 3;
        return (int) Math.round(50 * (own.relevance() + influence));
    }

    /** From 0 to 1: the share of members with less, and half of those with the same. */
    private static ToDoubleFunction<Member> rankBy(List<Member> members, ToLongFunction<Member> measure) {
        long[] all = members.stream().mapToLong(measure).toArray();
        return member -> {
            long own = measure.applyAsLong(member);
            return Arrays.stream(all)
                    .mapToDouble(other -> own > other ? 1 : own == other ? 0.5 : 0)
                    .average()
                    .orElseThrow();
        };
    }
}
