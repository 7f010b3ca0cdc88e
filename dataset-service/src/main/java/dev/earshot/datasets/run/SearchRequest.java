package dev.earshot.datasets.run;

import dev.earshot.contracts.run.DateRange;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.datasets.PostFields;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.run.ProviderChoices;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the body of {@code POST /v1/datasets/{id}/runs} into a plan. */
final class SearchRequest {
    private static final Pattern LANGUAGE_TAG = Pattern.compile("[a-zA-Z]{2,3}(-[a-zA-Z0-9]{1,8}){0,8}");

    private SearchRequest() {}

    static SearchPlan read(Input body, Caller caller, LocalDate today) {
        DateRange range = body.get("date_range").optional(PostFields::dateRange).orElse(null);
        var plan = new SearchPlan(
                SearchQueries.read(body.get("search_query")),
                body.get("count").optional(count -> count.integer(20, 500)).orElse(200),
                body.get("num_comments_per_post")
                        .optional(count -> count.integer(0, 100))
                        .orElse(10),
                range,
                body.get("country_code").optional(PostFields::countryCode).orElse(SearchPlan.DEFAULT_COUNTRY),
                body.get("language").optional(SearchRequest::languageTag).orElse(null),
                body.get("enable_visual_recognition").optional(Input::bool).orElse(false),
                body.get("enable_transcribing").optional(Input::bool).orElse(false),
                PostFields.actions(body.get("content_analysis_actions").listOrEmpty(100, action -> action)),
                ProviderChoices.read(body.get("providers")));
        requireWithinWindow(range, caller.dateWindowDays(), today);
        return plan;
    }

    private static String languageTag(Input tag) {
        if (!LANGUAGE_TAG.matcher(tag.text()).matches()) {
            throw tag.invalid("must be a BCP 47 language tag, such as en or pt-BR");
        }
        return tag.text();
    }

    private static void requireWithinWindow(@Nullable DateRange range, @Nullable Integer windowDays, LocalDate today) {
        if (range == null || windowDays == null) {
            return;
        }
        LocalDate earliest = today.minusDays(windowDays);
        if (range.from() == null || range.from().isBefore(earliest)) {
            throw ApiException.unprocessable(
                    "date_filter_unavailable",
                    "This account searches the last %d days, so date_range.from must be %s or later."
                            .formatted(windowDays, earliest));
        }
    }
}
