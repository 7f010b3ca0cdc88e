package dev.earshot.audiences.profile;

import dev.earshot.contracts.WireEnum;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.paging.PageRequest;

/** The body of {@code POST /v1/audience_profiles}. */
record ProfileRequest(ProfileScope scope, Sort sort, PageRequest page) {
    private static final int DEFAULT_LIMIT = 20;

    enum Sort implements WireEnum {
        DATE,
        FOLLOWER_COUNT,
        FOLLOWING_COUNT,
        CONTENT_COUNT,
        ENGAGEMENT_RATE,
        SCORE,
        AUTHENTICITY_SCORE,
        CREATOR_TIER;

        String column() {
            return this == DATE ? "p.created_at" : "p." + wireName();
        }
    }

    static ProfileRequest read(String accountId, Input body) {
        Sort sort = body.get("sort").optional(name -> name.choice(Sort.class)).orElse(Sort.DATE);
        return new ProfileRequest(
                ProfileScope.read(accountId, body),
                sort,
                PageRequest.read(body, "profiles/" + sort.wireName(), DEFAULT_LIMIT, any -> true));
    }
}
