package dev.earshot.audiences.profile;

import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.profile.Portrait;
import dev.earshot.contracts.profile.Profile;
import dev.earshot.contracts.run.Results;
import dev.earshot.contracts.run.RunStatus;
import dev.earshot.kit.erasure.Erasures;
import dev.earshot.kit.erasure.Person;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.run.ResultStore;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stores the profiles of an audience run. */
@Singleton
class ProfileStore implements ResultStore {
    private final Erasures erasures;

    private record ProfileRow(
            String id,
            Source source,
            String handle,
            long createdAt,
            @Nullable Long followerCount,
            @Nullable Long followingCount,
            @Nullable Long contentCount,
            @Nullable Long engagementRate,
            @Nullable Integer score,
            @Nullable Integer authenticityScore,
            @Nullable Long creatorTier,
            Profile document) {

        static ProfileRow of(Profile profile) {
            Optional<Portrait> portrait = Optional.ofNullable(profile.portrait());
            Double rate = profile.activity().engagementRate();
            return new ProfileRow(
                    profile.id(),
                    profile.source(),
                    profile.source().handleOf(profile.username()),
                    CreationOrder.micros(profile.createdAt()),
                    profile.facts().followerCount(),
                    profile.facts().followingCount(),
                    profile.activity().contentCount(),
                    rate == null ? null : Math.round(rate * 1e6),
                    portrait.map(Portrait::score).orElse(null),
                    portrait.map(Portrait::authenticityScore).orElse(null),
                    CreatorTier.of(profile.facts().followerCount())
                            .map(CreatorTier::rank)
                            .orElse(null),
                    profile);
        }
    }

    ProfileStore(Erasures erasures) {
        this.erasures = erasures;
    }

    /** After a restore, a run's profiles come when it has ended already. */
    @Override
    public Uni<Long> store(SqlConnection transaction, Run run, Results results, Instant madeAt) {
        return erasures.among(
                        transaction,
                        run.ref().accountId(),
                        results.profiles(),
                        profile -> Person.of(profile.source(), profile.username()))
                .chain(erased -> insert(
                        transaction,
                        run,
                        results.profiles().stream()
                                .filter(profile -> !erased.contains(profile))
                                .toList()))
                .call(() -> run.status().hasEnded()
                        ? recount(transaction, run.ref().containerId())
                        : Uni.createFrom().voidItem());
    }

    @Override
    public Sql holdsResults() {
        return Sql.of("EXISTS (SELECT FROM run JOIN profile ON run_id = run.id WHERE run.container_id = c.id)");
    }

    /** An audience dataset counts the profiles of its latest completed run. */
    static Uni<Void> recount(SqlConnection transaction, String audienceId) {
        return Sql.of("""
                UPDATE container c
                SET item_count = (SELECT count(*) FROM profile
                                  WHERE run_id = (SELECT id FROM run
                                                  WHERE container_id = c.id AND status = 'completed'
                                                  ORDER BY created_at DESC
                                                  LIMIT 1))
                WHERE id = ?""", audienceId).run(transaction);
    }

    private static Uni<Long> insert(SqlConnection transaction, Run run, List<Profile> profiles) {
        return Sql.of(
                        """
                INSERT INTO profile (run_id, account_id, container_id, run_created_at,
                                     id, source, handle, created_at, follower_count, following_count,
                                     content_count, engagement_rate, score, authenticity_score, creator_tier, document)
                SELECT ?, ?, ?, ?,
                       id, source, handle, created_at, follower_count, following_count,
                       content_count, engagement_rate, score, authenticity_score, creator_tier, document
                FROM jsonb_populate_recordset(NULL::profile, ?)
                ON CONFLICT DO NOTHING""",
                        run.id(),
                        run.ref().accountId(),
                        run.ref().containerId(),
                        run.createdAt(),
                        Sql.json(profiles.stream().map(ProfileRow::of).toList()))
                .update(transaction)
                .map(Integer::longValue);
    }

    @Override
    public Uni<Void> runEnded(SqlConnection transaction, Run run) {
        if (run.status() != RunStatus.COMPLETED) {
            return Uni.createFrom().voidItem();
        }
        return Sql.of(
                        "UPDATE container SET updated_at = greatest(updated_at, ?) WHERE id = ?",
                        run.updatedAt(),
                        run.ref().containerId())
                .run(transaction)
                .chain(() -> recount(transaction, run.ref().containerId()));
    }
}
