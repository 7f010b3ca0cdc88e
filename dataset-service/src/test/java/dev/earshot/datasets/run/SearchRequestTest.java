package dev.earshot.datasets.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.contracts.run.SearchQuery;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.identity.Caller;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchRequestTest {
    private static final String PROMPT =
            "'search_query': {'type': 'prompt', 'sources': ['reddit', 'reddit'], 'search_query': 'tea'}";

    @Test
    void defaultsAreFilledIn() {
        var query = new SearchQuery.Prompt(List.of(Source.REDDIT), "tea");

        assertThat(read(PROMPT))
                .isEqualTo(new SearchPlan(query, 200, 10, null, "US", null, false, false, List.of(), Map.of()));
    }

    @Test
    void theFirstDayOfTheWindowIsAllowed() {
        assertThat(read(PROMPT + ", 'date_range': {'from': '2026-04-01'}").dateRange())
                .isEqualTo(new DateRange(LocalDate.parse("2026-04-01"), null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'count': 19                                               | body.count
            'num_comments_per_post': 101                              | body.num_comments_per_post
            'country_code': 'UK'                                      | body.country_code
            'language': 'english'                                     | body.language
            'enable_transcribing': 'maybe'                            | body.enable_transcribing
            'content_analysis_actions': ['hook', 'vibes']             | body.content_analysis_actions.1
            'date_range': {'from': '2026-04-09', 'to': '2026-04-08'}  | body.date_range
            'providers': {'myspace': 'archive'}                       | body.providers
            'providers': {'tiktok': 'reddit'}                         | body.providers.tiktok
            'date_range': {'from': '2026-03-31', 'to': '2026-04-08'}  | date_filter_unavailable
            'date_range': {'to': '2026-04-08'}                        | date_filter_unavailable
            """)
    void aBadOptionIsNamed(String option, String named) {
        assertThatThrownBy(() -> read(PROMPT + ", " + option)).hasMessageContaining(named);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'type': 'hashtag'}                                                                | unsupported_search_type
            {'type': 'prompt', 'sources': ['x'], 'search_query': '  '}                         | unprocessable_entity
            {'type': 'url', 'source_urls': [{'source': 'x', 'url': 'reddit.com/r/a'}]}         | invalid_scraping_target_url
            {'type': 'url', 'source_urls': [{'source': 'x', 'url': 'x.com/a', 'text': 'tea'}]} | text_search_unavailable
            {'type': 'url', 'source_urls': [{'source': 'reddit', 'url': 'redd.it/a'}, {'source': 'reddit', 'url': 'https://old.reddit.com/r/b/comments/a/c'}]} | duplicate_target_url
            """)
    void aBadQueryHasItsOwnCode(String query, String code) {
        assertThatThrownBy(() -> read("'search_query': " + query))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.code()).isEqualTo(code));
    }

    private static SearchPlan read(String fields) {
        Input body = Input.body(("{" + fields + "}").replace('\'', '"').getBytes(StandardCharsets.UTF_8));
        return SearchRequest.read(body, new Caller("acc_1", false, 30, false), LocalDate.parse("2026-05-01"));
    }
}
