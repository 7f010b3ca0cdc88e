package dev.earshot.audiences.profile;

import dev.earshot.contracts.WireEnum;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.paging.PageRequest;
import dev.earshot.kit.sql.Sql;
import java.util.Set;

/**
 * The body of {@code POST /v1/audience_profiles}.
 *
 * @param audienceIds none means all
 * @param condition over {@code profile p}
 */
record ProfileRequest(Set<String> audienceIds, Sql condition, Sort sort, PageRequest page) {
    private static final int DEFAULT_LIMIT = 20;
    private static final int MAX_AUDIENCES = 1000;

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

    static ProfileRequest read(Input body) {
        Sort sort = body.get("sort").optional(name -> name.choice(Sort.class)).orElse(Sort.DATE);
        return new ProfileRequest(
                Set.copyOf(body.get("audience_dataset_ids").listOrEmpty(MAX_AUDIENCES, Input::text)),
                ProfileFilters.GRAMMAR.condition(body.get("filters")),
                sort,
                PageRequest.read(body, "profiles/" + sort.wireName(), DEFAULT_LIMIT, any -> true));
    }
}
