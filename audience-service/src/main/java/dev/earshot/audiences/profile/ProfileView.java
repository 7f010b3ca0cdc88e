package dev.earshot.audiences.profile;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.profile.Portrait;
import dev.earshot.contracts.profile.Profile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A profile on the wire: one flat object, whose time is in Unix seconds. */
public record ProfileView(
        String id,
        String runId,
        Source source,
        String username,
        @JsonUnwrapped Profile.Facts facts,
        @JsonUnwrapped Profile.Activity activity,
        @Nullable CreatorTier creatorTier,
        @Nullable Integer authenticityScore,
        @Nullable String authenticityReason,
        @Nullable String aesthetic,
        @Nullable String communicationTone,
        @Nullable List<String> contentNiche,
        @Nullable List<String> interestClusters,
        @Nullable List<String> brandAffinities,
        @Nullable String occupation,
        @Nullable String industry,
        Portrait.@Nullable Ocean ocean,
        @Nullable String summary,
        @Nullable Integer score,
        Map<String, Object> platformMetadata,
        long createdAt) {

    static ProfileView of(String runId, Profile profile) {
        Optional<Portrait> portrait = Optional.ofNullable(profile.portrait());
        return new ProfileView(
                profile.id(),
                runId,
                profile.source(),
                profile.username(),
                profile.facts(),
                profile.activity(),
                CreatorTier.of(profile.facts().followerCount()).orElse(null),
                portrait.map(Portrait::authenticityScore).orElse(null),
                portrait.map(Portrait::authenticityReason).orElse(null),
                portrait.map(Portrait::aesthetic).orElse(null),
                portrait.map(Portrait::communicationTone).orElse(null),
                portrait.map(Portrait::contentNiche).orElse(null),
                portrait.map(Portrait::interestClusters).orElse(null),
                portrait.map(Portrait::brandAffinities).orElse(null),
                portrait.map(Portrait::occupation).orElse(null),
                portrait.map(Portrait::industry).orElse(null),
                portrait.map(Portrait::ocean).orElse(null),
                portrait.map(Portrait::summary).orElse(null),
                portrait.map(Portrait::score).orElse(null),
                profile.platformMetadata(),
                profile.createdAt().getEpochSecond());
    }
}
